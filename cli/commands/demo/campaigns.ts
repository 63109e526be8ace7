import { type AccountName, RefusedError } from "../../../interactors/chains.ts";
import { Crowdfunding } from "../../../interactors/contracts.ts";
import { DAY } from "../../../interactors/values.ts";
import type { Narrator } from "./narrator.ts";

type Pledges = readonly (readonly [backer: AccountName, wholeTokens: string])[];

const CAST = ["owner", "alice", "bob"] as const;

export async function tellCampaigns(narrator: Narrator): Promise<void> {
  const enough: Pledges = [
    ["alice", "3250.5"],
    ["bob", "2000"],
  ];
  const tooLittle: Pledges = [
    ["alice", "1250.000001"],
    ["bob", "700"],
  ];
  await narrator.tell(
    "A campaign that meets its target",
    CAST,
    campaign(narrator, enough, ["alice", "owner"]),
  );
  await narrator.tell(
    "A campaign that misses its target",
    CAST,
    campaign(narrator, tooLittle, ["owner", "alice", "bob"]),
  );
}

async function* campaign(
  narrator: Narrator,
  pledges: Pledges,
  claimants: readonly AccountName[],
): AsyncGenerator<string> {
  const { chain, token } = narrator;
  const target = narrator.units("5000");
  const deadline = (await chain.now()) + 30n * DAY;
  const contract = await Crowdfunding.deploy(chain, chain.accounts.owner, {
    token: token.id,
    target,
    deadline,
  });
  yield `owner asks for ${narrator.money(target)} within 30 days.`;

  for (const [backer, wholeTokens] of pledges) {
    const amount = narrator.units(wholeTokens);
    await contract.fund(chain.accounts[backer], amount);
    yield `${backer} funds ${narrator.money(amount)}.`;
  }

  await chain.advance(30n * DAY);
  const { status, raised } = await contract.summary();
  yield `30 days pass. With ${narrator.money(raised)} raised, the status is ${status}.`;

  for (const name of claimants) {
    try {
      const { amount } = await contract.claim(chain.accounts[name]);
      yield `${name} claims, and gets ${amount === 0n ? "nothing" : narrator.money(amount)}.`;
    } catch (error) {
      if (!(error instanceof RefusedError)) throw error;
      yield `${name} claims, and the contract refuses: ${error.reason}.`;
    }
  }
}
