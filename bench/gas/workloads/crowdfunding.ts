import { definition } from "../../../interactors/contracts/generated/crowdfunding.ts";
import { DAY } from "../../../interactors/values/duration.ts";
import { addressOf, type GasHarness, ONE, paying, START, USD } from "../harness.ts";
import { PAGE, users } from "./common.ts";

const DEADLINE = START + DAY;

export async function workload(harness: GasHarness, userCount: number): Promise<void> {
  const { main, view } = await harness.deploy(definition, [USD, ONE, DEADLINE]);
  const failing = (await harness.deploy(definition, [USD, 10n ** 6n * ONE, DEADLINE])).main;
  for (const user of users(userCount)) {
    for (const campaign of [main, failing]) harness.call(user, campaign, "fund", [], paying(ONE));
  }

  harness.measure();
  await harness.deploy(definition, [USD, ONE, DEADLINE]);
  for (const campaign of [main, main, failing]) harness.call("alice", campaign, "fund", [], paying(ONE));
  for (const getter of [
    "status",
    "getCurrentFunds",
    "getCrowdfundingTokenId",
    "getTarget",
    "getDeadline",
    "getTotalRaised",
  ]) {
    harness.query(main, getter);
  }
  harness.query(main, "getDeposit", [addressOf("alice")]);
  harness.query(view, "getCampaign");
  harness.query(view, "getDeposits", [users(Math.min(userCount, PAGE)).map(addressOf)]);
  harness.setClock(DEADLINE + DAY);
  harness.call("owner", main, "claim");
  harness.call("alice", failing, "claim");
  harness.upgrade(main);
}

/** The workload on which MultiversX's own example was measured. Its second `fund` is the one that counts. */
export async function baselineCampaign(harness: GasHarness): Promise<void> {
  const egld = paying(ONE, harness.world.nativeToken);
  harness.measure();
  const { main } = await harness.deploy(definition, ["EGLD", ONE, DEADLINE]);
  for (const backer of ["alice", "bob"]) harness.call(backer, main, "fund", [], egld);
  harness.setClock(DEADLINE + DAY);
  harness.call("owner", main, "claim");
}
