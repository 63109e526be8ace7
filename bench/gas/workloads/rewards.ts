import { blueprint } from "../../../interactors/contracts/generated/rewards.ts";
import { DAY } from "../../../interactors/values/duration.ts";
import { addressOf, type Deployed, ONE, paying, START, type Stage, USD } from "../stage.ts";
import { callShared, FIRST_PAGE, plantBounced, tokens, users } from "./common.ts";
import { deploySale, SHARES, startSale } from "./share-sale.ts";

const EACH = 10n;

/** Sells ten shares to each holder, and gives the asset's number. */
export function soldAsset(stage: Stage, sale: Deployed, holders: readonly string[]): bigint {
  const asset = startSale(stage, sale, Number(EACH) * holders.length);
  for (const holder of holders) stage.call(holder, sale, "invest", [asset], paying(EACH * ONE));
  stage.call("owner", sale, "withdrawProceeds", [asset]);
  return asset;
}

export async function rewards(stage: Stage, crowd: number): Promise<void> {
  const sale = (await deploySale(stage)).main;
  const { main, view } = await stage.deploy(blueprint, [sale.address]);
  const openPool = (asset: bigint, token = USD): bigint =>
    stage.call("owner", main, "openPool", [asset, token, 7n * DAY]);
  const lock = (holder: string, asset: bigint): bigint =>
    stage.call(holder, main, "lock", [], paying(EACH, SHARES, asset));

  const popular = soldAsset(stage, sale, ["alice", ...users(crowd)]);
  const abandoned = soldAsset(stage, sale, ["bob"]);
  openPool(popular);
  for (const user of users(crowd)) lock(user, popular);
  stage.call("owner", main, "deposit", [popular], paying(1_000n * ONE));
  for (const token of tokens(crowd)) {
    const asset = soldAsset(stage, sale, ["bob"]);
    openPool(asset, token);
    lock("bob", asset);
    stage.call("owner", main, "deposit", [asset], paying(1_000n * ONE, token));
  }
  plantBounced(stage, main, crowd);
  stage.setClock(START + DAY);

  stage.measure();
  stage.query(view, "getPools", FIRST_PAGE);
  stage.query(view, "getPositions", [addressOf("bob"), ...FIRST_PAGE]);
  openPool(abandoned);
  lock("alice", popular);
  stage.setClock(START + 2n * DAY);
  for (const asset of [popular, abandoned])
    stage.call("owner", main, "deposit", [asset], paying(1_000n * ONE));
  stage.setClock(START + 3n * DAY);
  stage.query(view, "getPool", [popular]);
  stage.query(view, "getPosition", [popular, addressOf("alice")]);
  stage.query(view, "getOwed", [USD]);
  stage.query(main, "getRevenueToken", [popular]);
  stage.query(main, "getShareSale");
  stage.call("alice", main, "claim", [popular]);
  stage.call("alice", main, "unlock", [popular, EACH]);
  stage.setClock(START + 50n * DAY);
  stage.call("owner", main, "sweep", [abandoned]);
  callShared(stage, { main, view });
  await stage.deploy(blueprint, [sale.address]);
}
