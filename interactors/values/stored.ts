import * as z from "zod";
import { InputError } from "./errors.ts";
import { isRecord } from "./json.ts";

/** A record that outlives the release that wrote it. docs/compatibility.md says how to change one. */
export interface StoredFormat<Schema extends z.ZodObject = z.ZodObject> {
  /** Where it is kept, for messages. */
  readonly name: string;
  readonly version: number;
  /** Of all but the `version` field. A strict one keeps a rewrite from dropping what it does not know. */
  readonly schema: Schema;
  /** What to do if it is damaged, as a sentence with no full stop. */
  readonly remedy: string;
}

export function parseStored<Schema extends z.ZodObject>(
  format: StoredFormat<Schema>,
  text: string,
): z.output<Schema> {
  let value: unknown;
  try {
    value = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch {
    throw damagedRecord(format, text.trim() === "" ? "it is empty" : "it is not JSON");
  }
  return openStored(format, value);
}

export function openStored<Schema extends z.ZodObject>(
  format: StoredFormat<Schema>,
  value: unknown,
): z.output<Schema> {
  const { version, ...content } = isRecord(value) ? value : {};
  if (typeof version === "number" && version > format.version) {
    throw new InputError(
      `${format.name} was left as it is, since a newer Commonwheel saved it (format ${version}; this one reads ${format.version}). Open it with that release or a later one`,
    );
  }
  // Each later version has only added optional fields, so one schema reads them all.
  if (!Number.isInteger(version) || Number(version) < 1)
    throw damagedRecord(format, "it has no format version");
  const { data, error } = format.schema.safeParse(content);
  if (data) return data;
  const [issue] = error?.issues ?? [];
  throw damagedRecord(
    format,
    issue?.path.length ? `${z.core.toDotPath(issue.path)}: ${issue.message}` : `${issue?.message}`,
  );
}

export function damagedRecord(
  { name, remedy }: Pick<StoredFormat, "name" | "remedy">,
  reason: string,
): InputError {
  return new InputError(`${name} is damaged, and was left as it is (${reason}). ${remedy}`);
}
