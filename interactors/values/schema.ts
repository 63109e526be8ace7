import * as z from "zod";
import { fromHex, toHex } from "./bytes.ts";
import { InputError } from "./errors.ts";

/** A whole number of any size, stored as decimal text. */
export const storedInteger = z.codec(z.string().regex(/^\d+$/), z.bigint(), {
  decode: (text) => BigInt(text),
  encode: (value) => value.toString(),
});

/** Bytes, stored as hex. */
export const storedBytes = z.codec(
  z.string().refine((text) => !/[^0-9a-f]/.test(text) && text.length % 2 === 0, "Invalid hex"),
  z.custom<Uint8Array>((value) => value instanceof Uint8Array),
  { decode: fromHex, encode: toHex },
);

/** Checks `value` against `schema`. The error starts with `problem` and names the first field at fault. */
export function parseWithSchema<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  problem: string,
): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const field = issue?.path.length ? `${z.core.toDotPath(issue.path)}: ` : "";
  throw new InputError(`${problem} (${field}${issue?.message})`);
}
