import { base64 } from "@scure/base";
import * as z from "zod";
import { parseAddress } from "../../values/address.ts";
import { fromHex } from "../../values/bytes.ts";

/** Text that `read` turns into a value, or throws on. */
function textOf<Value>(what: string, read: (text: string) => Value): z.ZodType<Value> {
  return z.string().transform((text, context) => {
    try {
      return read(text);
    } catch {
      context.addIssue(`expected ${what}`);
      return z.NEVER;
    }
  });
}

/** Go writes an empty list or byte string as `null`, or leaves it out. */
function orEmpty<Value>(schema: z.ZodType<Value>, empty: () => Value): z.ZodType<Value> {
  return schema.nullish().transform((value) => value ?? empty());
}

export function listField<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return orEmpty(z.array(item), () => []);
}

/** Amounts come as text in some replies and as numbers in others. One with a fraction or an exponent is refused. */
export const wholeField = z.union([z.bigint().nonnegative(), z.string().regex(/^\d+$/).transform(BigInt)], {
  error: "expected a whole number",
});

export const textField = orEmpty(z.string(), () => "");

export const hashField = z.string().regex(/^[0-9a-f]{64}$/, "expected a hash");

export const addressField = textOf("an address", (text) => parseAddress(text, "multiversx"));

export const base64Field = orEmpty<Uint8Array>(textOf("base64", base64.decode), () => new Uint8Array());

export const hexField = orEmpty(textOf("hex", fromHex), () => new Uint8Array());
