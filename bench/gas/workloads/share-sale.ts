import { definition as rewardsDefinition } from "../../../interactors/contracts/generated/rewards.ts";
import { definition } from "../../../interactors/contracts/generated/share-sale.ts";
import { toUtf8 } from "../../../interactors/values/bytes.ts";
import { DAY } from "../../../interactors/values/duration.ts";
import { addressOf, type Deployed, type GasHarness, ONE, paying, START, USD } from "../harness.ts";
import { callShared, FIRST_PAGE, PAGE, type Pair, seedBounced, textOf, users } from "./common.ts";

export const SHARES = "CAR-123456";

const USUAL_TEXTS = { name: textOf(20), uri: textOf(60) };
const LONGEST_TEXTS = { name: textOf(64), uri: textOf(256) };

/** The share token is set up directly, because the Go runner has no ESDT system contract. */
export async function deploySale(harness: GasHarness): Promise<Pair> {
  const sale = await harness.deploy(definition, []);
  harness.world.setStorage(sale.main.key, toUtf8("shareToken"), toUtf8(SHARES));
  harness.world.setPermissions(sale.main.key, SHARES, {
    roles: ["ESDTRoleNFTCreate", "ESDTRoleNFTAddQuantity", "ESDTRoleNFTBurn"],
  });
  return sale;
}

function offerOf(shares: number, texts = USUAL_TEXTS): object {
  return {
    shares: BigInt(shares),
    token: USD,
    price: ONE,
    deadline: START + DAY,
    refundWindow: 14n * DAY,
    texts,
  };
}

/** Offers shares at one token each, and gives the sale's number. */
export function startSale(harness: GasHarness, sale: Deployed, shares: number, texts = USUAL_TEXTS): bigint {
  harness.call("owner", sale, "startSales", [[offerOf(shares, texts)]]);
  return harness.world.permissions(sale.key, SHARES).lastNonce;
}

export async function workload(harness: GasHarness, userCount: number): Promise<void> {
  const { main, view } = await deploySale(harness);
  const selling = startSale(harness, main, userCount + 10);
  const failing = startSale(harness, main, userCount + 20);
  for (const user of users(userCount)) {
    startSale(harness, main, 1_000, LONGEST_TEXTS);
    for (const asset of [selling, failing]) harness.call(user, main, "invest", [asset], paying(ONE));
  }
  seedBounced(harness, main, userCount);
  const rewards = (await harness.deploy(rewardsDefinition, [main.address])).main;

  harness.measure();
  harness.query(view, "getSales", FIRST_PAGE);
  harness.query(view, "getSale", [selling]);
  harness.query(view, "getQuote", [selling, ONE]);
  harness.query(view, "getOwed", [USD]);
  harness.query(main, "getSaleCount");
  harness.query(main, "getShareToken");
  harness.query(main, "isWithdrawn", [selling]);
  startSale(harness, main, 1_000);
  harness.call("owner", main, "setUri", [selling, textOf(70)]);
  harness.call("alice", main, "invest", [failing], paying(10n * ONE));
  // This purchase sells out the sale, so the buyer gets change.
  harness.call("alice", main, "invest", [selling], paying(11n * ONE));
  harness.call("owner", main, "withdrawProceeds", [selling]);
  harness.call("owner", main, "cancelSale", [failing]);
  harness.call("alice", main, "refund", [], paying(10n, SHARES, failing));
  harness.call("alice", main, "finalize", [failing]);
  harness.call("owner", main, "setRewards", [rewards.address]);
  harness.query(main, "getRewards");
  harness.call("owner", main, "windUp", [selling], paying(BigInt(userCount + 10) * ONE));
  harness.call("alice", main, "redeem", [], paying(10n, SHARES, selling));
  harness.call("owner", main, "startEscrowedSales", [addressOf("carol"), 30n * DAY, [offerOf(10)]]);
  const escrowed = harness.world.permissions(main.key, SHARES).lastNonce;
  harness.call("bob", main, "invest", [escrowed], paying(10n * ONE));
  harness.call("carol", main, "approve", [escrowed, USUAL_TEXTS.uri]);
  harness.query(view, "getSaleDetails", [Array(PAGE).fill(escrowed)]);
  harness.call("carol", main, "reject", [escrowed]);
  harness.setClock(START + 20n * DAY);
  harness.call("owner", main, "sweep", [failing]);
  callShared(harness, { main, view });
  const fresh = await harness.deploy(definition, []);
  harness.issue(fresh.main, "issueShareToken", ["CarShares", "CAR"], ONE / 20n);
}
