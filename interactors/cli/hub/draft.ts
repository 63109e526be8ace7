// Reads a new campaign from flags and from a file.

import { findFungibleToken } from "../../chains/find-token.ts";
import type { CampaignKind, NewCampaign } from "../../contracts/campaign-hub/campaign.ts";
import { parseAmount } from "../../values/amount.ts";
import { InputError, labelled } from "../../values/errors.ts";
import { isRecord } from "../../values/json.ts";
import { parseTime } from "../../values/time.ts";
import type { TokenInfo } from "../../values/token.ts";
import { listOf, quote } from "../../values/words.ts";
import { parseChoice } from "../choices.ts";
import type { Host } from "../host.ts";
import { readInputJson } from "../input-file.ts";
import type { Session } from "../session/index.ts";
import { KIND_NAMES } from "./wording.ts";

const REQUIRED = ["title", "token", "target", "deadline"] as const;
const FIELDS = [...REQUIRED, "kind", "hardCap", "minPledge", "slug", "logoUrl", "description"] as const;

type Field = (typeof FIELDS)[number];
type Fields = Partial<Record<Field, string>>;

export type DraftFlags = Readonly<Fields> & { readonly file?: string };

/** A flag overrides the file's field, and an empty one clears it. */
export async function readDraft(
  { chain, host }: Session,
  flags: DraftFlags,
): Promise<{ draft: NewCampaign; token: TokenInfo }> {
  const filed = flags.file === undefined ? {} : readFields(host, flags.file);
  const text = (field: Field): string => (flags[field] ?? filed[field] ?? "").trim();
  const parsed = <Value>(field: Field, parse: (text: string) => Value): Value =>
    labelled(flags[field] === undefined ? `${flags.file}: ${field}` : flagOf(field), () =>
      parse(text(field)),
    );

  const missing = REQUIRED.filter((field) => text(field) === "");
  if (missing.length > 0) {
    const place = flags.file ?? "a --file";
    throw new InputError(
      `a campaign needs ${listOf(missing.map(flagOf), "and")}, or ${listOf(missing.map(quote), "and")} in ${place}`,
    );
  }
  const [token, now] = await Promise.all([findFungibleToken(chain, text("token")), chain.now()]);
  const amount = (field: Field): bigint =>
    text(field) === "" ? 0n : parsed(field, (written) => parseAmount(written, token));
  const draft = {
    title: text("title"),
    token: token.id,
    target: amount("target"),
    deadline: parsed("deadline", (written) => parseTime(written, now)),
    kind:
      text("kind") === "" ? undefined : parsed("kind", (kind) => parseChoice<CampaignKind>(kind, KIND_NAMES)),
    hardCap: amount("hardCap"),
    minPledge: amount("minPledge"),
    slug: text("slug"),
    logoUrl: text("logoUrl"),
    description: text("description"),
  };
  return { draft, token };
}

function readFields(host: Host, path: string): Fields {
  const content = readInputJson(host, path);
  if (!isRecord(content)) throw new InputError(`${path} must hold one object, such as {"title": "A van", …}`);
  const fields: Fields = {};
  for (const [key, value] of Object.entries(content)) {
    const field = FIELDS.find((known) => known === key);
    if (!field)
      throw new InputError(`${path} has the unknown field ${quote(key)}: use ${listOf(FIELDS, "or")}`);
    if (typeof value === "string" || typeof value === "bigint") fields[field] = String(value);
    else if (value !== null) throw new InputError(`${path}: ${field} must be text or a number`);
  }
  return fields;
}

function flagOf(field: Field): string {
  return `--${field.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}
