import { blueprint } from "../../../interactors/contracts/generated/share-sale.ts";
import { toUtf8 } from "../../../interactors/values/bytes.ts";
import { DAY } from "../../../interactors/values/duration.ts";
import { type Deployed, ONE, paying, START, type Stage, USD } from "../stage.ts";
import { callShared, FIRST_PAGE, type Pair, plantBounced, textOf, users } from "./common.ts";

export const SHARES = "CAR-123456";

const USUAL_TEXTS = { name: textOf(20), uri: textOf(60) };
const LONGEST_TEXTS = { name: textOf(64), uri: textOf(256) };

/** The share token is set up directly, because the Go runner has no ESDT system contract. */
export async function deploySale(stage: Stage): Promise<Pair> {
  const sale = await stage.deploy(blueprint, []);
  stage.world.setStorage(sale.main.key, toUtf8("shareToken"), toUtf8(SHARES));
  stage.world.setStanding(sale.main.key, SHARES, {
    roles: ["ESDTRoleNFTCreate", "ESDTRoleNFTAddQuantity", "ESDTRoleNFTBurn"],
  });
  return sale;
}

/** Offers shares at one token each, and gives the sale's number. */
export function startSale(stage: Stage, sale: Deployed, shares: number, texts = USUAL_TEXTS): bigint {
  const offer = {
    shares: BigInt(shares),
    token: USD,
    price: ONE,
    deadline: START + DAY,
    refundWindow: 14n * DAY,
    texts,
  };
  stage.call("owner", sale, "startSales", [[offer]]);
  return stage.world.standing(sale.key, SHARES).lastNonce;
}

export async function shareSale(stage: Stage, crowd: number): Promise<void> {
  const { main, view } = await deploySale(stage);
  const selling = startSale(stage, main, crowd + 10);
  const failing = startSale(stage, main, crowd + 20);
  for (const user of users(crowd)) {
    startSale(stage, main, 1_000, LONGEST_TEXTS);
    for (const asset of [selling, failing]) stage.call(user, main, "invest", [asset], paying(ONE));
  }
  plantBounced(stage, main, crowd);

  stage.measure();
  stage.query(view, "getSales", FIRST_PAGE);
  stage.query(view, "getSale", [selling]);
  stage.query(view, "getQuote", [selling, ONE]);
  stage.query(view, "getOwed", [USD]);
  stage.query(main, "getSaleCount");
  stage.query(main, "getShareToken");
  stage.query(main, "isWithdrawn", [selling]);
  startSale(stage, main, 1_000);
  stage.call("owner", main, "setUri", [selling, textOf(70)]);
  stage.call("alice", main, "invest", [failing], paying(10n * ONE));
  // This purchase sells out the sale, so the buyer gets change.
  stage.call("alice", main, "invest", [selling], paying(11n * ONE));
  stage.call("owner", main, "withdrawProceeds", [selling]);
  stage.call("owner", main, "cancelSale", [failing]);
  stage.call("alice", main, "refund", [], paying(10n, SHARES, failing));
  stage.call("alice", main, "finalize", [failing]);
  stage.setClock(START + 20n * DAY);
  stage.call("owner", main, "sweep", [failing]);
  callShared(stage, { main, view });
  const fresh = await stage.deploy(blueprint, []);
  stage.issue(fresh.main, "issueShareToken", ["CarShares", "CAR"], ONE / 20n);
}
