const PLEDGE = 10n ** 18n;
const GAS = { gasLimit: "50,000,000", gasPrice: "0" };
const SUCCESS = { status: "0", out: [] };
const OWNER = "address:owner";
const CAMPAIGN = "sc:crowdfunding";

/** A scenario in which each backer funds once and the owner claims. `artifact` is relative to its file. */
export function campaignScenario(backerCount: number, artifact: string): string {
  const backers = Array.from({ length: backerCount }, (_, index) => `address:backer-${index}-`);
  const target = String(PLEDGE * BigInt(backerCount));
  const eachBacker = (account: object): object => Object.fromEntries(backers.map((name) => [name, account]));
  const steps = [
    {
      step: "setState",
      accounts: {
        [OWNER]: { nonce: "0", balance: "0" },
        ...eachBacker({ nonce: "0", balance: String(PLEDGE) }),
      },
      newAddresses: [{ creatorAddress: OWNER, creatorNonce: "0", newAddress: CAMPAIGN }],
    },
    {
      step: "scDeploy",
      id: "deploy",
      tx: {
        from: OWNER,
        contractCode: `mxsc:${artifact}`,
        arguments: ["str:EGLD", target, "1,000,000"],
        ...GAS,
      },
      expect: SUCCESS,
    },
    ...backers.map((backer, index) => call(`fund-${index}`, backer, "fund", PLEDGE)),
    { step: "setState", currentBlockInfo: { blockTimestamp: "1,000" } },
    call("claim", OWNER, "claim", 0n),
    {
      step: "checkState",
      accounts: {
        [OWNER]: { nonce: "2", balance: target },
        [CAMPAIGN]: { nonce: "0", balance: "0", storage: "*", code: "*", owner: OWNER },
        ...eachBacker({ nonce: "1", balance: "0" }),
      },
    },
  ];
  return JSON.stringify({ name: `${backerCount} backers`, gasSchedule: "v4", steps }, undefined, 2);
}

function call(id: string, from: string, name: string, value: bigint): object {
  const tx = { from, to: CAMPAIGN, egldValue: String(value), function: name, arguments: [], ...GAS };
  return { step: "scCall", id, tx, expect: SUCCESS };
}
