import { type Chain, findFungibleToken, type Signer, withCheck } from "../../../interactors/chains.ts";
import { deployFleet, estimateFleetCost } from "../../../interactors/contracts.ts";
import { formatAmount } from "../../../interactors/values.ts";
import { optionalAccount } from "../../input/accounts.ts";
import { UPGRADEABLE_OPTION } from "../../input/options.ts";
import { contractFields, tokenFields } from "../../output/json-fields.ts";
import { details } from "../../output/layout.ts";
import { announce } from "../../output/print.ts";
import { tokenWarnings, upgradeText, warningLine } from "../../output/warnings.ts";
import { readTrust } from "../../session/open-contract.ts";
import { suggest } from "../../session/sending/command-line.ts";
import { command } from "../shared/command.ts";

export const deploy = command({
  name: "deploy",
  summary: "deploy share-sale, rewards and rental, connect them and issue the share token",
  parameters: [
    ["--token <id>", "what rent is paid in: EGLD, KLV or any fungible token", { required: true }],
    ["--ticker <ticker>", "of the share token: 3 to 10 letters or digits", { required: true }],
    ["--token-name <name>", "of the share token: 3 to 20 letters or digits (default: TICKERShares)"],
    ["--manager <account>", "who runs the cars (default: the wallet)"],
    ["--verifier <account>", "who decides which clients may book (default: everyone may)"],
    ["--name <name>", "save them as NAME-share-sale, NAME-rewards and NAME-rental"],
    UPGRADEABLE_OPTION,
  ],
  examples: ["fleet deploy --token TEST --ticker CAR --verifier owner"],
  async run(session, input) {
    const { chain, book } = session;
    const saveAs = (kind: string): { name: string; kind: string } => ({
      name: book.freeName(kind, input.name && `${input.name}-${kind}`),
      kind,
    });

    const names = { shareSale: saveAs("share-sale"), rewards: saveAs("rewards"), rental: saveAs("rental") };
    const token = await findFungibleToken(chain, input.token);
    const ticker = input.ticker.toUpperCase();
    const terms = {
      token: token.id,
      manager: await optionalAccount(session, input.manager, "--manager"),
      verifier: await optionalAccount(session, input.verifier, "--verifier"),
      shareToken: { ticker, name: input.tokenName ?? `${ticker}Shares` },
    };
    const { upgradeable = false } = input;
    const owner = await session.signer();
    // The first transaction that is not resumed runs this, and later ones do not repeat it.
    let announced = session.network.url === undefined;
    const check = async (): Promise<void> => {
      if (!announced) announce(session, await costLines(chain, owner));
      announced = true;
    };
    const fleet = await deployFleet(chain, withCheck(owner, check), terms, { upgradeable });
    const saved = {
      shareSale: { ...names.shareSale, ...fleet.shareSale.location },
      rewards: { ...names.rewards, ...fleet.rewards.location },
      rental: { ...names.rental, ...fleet.rental.location },
    };
    for (const contract of Object.values(saved)) book.add(contract);

    const describe = async (part: keyof typeof saved): Promise<object> => ({
      name: saved[part].name,
      ...contractFields(fleet[part], await readTrust(session, fleet[part], undefined, { shares: false })),
    });
    const [shareSale, rewards, rental] = await Promise.all([
      describe("shareSale"),
      describe("rewards"),
      describe("rental"),
    ]);
    const facts = details([
      ...Object.values(saved).map(({ name, address }) => [name, address]),
      ["Shares", fleet.shareToken],
      ["Rent", token.id],
      ["Contracts", upgradeText(upgradeable)],
    ]);
    return {
      text: [
        `Deployed and connected three contracts on ${chain.network}. Sell the first car with ${suggest(session, "shares start --help")}.`,
        ...facts,
        ...tokenWarnings(token),
      ],
      json: { shareSale, rewards, rental, shareToken: fleet.shareToken, ...tokenFields(token) },
    };
  },
});

async function costLines(chain: Chain, owner: Signer): Promise<string[]> {
  const { nativeToken } = chain;
  const [cost, balance] = await Promise.all([
    estimateFleetCost(chain, owner),
    chain.balance(owner.address, nativeToken.id),
  ]);
  const cent = 10n ** BigInt(nativeToken.decimals - 2);
  const about = formatAmount(((cost + cent - 1n) / cent) * cent, nativeToken);
  const short = `This wallet has only ${formatAmount(balance, nativeToken)}. If it runs out, fund it and run the same command again.`;
  return [
    `A fleet takes eleven transactions, which cost about ${about} in all, including the share token.`,
    ...(balance < cost && !owner.relayer ? [warningLine(short)] : []),
  ];
}
