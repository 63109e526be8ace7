import { day, SNAPSHOT_TIME, type Story } from "../story.ts";

/** One campaign in each state. The CLI has deployed the live one, and alice has paid it 12.5 TEST. */
export function crowdfunding(story: Story): void {
  const { test, native } = story;
  const [alice, bob] = [story.address("alice"), story.address("bob")];
  const live = story.contract("crowdfunding");
  const claimed = story.contract("claimed");
  const won = story.contract("won");
  const lost = story.contract("lost");

  story.at(day(0));
  claimed.call("alice", "fund", [], { pays: { [test]: 60n } });
  claimed.call("bob", "fund", [], { pays: { [test]: 50n } });
  won.call("bob", "fund", [], { pays: { [native]: 100n } });
  lost.call("alice", "fund", [], { pays: { [test]: 30n } });
  lost.call("bob", "fund", [], { pays: { [test]: 20n } });
  story.at(day(10));
  claimed.call("owner", "claim");
  lost.call("alice", "claim");

  story.at(SNAPSHOT_TIME);
  live.query("getCampaign", [], {
    status: "FundingPeriod",
    target: 5000_000000n,
    raised: 12_500000n,
    deadline: day(60),
  });
  claimed.query("getCampaign", [], { status: "Successful", target: 100n, raised: 110n, held: 0n });
  won.query("getCampaign", [], { status: "Successful", raised: 100n, held: 100n });
  lost.query("getCampaign", [], { status: "Failed", raised: 50n, held: 20n });
  lost.query("getDeposits", [[alice, bob]], [0n, 20n]);
  lost.query("getDeposit", [bob], 20n);
  lost.query("status", [], "Failed");
  lost.query("getCurrentFunds", [], 20n);
  lost.query("getTotalRaised", [], 50n);
  lost.query("getTarget", [], 100n);
  lost.query("getDeadline", [], day(10));
  lost.query("getCrowdfundingTokenId", [], test);

  story.at(day(60));
  live.call("alice", "claim", [], { gains: { [test]: 12_500000n } });
  claimed.call("owner", "claim");
  won.call("owner", "claim", [], { gains: { [native]: 100n } });
  lost.call("alice", "claim");
  lost.call("bob", "claim", [], { gains: { [test]: 20n } });
}
