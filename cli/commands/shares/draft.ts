// Reads new sales from flags and from a file.

import { findFungibleToken } from "../../../interactors/chains.ts";
import { type NewSale, SALE_LIMITS, toOffer } from "../../../interactors/contracts.ts";
import { InputError, parseWholeNumber } from "../../../interactors/values.ts";
import type { Host } from "../../host.ts";
import { Draft, type DraftFlags, readAt, readDraftFile } from "../../input/draft.ts";
import { readAmount, readDuration, readTime } from "../../input/values.ts";
import type { Session } from "../../session/index.ts";

const FORM = {
  subject: "a sale",
  required: ["name", "shares", "price", "token", "deadline"],
  optional: ["refundWindow", "uri"],
} as const;

type Field = (typeof FORM)["required" | "optional"][number];

export type SaleFlags = DraftFlags<Field>;

/** A flag overrides that field of every sale in the file. */
export async function readDrafts(session: Session, flags: SaleFlags): Promise<NewSale[]> {
  const { chain, host } = session;
  const now = await chain.now();
  const entries = flags.file === undefined ? [{}] : readEntries(host, flags.file);
  const sales: NewSale[] = [];
  for (const [index, entry] of entries.entries()) {
    const place = entries.length > 1 ? `${flags.file}, sale ${index + 1}` : flags.file;
    sales.push(await readAt(place, () => readSale(session, now, new Draft<Field>(FORM, flags, entry))));
  }
  return sales;
}

async function readSale(session: Session, now: bigint, given: Draft<Field>): Promise<NewSale> {
  const { chain } = session;
  const token = await findFungibleToken(chain, given.text("token"));
  const sale = {
    name: given.text("name"),
    shares: given.parsed("shares", parseWholeNumber),
    token: token.id,
    price: await given.parsed("price", (written) => readAmount(session, written, token)),
    deadline: await given.parsed("deadline", (written) => readTime(session, written, now)),
    refundWindow: await given.parsedIfGiven("refundWindow", (written) => readDuration(session, written)),
    uri: given.text("uri"),
  };
  // Its limits are checked here too, so that the error can say which sale of a list is at fault.
  await toOffer(chain, sale);
  return sale;
}

function readEntries(host: Host, path: string): unknown[] {
  const content = readDraftFile(host, path);
  const entries = Array.isArray(content) ? content : [content];
  if (entries.length > 0 && entries.length <= SALE_LIMITS.salesPerCall) return entries;
  throw new InputError(
    `${path} lists ${entries.length} sales, and may list 1 to ${SALE_LIMITS.salesPerCall}`,
  );
}
