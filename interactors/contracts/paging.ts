/** A contract's paged query. It returns the next cursor and the items. */
export type ListQuery<Item> = (cursor: bigint, limit: bigint) => Promise<readonly [bigint, readonly Item[]]>;

/** Iterates over a paged query, newest first. Each page has the largest size and is fetched on demand. */
export async function* paginate<Item, Converted = Item>(
  query: ListQuery<Item>,
  convert: (item: Item) => Converted,
): AsyncGenerator<Converted> {
  let cursor = 0n;
  do {
    const [next, items] = await query(cursor, 0n);
    yield* items.map(convert);
    // The cursor must decrease, so that a faulty contract cannot cause an endless loop.
    cursor = cursor === 0n || next < cursor ? next : 0n;
  } while (cursor > 0n);
}

export function identity<Item>(item: Item): Item {
  return item;
}

/** Collects all items, or the first `limit`. */
export async function toArray<Item>(
  items: AsyncIterable<Item>,
  limit = Number.POSITIVE_INFINITY,
): Promise<Item[]> {
  const array: Item[] = [];
  for await (const item of items) if (array.push(item) >= limit) break;
  return array;
}

export async function* filterItems<Item>(
  items: AsyncIterable<Item>,
  test: (item: Item) => boolean,
): AsyncGenerator<Item> {
  for await (const item of items) if (test(item)) yield item;
}

/** Like `paginate`, with one more query for each page. `readDetails` returns `undefined` if the contract has none. */
export function paginateWithDetails<Item, Details, Converted>(
  query: ListQuery<Item>,
  readDetails: (items: readonly Item[]) => Promise<readonly Details[] | undefined>,
  convert: (item: Item, details: Details | undefined) => Converted,
): AsyncGenerator<Converted> {
  return paginate(
    async (cursor, limit) => {
      const [next, items] = await query(cursor, limit);
      const details = items.length > 0 ? await readDetails(items) : [];
      return [next, items.map((item, index) => convert(item, details?.[index]))];
    },
    identity<Converted>,
  );
}
