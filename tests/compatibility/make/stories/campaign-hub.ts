import { day, PAGE, SNAPSHOT_TIME, type Story } from "../story.ts";

/** Four campaigns: capped, keep-what-you-raise, failed and cancelled. The first three pay 5%, and 7 for a claim. */
export function campaignHub(story: Story): void {
  const { test, native } = story;
  const [owner, alice, bob, carol] = (["owner", "alice", "bob", "carol"] as const).map((name) =>
    story.address(name),
  );
  const hub = story.contract("campaign-hub");
  const terms = {
    kind: "AllOrNothing",
    token: test,
    target: 1000n,
    hardCap: 0n,
    minPledge: 0n,
    deadline: day(60),
  };
  const texts = (slug: string, title: string): object => ({ slug, title, logoUrl: "", description: "" });

  story.at(day(0));
  const van = {
    ...texts("", "A van"),
    logoUrl: "https://example.org/van.png",
    description: "Nine seats.\nÜber 車",
  };
  hub.call("carol", "createCampaign", [1n, { ...terms, hardCap: 1200n, minPledge: 20n }, van]);
  hub.call("alice", "pledge", [1n], { pays: { [test]: 700n } });
  hub.call("bob", "pledge", [1n], { pays: { [test]: 600n } });
  hub.call("carol", "createCampaign", [1n, { ...terms, kind: "KeepWhatYouRaise" }, texts("", "Solar roof")]);
  hub.call("alice", "pledge", [2n], { pays: { [test]: 199n } });
  hub.call("carol", "claim", [2n], { pays: { [native]: 7n } });
  hub.call("bob", "pledge", [2n], { pays: { [test]: 101n } });
  hub.call("carol", "createCampaign", [
    1n,
    { ...terms, token: native, deadline: day(10) },
    texts("ferry", "Паром"),
  ]);
  hub.call("alice", "pledge", [3n], { pays: { [native]: 99n } });
  hub.call("bob", "pledge", [3n], { pays: { [native]: 40n } });
  story.at(day(10));
  hub.call("bob", "refund", [3n, bob]);
  hub.call("owner", "setSettings", [1000n, 9n, owner, 25n]);
  hub.call("bob", "createCampaign", [2n, terms, texts("", "Cargo bikes")]);
  hub.call("alice", "pledge", [4n], { pays: { [test]: 50n } });
  hub.call("alice", "withdraw", [4n, 10n]);
  hub.call("bob", "cancelCampaign", [4n]);

  story.at(SNAPSHOT_TIME);
  const capped = {
    id: 1n,
    campaign: { status: "Successful", raised: 1200n, hardCap: 1200n, minPledge: 20n },
    texts: { ...van, slug: "a-van" },
  };
  const kept = {
    id: 2n,
    campaign: { status: "Live", raised: 300n, claimed: 199n, serviceFeeBps: 500n, claimFee: 7n },
  };
  const failed = { id: 3n, campaign: { status: "Failed", raised: 139n, refunded: 40n, backerCount: 2n } };
  const cancelled = {
    id: 4n,
    campaign: { status: "Cancelled", raised: 40n, serviceFeeBps: 1000n, creator: bob },
  };
  hub.query("getCampaignCount", [], 4n);
  hub.query("getSettings", [], {
    feesVersion: 2n,
    serviceFeeBps: 1000n,
    claimFee: 9n,
    feeReceiver: owner,
    pageSize: 25n,
  });
  hub.query("getCampaigns", PAGE, 0n, [cancelled, failed, kept, capped]);
  hub.query("getCampaign", [2n], kept);
  hub.query("getCampaignBySlug", ["ferry"], failed);
  hub.query("getCampaignsOf", [bob, ...PAGE], 0n, [cancelled]);
  hub.query("getCreators", PAGE, 0n, [
    { address: bob, campaignCount: 1n },
    { address: carol, campaignCount: 3n },
  ]);
  hub.query("getBackers", [1n, ...PAGE], 0n, [
    { address: bob, pledge: { amount: 500n } },
    { address: alice, pledge: { amount: 700n } },
  ]);
  hub.query("getPledgesOf", [bob, ...PAGE], 0n, [
    { listing: { id: 3n }, pledge: { amount: 40n, refunded: true } },
    { pledge: { amount: 101n } },
    { pledge: { amount: 500n } },
  ]);
  hub.query("getPledge", [4n, alice], { amount: 40n, refunded: false });
  hub.query("getFees", PAGE, 0n, [{ amount: 7n }, { token: test, amount: 10n }]);
  hub.query("getOwed", [test], { campaigns: 1200n + 101n + 40n, fees: 10n });
  hub.query("getOwed", [native], { campaigns: 99n, fees: 7n });

  story.at(day(46));
  hub.call("carol", "claim", [1n], { pays: { [native]: 7n }, gains: { [test]: 1200n - 60n, [native]: -7n } });
  // 5% of 300 is 15, of which the first claim paid 10.
  hub.call("carol", "claim", [2n], { pays: { [native]: 7n }, gains: { [test]: 101n - 5n, [native]: -7n } });
  hub.call("alice", "refund", [3n, alice], { gains: { [native]: 99n } });
  hub.call("alice", "refund", [4n, alice], { gains: { [test]: 40n } });
  hub.query("getFees", PAGE, 0n, [{ amount: 21n }, { amount: 75n }]);
  hub.call("owner", "payFees", [test], { gains: { [test]: 60n + 15n } });
  hub.call("owner", "payFees", [native], { gains: { [native]: 3n * 7n } });
}
