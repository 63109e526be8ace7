// Reads new sales from flags and from a file.

import type { Chain } from "../../chains/chain.ts";
import { findFungibleToken } from "../../chains/find-token.ts";
import { type NewSale, SALE_LIMITS, toOffer } from "../../contracts/share-sale/sale.ts";
import { parseAmount } from "../../values/amount.ts";
import { parseDuration } from "../../values/duration.ts";
import { InputError, labelled } from "../../values/errors.ts";
import { isRecord } from "../../values/json.ts";
import { parseWholeNumber } from "../../values/numbers.ts";
import { parseTime } from "../../values/time.ts";
import { listOf, quote } from "../../values/words.ts";
import type { Host } from "../host.ts";
import { readInputJson } from "../input-file.ts";
import type { Session } from "../session/index.ts";

const REQUIRED = ["name", "shares", "price", "token", "deadline"] as const;
const FIELDS = [...REQUIRED, "refundWindow", "uri"] as const;

type Field = (typeof FIELDS)[number];
type Fields = Partial<Record<Field, string>>;

export type DraftFlags = Readonly<Fields> & { readonly file?: string };

/** A flag overrides that field of every sale in the file, and an empty one clears it. */
export async function readDrafts({ chain, host }: Session, flags: DraftFlags): Promise<NewSale[]> {
  const now = await chain.now();
  if (flags.file === undefined) return [await readSale(chain, now, flags, {})];
  const entries = readEntries(host, flags.file);
  const sales: NewSale[] = [];
  for (const [index, entry] of entries.entries()) {
    try {
      sales.push(await readSale(chain, now, flags, fieldsOf(entry)));
    } catch (cause) {
      if (!(cause instanceof InputError)) throw cause;
      const place = entries.length > 1 ? `${flags.file}, sale ${index + 1}` : flags.file;
      throw new InputError(`${place}: ${cause.message}`, { cause });
    }
  }
  return sales;
}

async function readSale(chain: Chain, now: bigint, flags: DraftFlags, filed: Fields): Promise<NewSale> {
  const text = (field: Field): string => (flags[field] ?? filed[field] ?? "").trim();
  const parsed = <Value>(field: Field, parse: (text: string) => Value): Value =>
    labelled(flags[field] === undefined ? field : flagOf(field), () => parse(text(field)));

  const missing = REQUIRED.filter((field) => text(field) === "");
  if (missing.length > 0) {
    const place = flags.file === undefined ? "a --file" : "the file";
    throw new InputError(
      `a sale needs ${listOf(missing.map(flagOf), "and")}, or ${listOf(missing.map(quote), "and")} in ${place}`,
    );
  }
  const token = await findFungibleToken(chain, text("token"));
  const sale = {
    name: text("name"),
    shares: parsed("shares", parseWholeNumber),
    token: token.id,
    price: parsed("price", (written) => parseAmount(written, token)),
    deadline: parsed("deadline", (written) => parseTime(written, now)),
    refundWindow: text("refundWindow") === "" ? undefined : parsed("refundWindow", parseDuration),
    uri: text("uri"),
  };
  // Its limits are checked here too, so that the error can say which sale of a list is at fault.
  await toOffer(chain, sale);
  return sale;
}

function readEntries(host: Host, path: string): unknown[] {
  const content = readInputJson(host, path);
  const entries = Array.isArray(content) ? content : [content];
  if (entries.length > 0 && entries.length <= SALE_LIMITS.salesPerCall) return entries;
  throw new InputError(
    `${path} lists ${entries.length} sales, and may list 1 to ${SALE_LIMITS.salesPerCall}`,
  );
}

function fieldsOf(entry: unknown): Fields {
  if (!isRecord(entry)) throw new InputError('a sale must be an object, such as {"name": "A van", …}');
  const fields: Fields = {};
  for (const [key, value] of Object.entries(entry)) {
    const field = FIELDS.find((known) => known === key);
    if (!field) throw new InputError(`${quote(key)} is not a field: use ${listOf(FIELDS, "or")}`);
    if (typeof value === "string" || typeof value === "bigint") fields[field] = String(value);
    else if (value !== null) throw new InputError(`${key} must be text or a number`);
  }
  return fields;
}

function flagOf(field: Field): string {
  return `--${field.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}
