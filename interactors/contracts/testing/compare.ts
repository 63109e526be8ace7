import { deepStrictEqual } from "node:assert";
import type { ListQuery } from "../paging.ts";

export function agree(what: string, found: unknown, expected: unknown): void {
  try {
    deepStrictEqual(found, expected);
  } catch (error) {
    throw new Error(`${what} (+ found, - expected): ${(error as Error).message}`);
  }
}

/** A whole list, oldest first, read with `limit`. Every page but the last must have `pageSize` items. */
export async function readList<Item>(
  query: ListQuery<Item>,
  limit: bigint,
  pageSize = limit,
): Promise<Item[]> {
  const all: Item[] = [];
  let cursor = 0n;
  do {
    const [next, items] = await query(cursor, limit);
    const size = BigInt(items.length);
    if (size > pageSize || (next > 0n && size < pageSize) || (cursor > 0n && next >= cursor)) {
      throw new Error(`with pages of ${pageSize}, cursor ${cursor} gave ${size} items and cursor ${next}`);
    }
    all.push(...items);
    cursor = next;
  } while (cursor > 0n);
  return all.reverse();
}

export function sum(amounts: readonly bigint[]): bigint {
  return amounts.reduce((total, amount) => total + amount, 0n);
}
