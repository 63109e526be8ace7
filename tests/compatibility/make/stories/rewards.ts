import { DAY } from "../../../../interactors/values/duration.ts";
import { day, PAGE, SNAPSHOT_TIME, type Story } from "../story.ts";

/** The estate's pool, held 6 to 4, which the rental pays 5,000 and later 1,000; and one that is swept, and then half released. */
export function rewards(story: Story): void {
  const { test, native } = story;
  const [alice, bob] = [story.address("alice"), story.address("bob")];
  const [estate, tandem] = [story.shares(1n), story.shares(6n)];
  const pools = story.contract("rewards");

  story.at(day(0));
  pools.call("owner", "openPool", [1n, test, 3n * DAY]);
  pools.call("alice", "lock", [], { pays: { [estate]: 6n } });
  pools.call("bob", "lock", [], { pays: { [estate]: 4n } });
  pools.call("owner", "openPool", [6n, native, 10n * DAY]);
  pools.call("carol", "deposit", [6n], { pays: { [native]: 40n } });
  story.at(day(10));
  pools.call("bob", "claim", [1n]);
  story.at(day(40));
  pools.call("owner", "sweep", [6n]);
  pools.call("alice", "lock", [], { pays: { [tandem]: 3n } });
  pools.call("carol", "deposit", [6n], { pays: { [native]: 100n } });
  story.at(day(42));
  pools.call("alice", "claim", [6n]);

  story.at(SNAPSHOT_TIME);
  const first = {
    asset: 1n,
    pool: { locked: 10n, deposited: 5000n, paid: 2000n, owed: 3000n, unreleased: 0n },
  };
  const second = {
    asset: 6n,
    pool: {
      locked: 3n,
      deposited: 140n,
      swept: 40n,
      paid: 20n,
      owed: 30n,
      unreleased: 50n,
      releaseEnd: day(50),
    },
  };
  pools.query("getPools", PAGE, 0n, [second, first]);
  pools.query("getPool", [1n], { ...first, shareToken: story.shareToken });
  pools.query("getPosition", [1n, bob], { locked: 4n, claimable: 0n, paid: 2000n });
  pools.query("getPositions", [alice, ...PAGE], 0n, [
    { locked: 3n, claimable: 30n, paid: 20n },
    { locked: 6n, claimable: 3000n, paid: 0n },
  ]);
  pools.query("getRevenueToken", [1n], test);
  pools.query("getShareSale", [], story.contract("share-sale").address);
  pools.query("getOwed", [test], { pools: 3000n });
  pools.query("getOwed", [native], { pools: 80n });

  story.at(day(46));
  pools.call("alice", "claim", [1n], { gains: { [test]: 3000n } });
  story.at(day(60));
  pools.call("alice", "claim", [1n], { gains: { [test]: 600n } });
  pools.call("alice", "claim", [6n], { gains: { [native]: 80n } });
  pools.call("alice", "unlock", [1n, 6n], { gains: { [estate]: 6n } });
  pools.call("alice", "unlock", [6n, 3n], { gains: { [tandem]: 3n } });
  pools.call("bob", "unlock", [1n, 4n], { gains: { [estate]: 4n } });
  pools.call("bob", "claim", [1n], { gains: { [test]: 400n } });
}
