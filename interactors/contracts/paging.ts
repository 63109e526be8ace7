/** A list query of any contract: it takes a cursor and a limit, and gives the next cursor and the items. */
export type ListQuery<Item> = (cursor: bigint, limit: bigint) => Promise<readonly [bigint, readonly Item[]]>;

/** Every item, newest first. The largest page is asked for, and only when the one before is used up. */
export async function* listed<Item, Shown = Item>(
  query: ListQuery<Item>,
  show: (item: Item) => Shown,
): AsyncGenerator<Shown> {
  let cursor = 0n;
  do {
    const [next, items] = await query(cursor, 0n);
    yield* items.map(show);
    // A cursor only falls, so even a contract that is not ours cannot make this run for ever.
    cursor = cursor === 0n || next < cursor ? next : 0n;
  } while (cursor > 0n);
}

export function asIs<Item>(item: Item): Item {
  return item;
}

/** Gathers a list, or its first `limit` items. */
export async function gather<Item>(
  items: AsyncIterable<Item>,
  limit = Number.POSITIVE_INFINITY,
): Promise<Item[]> {
  const gathered: Item[] = [];
  for await (const item of items) if (gathered.push(item) >= limit) break;
  return gathered;
}

/** The items that pass a test, for a search. */
export async function* only<Item>(
  items: AsyncIterable<Item>,
  test: (item: Item) => boolean,
): AsyncGenerator<Item> {
  for await (const item of items) if (test(item)) yield item;
}
