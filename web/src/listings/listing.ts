// A car's or an asset's metadata, in the form that NFTs use. All of it is a stranger's text.

import * as z from "zod";
import { CommonwheelError, decodeFileText, readBody } from "../../../interactors/values.ts";

export interface Listing {
  readonly description: string;
  /** Unchecked addresses, with the main photo first. */
  readonly photos: readonly string[];
  /** Each attribute's name and value, in the file's order. */
  readonly facts: readonly (readonly [name: string, value: string])[];
}

/** The attributes that pages show in a place of their own. */
export const TRAITS = { place: "Place", seats: "Seats", pickUp: "Pick-up", contact: "Contact" } as const;
export const LISTING_LIMITS = {
  bytes: 64 * 1024,
  photos: 12,
  facts: 24,
  description: 5000,
  value: 500,
  name: 40,
} as const;

const TIMEOUT_MS = 8000;

/** Tools write these files in many ways, so a part that does not fit is dropped and the rest is kept. */
function listOf<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z
    .array(z.unknown())
    .catch([])
    .transform((all) => all.flatMap((each) => item.safeParse(each).data ?? []));
}

const attribute = z.object({
  trait_type: z.string().trim().min(1).max(LISTING_LIMITS.name),
  value: z
    .union([z.string(), z.number(), z.boolean()])
    .transform(String)
    .pipe(z.string().min(1).max(LISTING_LIMITS.value)),
});
const metadata = z.object({
  description: z.string().catch(""),
  image: z.string().catch(""),
  images: listOf(z.string()),
  attributes: listOf(attribute),
});

export function parseListing(text: string): Listing {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new CommonwheelError("it is not a JSON file");
  }
  const { data } = metadata.safeParse(json);
  if (!data) throw new CommonwheelError("it is not a JSON object");
  const facts = new Map(data.attributes.map(({ trait_type, value }) => [trait_type, value]));
  return {
    description: data.description.slice(0, LISTING_LIMITS.description),
    photos: [...new Set([data.image, ...data.images].filter(Boolean))].slice(0, LISTING_LIMITS.photos),
    facts: [...facts].slice(0, LISTING_LIMITS.facts),
  };
}

/** The text of a metadata file. */
export function formatListing(
  name: string,
  { description, photos: [image, ...images], facts }: Listing,
): string {
  const attributes = facts.map(([trait_type, value]) => ({ trait_type, value }));
  return `${JSON.stringify({ name, description, image, images, attributes }, undefined, 2)}\n`;
}

export async function fetchListing(url: string): Promise<Listing> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const failed = (): never => {
    throw new CommonwheelError(
      signal.aborted ? "its host is too slow" : "its host cannot be reached from this page",
    );
  };
  const reply = await fetch(url, { signal, credentials: "omit", referrerPolicy: "no-referrer" }).catch(
    failed,
  );
  if (!reply.ok) throw new CommonwheelError(`its host answered with HTTP ${reply.status}`);
  const bytes = await readBody(reply, LISTING_LIMITS.bytes).catch(failed);
  if (!bytes) throw new CommonwheelError("it is larger than 64 kB");
  return parseListing(decodeFileText(bytes, "it"));
}

export function factOf(listing: Listing | undefined, name: string): string | undefined {
  return listing?.facts.find(([each]) => each.toLowerCase() === name.toLowerCase())?.[1];
}
