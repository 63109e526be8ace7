import { DAY } from "../../../../interactors/values/duration.ts";
import { day, PAGE, SNAPSHOT_TIME, type Story } from "../story.ts";

/** Six sales: withdrawn, active, sold, cancelled, swept, and a second withdrawn one. */
export function shareSale(story: Story): void {
  const { test, native } = story;
  const sale = story.contract("share-sale");
  const offer = (name: string, shares: bigint, price: bigint, token = test, deadline = day(60)): object => ({
    shares,
    token,
    price,
    deadline,
    refundWindow: 14n * DAY,
    texts: { name, uri: "" },
  });

  story.at(day(0));
  const offers = [
    offer("Estate", 10n, 10n),
    offer("Minibus", 20n, 5n),
    offer("Trailer", 2n, 25n, native),
    offer("Coupé", 8n, 7n),
    offer("Moped", 4n, 3n, test, day(10)),
    offer("Tandem", 3n, 1n),
  ];
  sale.call("owner", "startSales", [offers]);
  sale.call("owner", "setUri", [1n, "https://example.org/estate.json"]);
  sale.call("alice", "invest", [1n], { pays: { [test]: 60n } });
  sale.call("bob", "invest", [1n], { pays: { [test]: 40n } });
  sale.call("owner", "withdrawProceeds", [1n]);
  sale.call("alice", "invest", [2n], { pays: { [test]: 17n } });
  sale.call("bob", "invest", [3n], { pays: { [native]: 50n } });
  sale.call("alice", "invest", [4n], { pays: { [test]: 35n } });
  sale.call("owner", "cancelSale", [4n]);
  sale.call("alice", "refund", [], { pays: { [story.shares(4n)]: 2n } });
  sale.call("bob", "finalize", [4n]);
  sale.call("bob", "invest", [5n], { pays: { [test]: 3n } });
  sale.call("alice", "invest", [6n], { pays: { [test]: 3n } });
  sale.call("owner", "withdrawProceeds", [6n]);
  story.at(day(24));
  sale.call("owner", "sweep", [5n]);

  story.at(SNAPSHOT_TIME);
  const estate = {
    sale: { status: "Withdrawn", shares: 10n, price: 10n, sold: 10n },
    texts: { uri: "https://example.org/estate.json" },
  };
  sale.query("getSales", PAGE, 0n, [
    { asset: 6n, sale: { status: "Withdrawn", sold: 3n } },
    { sale: { status: "Refund", sold: 1n, swept: true, finalized: false, sweepFrom: day(24) } },
    {
      sale: { status: "Refund", sold: 5n, refunded: 2n, finalized: true, sweepFrom: day(74) },
      texts: { name: "Coupé" },
    },
    { sale: { status: "Sold", sold: 2n } },
    { sale: { status: "Active", sold: 3n } },
    estate,
  ]);
  sale.query("getSale", [1n], estate);
  sale.query("getSaleCount", [], 6n);
  sale.query("isWithdrawn", [1n], true);
  sale.query("getRewards", [], story.contract("rewards").address);
  sale.query("getShareToken", [], story.shareToken);
  sale.query("getQuote", [2n, 100n], { shares: 17n, cost: 85n, change: 15n });
  sale.query("getOwed", [test], { sales: 15n + 21n });
  sale.query("getOwed", [native], { sales: 50n });

  story.at(day(60));
  const refund = (asset: bigint, price: bigint): void =>
    sale.call("alice", "refund", [], {
      pays: { [story.shares(asset)]: 3n },
      gains: { [story.shares(asset)]: -3n, [test]: 3n * price },
    });
  refund(2n, 5n);
  refund(4n, 7n);
  sale.call("owner", "withdrawProceeds", [3n], { gains: { [native]: 50n } });
  sale.call("bob", "finalize", [2n]);
  sale.call("bob", "finalize", [5n]);
}
