import { fromHex, toHex, toUtf8 } from "../../../interactors/values/bytes.ts";
import { addressOf, type Deployed, type GasHarness, keyOf, ONE, paying, USD } from "../harness.ts";

/** The largest page size that the contracts allow. */
export const PAGE = 100;
export const FIRST_PAGE: readonly bigint[] = [0n, BigInt(PAGE)];

export interface Pair {
  readonly main: Deployed;
  readonly view: Deployed;
}

export function users(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `user-${index}`);
}

/** One token per user, up to a full page, each with the longest allowed ticker. */
export function tokens(userCount: number): string[] {
  return Array.from({ length: Math.min(userCount, PAGE) }, (_, index) => `TOKEN${10_000 + index}-123456`);
}

export function textOf(length: number, start = ""): string {
  return start.padEnd(length, "x");
}

/**
 * Writes bounced payments for carol directly into storage, because a real bounce needs a second shard. The keys come
 * from contracts/chain/src/bounced.rs.
 */
export function seedBounced(harness: GasHarness, { key }: Deployed, userCount: number): void {
  const hex = (text: string): string => toHex(toUtf8(text));
  const u32 = (value: number): string => value.toString(16).padStart(8, "0");
  const nested = (digits: string): string => u32(digits.length / 2) + digits;
  const store = (name: string, rest: string, value: string): void =>
    harness.world.setStorage(key, fromHex(hex(name) + rest), fromHex(value));

  const [carol, amount] = [keyOf("carol"), ONE.toString(16).padStart(16, "0")];
  for (const [index, token] of [USD, ...tokens(userCount)].entries()) {
    const tokenAndNonce = nested(hex(token)) + "00".repeat(8);
    const position = u32(index + 1);
    store("bouncedPayments", carol + hex(".item") + position, tokenAndNonce + nested(amount));
    store("bouncedPayments", carol + hex(".len"), position.slice(-2));
    store("bouncedPosition", carol + tokenAndNonce, position.slice(-2));
    store("bouncedTotal", tokenAndNonce, amount);
    harness.mint(key, paying(ONE, token));
  }
}

/** The endpoints that every contract but crowdfunding has. */
export function callShared(harness: GasHarness, { main, view }: Pair): void {
  harness.call("owner", main, "setView", [view.address]);
  harness.query(main, "getView");
  harness.query(view, "getBounced", [addressOf("carol"), ...FIRST_PAGE]);
  harness.query(view, "getBouncedTotal", [USD, 0n]);
  harness.call("carol", main, "collectBounced", [USD, 0n]);
  harness.upgrade(main);
}
