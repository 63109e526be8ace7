/** Which part of a list to read. */
export interface PageRequest {
  /** The `next` of the page before, or nothing for the first page. */
  readonly cursor?: string;
  /** The most items wanted. A source may give fewer. */
  readonly limit?: number;
}

/** One part of a list that is read in parts. */
export interface Page<Item> {
  readonly items: readonly Item[];
  /** Absent on the last page. */
  readonly next?: string;
}

export const PAGE_SIZE = 100;
const LARGE_PAGE_SIZE = 2000;

/** Every item of a paged list. A page is fetched only when the one before is used up, and later pages are larger. */
export async function* allItems<Item>(
  fetch: (page: PageRequest) => Promise<Page<Item>>,
): AsyncGenerator<Item> {
  let cursor: string | undefined;
  do {
    const page = await fetch({ cursor, limit: cursor === undefined ? PAGE_SIZE : LARGE_PAGE_SIZE });
    yield* page.items;
    cursor = page.next;
  } while (cursor !== undefined);
}
