import { type Chain, denominationOf } from "../../interactors/chains.ts";
import {
  type Denomination,
  InputError,
  labelled,
  parseWholeNumber,
  type TokenId,
} from "../../interactors/values.ts";
import type { Report } from "../context.ts";
import { columns } from "./layout.ts";

export const LIMIT_OPTION = ["--limit <count>", "only the newest so many (default: all)"] as const;
export const CSV_OPTION = ["--csv", "print a table for a spreadsheet"] as const;
export const LIST_OPTIONS = [LIMIT_OPTION, CSV_OPTION] as const;

export interface LimitFlag {
  readonly limit?: string;
}

/** Each column's header, and how to fill it. */
export type Cells<Item> = Readonly<Record<string, (item: Item) => string>>;

export interface ListLayout<Item> {
  /** What to say in place of a table with no rows. */
  readonly empty: string;
  readonly table: Cells<Item>;
  /** The headers of the columns that hold numbers. */
  readonly rightAligned?: readonly string[];
  /** The table's columns by default. */
  readonly csv?: Cells<Item>;
  /** The value of `--limit`. */
  readonly limit?: number;
  /** More fields for the JSON, beside `items`. */
  readonly about?: object;
  /** Lines to print under the table, if it has rows. */
  readonly notes?: readonly string[];
  /** Lines to print last, even if the table is empty. */
  readonly footer?: readonly string[];
}

export function parseLimit({ limit }: LimitFlag): number | undefined {
  if (limit === undefined) return undefined;
  const most = labelled("--limit", () => parseWholeNumber(limit));
  if (most === 0n) throw new InputError("--limit must be 1 or more, not 0");
  return Number(most);
}

/** A list in all three forms. Its JSON has them as `items`, and its CSV has a header even with no rows. */
export function listReport<Item>(items: readonly Item[], layout: ListLayout<Item>): Report {
  const { empty, table, csv = table, rightAligned = [], limit, about, notes = [], footer = [] } = layout;
  const rows = (cells: Cells<Item>): string[][] => [
    Object.keys(cells),
    ...items.map((item) => Object.values(cells).map((cell) => cell(item))),
  ];
  const numeric = rightAligned.map((header) => Object.keys(table).indexOf(header));
  const more = items.length === limit ? [`This stops at --limit ${limit}, so there may be more.`] : [];
  return {
    text: [
      ...(items.length === 0 ? [empty] : [...columns(rows(table), numeric), ...more, ...notes]),
      ...footer,
    ],
    json: { ...about, items },
    csv: rows(csv),
  };
}

/** Adds its token's decimals to each item, with one lookup for each token. A token that does not exist has zero. */
export async function withDecimals<Item extends { readonly token: TokenId }>(
  chain: Chain,
  items: readonly Item[],
): Promise<(Item & Pick<Denomination, "decimals">)[]> {
  const known = new Map<TokenId, number>();
  const priced = [];
  for (const item of items) {
    const decimals = known.get(item.token) ?? (await denominationOf(chain, item.token)).decimals;
    known.set(item.token, decimals);
    priced.push({ ...item, decimals });
  }
  return priced;
}
