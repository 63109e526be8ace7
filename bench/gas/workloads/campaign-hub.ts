import { blueprint } from "../../../interactors/contracts/generated/campaign-hub.ts";
import { DAY } from "../../../interactors/values/duration.ts";
import { addressOf, ONE, paying, START, type Stage, USD } from "../stage.ts";
import { callShared, FIRST_PAGE, PAGE, plantBounced, textOf, tokens, users } from "./common.ts";

const TERMS = {
  kind: "AllOrNothing",
  token: USD,
  target: ONE,
  hardCap: 0n,
  minPledge: 0n,
  deadline: START + DAY,
};

function usualTexts(slug: string): object {
  return { slug, title: textOf(30), logoUrl: textOf(60), description: textOf(200) };
}

function longestTexts(slug: string): object {
  return { slug: textOf(64, slug), title: textOf(100), logoUrl: textOf(256), description: textOf(2_000) };
}

export async function campaignHub(stage: Stage, crowd: number): Promise<void> {
  const settings = [250n, 0n, addressOf("owner"), BigInt(PAGE)];
  const { main, view } = await stage.deploy(blueprint, settings);
  const create = (creator: string, texts: object, terms = {}): bigint =>
    stage.call(creator, main, "createCampaign", [1n, { ...TERMS, ...terms }, texts]);

  const popular = create("alice", usualTexts("popular"));
  const doomed = create("alice", usualTexts("doomed"));
  for (const user of users(crowd)) {
    create(user, usualTexts(user));
    for (const id of [popular, doomed]) stage.call(user, main, "pledge", [id], paying(ONE));
  }
  for (const token of tokens(crowd)) {
    const id = create("alice", longestTexts(token.toLowerCase()), { kind: "KeepWhatYouRaise", token });
    stage.call("bob", main, "pledge", [id], paying(ONE, token));
    stage.call("alice", main, "claim", [id]);
  }
  plantBounced(stage, main, crowd);

  stage.measure();
  for (const list of ["getCampaigns", "getCreators", "getFees"]) stage.query(view, list, FIRST_PAGE);
  stage.query(view, "getCampaignsOf", [addressOf("alice"), ...FIRST_PAGE]);
  stage.query(view, "getPledgesOf", [addressOf("bob"), ...FIRST_PAGE]);
  stage.query(view, "getBackers", [popular, ...FIRST_PAGE]);

  create("carol", usualTexts("newcomer"));
  for (const id of [popular, popular, doomed]) stage.call("carol", main, "pledge", [id], paying(ONE));
  stage.call("carol", main, "withdraw", [popular, ONE]);
  stage.call("alice", main, "editCampaign", [popular, textOf(70), textOf(300)]);
  stage.call("alice", main, "moveDeadline", [popular, START + 2n * DAY]);
  stage.query(main, "getCampaignCount");
  stage.query(view, "getCampaign", [popular]);
  stage.query(view, "getCampaignBySlug", ["popular"]);
  stage.query(view, "getPledge", [popular, addressOf("carol")]);
  stage.query(view, "getOwed", [USD]);
  stage.query(view, "getSettings");
  stage.call("alice", main, "closeCampaign", [popular]);
  stage.call("alice", main, "claim", [popular]);
  stage.call("alice", main, "cancelCampaign", [doomed]);
  stage.call("carol", main, "refund", [doomed, addressOf("carol")]);
  stage.call("owner", main, "payFees", [USD]);
  stage.call("owner", main, "setSettings", [300n, ...settings.slice(1)]);
  callShared(stage, { main, view });
  await stage.deploy(blueprint, settings);
}
