import { definition } from "../../../interactors/contracts/generated/rewards.ts";
import { DAY } from "../../../interactors/values/duration.ts";
import { addressOf, type Deployed, type GasHarness, ONE, paying, START, USD } from "../harness.ts";
import { callShared, FIRST_PAGE, seedBounced, tokens, users } from "./common.ts";
import { deploySale, SHARES, startSale } from "./share-sale.ts";

const EACH = 10n;

/** Sells ten shares to each holder, and gives the asset's number. */
export function soldAsset(harness: GasHarness, sale: Deployed, holders: readonly string[]): bigint {
  const asset = startSale(harness, sale, Number(EACH) * holders.length);
  for (const holder of holders) harness.call(holder, sale, "invest", [asset], paying(EACH * ONE));
  harness.call("owner", sale, "withdrawProceeds", [asset]);
  return asset;
}

export async function workload(harness: GasHarness, userCount: number): Promise<void> {
  const sale = (await deploySale(harness)).main;
  const { main, view } = await harness.deploy(definition, [sale.address]);
  const openPool = (asset: bigint, token = USD): bigint =>
    harness.call("owner", main, "openPool", [asset, token, 7n * DAY]);
  const lock = (holder: string, asset: bigint): bigint =>
    harness.call(holder, main, "lock", [], paying(EACH, SHARES, asset));

  const popular = soldAsset(harness, sale, ["alice", ...users(userCount)]);
  const abandoned = soldAsset(harness, sale, ["bob"]);
  openPool(popular);
  for (const user of users(userCount)) lock(user, popular);
  harness.call("owner", main, "deposit", [popular], paying(1_000n * ONE));
  for (const token of tokens(userCount)) {
    const asset = soldAsset(harness, sale, ["bob"]);
    openPool(asset, token);
    lock("bob", asset);
    harness.call("owner", main, "deposit", [asset], paying(1_000n * ONE, token));
  }
  seedBounced(harness, main, userCount);
  harness.setClock(START + DAY);

  harness.measure();
  harness.query(view, "getPools", FIRST_PAGE);
  harness.query(view, "getPositions", [addressOf("bob"), ...FIRST_PAGE]);
  openPool(abandoned);
  lock("alice", popular);
  harness.setClock(START + 2n * DAY);
  for (const asset of [popular, abandoned])
    harness.call("owner", main, "deposit", [asset], paying(1_000n * ONE));
  harness.setClock(START + 3n * DAY);
  harness.query(view, "getPool", [popular]);
  harness.query(view, "getPosition", [popular, addressOf("alice")]);
  harness.query(view, "getOwed", [USD]);
  harness.query(main, "getRevenueToken", [popular]);
  harness.query(main, "getShareSale");
  harness.call("alice", main, "claim", [popular]);
  harness.call("alice", main, "unlock", [popular, EACH]);
  harness.setClock(START + 50n * DAY);
  harness.call("owner", main, "sweep", [abandoned]);
  callShared(harness, { main, view });
  await harness.deploy(definition, [sale.address]);
}
