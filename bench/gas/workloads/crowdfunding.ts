import { blueprint } from "../../../interactors/contracts/generated/crowdfunding.ts";
import { DAY } from "../../../interactors/values/duration.ts";
import { addressOf, ONE, paying, START, type Stage, USD } from "../stage.ts";
import { PAGE, users } from "./common.ts";

const DEADLINE = START + DAY;

export async function crowdfunding(stage: Stage, crowd: number): Promise<void> {
  const { main, view } = await stage.deploy(blueprint, [USD, ONE, DEADLINE]);
  const failing = (await stage.deploy(blueprint, [USD, 10n ** 6n * ONE, DEADLINE])).main;
  for (const user of users(crowd)) {
    for (const campaign of [main, failing]) stage.call(user, campaign, "fund", [], paying(ONE));
  }

  stage.measure();
  await stage.deploy(blueprint, [USD, ONE, DEADLINE]);
  for (const campaign of [main, main, failing]) stage.call("alice", campaign, "fund", [], paying(ONE));
  for (const getter of [
    "status",
    "getCurrentFunds",
    "getCrowdfundingTokenId",
    "getTarget",
    "getDeadline",
    "getTotalRaised",
  ]) {
    stage.query(main, getter);
  }
  stage.query(main, "getDeposit", [addressOf("alice")]);
  stage.query(view, "getCampaign");
  stage.query(view, "getDeposits", [users(Math.min(crowd, PAGE)).map(addressOf)]);
  stage.setClock(DEADLINE + DAY);
  stage.call("owner", main, "claim");
  stage.call("alice", failing, "claim");
  stage.upgrade(main);
}

/** The workload on which MultiversX's own example was measured. Its second `fund` is the one that counts. */
export async function baselineCampaign(stage: Stage): Promise<void> {
  const egld = paying(ONE, stage.world.nativeToken);
  stage.measure();
  const { main } = await stage.deploy(blueprint, ["EGLD", ONE, DEADLINE]);
  for (const backer of ["alice", "bob"]) stage.call(backer, main, "fund", [], egld);
  stage.setClock(DEADLINE + DAY);
  stage.call("owner", main, "claim");
}
