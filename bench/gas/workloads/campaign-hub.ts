import { definition } from "../../../interactors/contracts/generated/campaign-hub.ts";
import { DAY } from "../../../interactors/values/duration.ts";
import { addressOf, type GasHarness, ONE, paying, START, USD } from "../harness.ts";
import { callShared, FIRST_PAGE, PAGE, seedBounced, textOf, tokens, users } from "./common.ts";

const TERMS = {
  kind: "AllOrNothing",
  token: USD,
  target: ONE,
  hardCap: 0n,
  minPledge: 0n,
  deadline: START + DAY,
};

const milestone = (shareBps: bigint, title: string): object => ({ title, shareBps, timeAllowed: 30n * DAY });
const USUAL_PLAN = {
  upfrontBps: 2000n,
  milestones: [milestone(3000n, textOf(30)), milestone(5000n, textOf(30))],
};
const LONGEST_PLAN = { upfrontBps: 2000n, milestones: Array(8).fill(milestone(1000n, textOf(100))) };

function usualTexts(slug: string): object {
  return { slug, title: textOf(30), logoUrl: textOf(60), description: textOf(200) };
}

function longestTexts(slug: string): object {
  return { slug: textOf(64, slug), title: textOf(100), logoUrl: textOf(256), description: textOf(2_000) };
}

export async function workload(harness: GasHarness, userCount: number): Promise<void> {
  const settings = [250n, 0n, addressOf("owner"), BigInt(PAGE)];
  const { main, view } = await harness.deploy(definition, settings);
  const create = (creator: string, texts: object, terms = {}): bigint =>
    harness.call(creator, main, "createCampaign", [1n, { ...TERMS, ...terms }, texts]);

  const popular = create("alice", usualTexts("popular"));
  const doomed = create("alice", usualTexts("doomed"));
  const createStaged = (slug: string, plan: object): bigint =>
    harness.call("alice", main, "createMilestoneCampaign", [1n, TERMS, usualTexts(slug), plan]);
  const staged = createStaged("staged", LONGEST_PLAN);
  for (const user of users(userCount)) {
    create(user, usualTexts(user));
    for (const id of [popular, doomed, staged]) harness.call(user, main, "pledge", [id], paying(ONE));
    harness.call("alice", main, "postUpdate", [staged, textOf(2_000)]);
  }
  for (const token of tokens(userCount)) {
    const id = create("alice", longestTexts(token.toLowerCase()), { kind: "KeepWhatYouRaise", token });
    harness.call("bob", main, "pledge", [id], paying(ONE, token));
    harness.call("alice", main, "claim", [id]);
  }
  seedBounced(harness, main, userCount);

  harness.measure();
  for (const list of ["getCampaigns", "getCreators", "getFees"]) harness.query(view, list, FIRST_PAGE);
  harness.query(view, "getCampaignsOf", [addressOf("alice"), ...FIRST_PAGE]);
  harness.query(view, "getPledgesOf", [addressOf("bob"), ...FIRST_PAGE]);
  harness.query(view, "getBackers", [popular, ...FIRST_PAGE]);

  create("carol", usualTexts("newcomer"));
  for (const id of [popular, popular, doomed]) harness.call("carol", main, "pledge", [id], paying(ONE));
  harness.call("carol", main, "withdraw", [popular, ONE]);
  harness.call("alice", main, "editCampaign", [popular, textOf(70), textOf(300)]);
  harness.call("alice", main, "moveDeadline", [popular, START + 2n * DAY]);
  harness.query(main, "getCampaignCount");
  harness.query(view, "getCampaign", [popular]);
  harness.query(view, "getCampaignBySlug", ["popular"]);
  harness.query(view, "getPledge", [popular, addressOf("carol")]);
  harness.query(view, "getOwed", [USD]);
  harness.query(view, "getSettings");
  harness.call("alice", main, "closeCampaign", [popular]);
  harness.call("alice", main, "claim", [popular]);
  harness.call("alice", main, "cancelCampaign", [doomed]);
  harness.call("carol", main, "refund", [doomed, addressOf("carol")]);
  createStaged("planned", USUAL_PLAN);
  harness.call("carol", main, "pledge", [staged], paying(ONE));
  harness.call("alice", main, "closeCampaign", [staged]);
  harness.query(view, "getUpdates", [staged, ...FIRST_PAGE]);
  harness.call("alice", main, "postUpdate", [staged, textOf(200)]);
  harness.call("alice", main, "submitMilestone", [staged, 1n, textOf(200)]);
  harness.query(view, "getProgress", [Array(PAGE).fill(staged)]);
  harness.call("carol", main, "leave", [staged]);
  harness.call("alice", main, "giveUp", [staged]);
  harness.call("owner", main, "payFees", [USD]);
  harness.call("owner", main, "setSettings", [300n, ...settings.slice(1)]);
  callShared(harness, { main, view });
  await harness.deploy(definition, settings);
}
