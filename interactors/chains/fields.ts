// What both chains' replies are read with. Their servers are written in Go, and have its habits.
import { base64 } from "@scure/base";
import * as z from "zod";
import { InputError } from "../values/errors.ts";
import { parseWithSchema } from "../values/schema.ts";
import { NetworkError } from "./errors.ts";

/** Text that `read` turns into a value, or throws on. */
export function textOf<Value>(what: string, read: (text: string) => Value): z.ZodType<Value> {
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
export function orEmpty<Value>(schema: z.ZodType<Value>, empty: () => Value): z.ZodType<Value> {
  return schema.nullish().transform((value) => value ?? empty());
}

export function listField<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return orEmpty(z.array(item), () => []);
}

export const hashField = z.string().regex(/^[0-9a-f]{64}$/, "expected a hash");
export const base64Field = orEmpty<Uint8Array>(textOf("base64", base64.decode), () => new Uint8Array());

/** As `parseWithSchema`, for a reply: one that does not fit is the server's fault, not the caller's. */
export function parseReply<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  problem: string,
): z.output<Schema> {
  try {
    return parseWithSchema(schema, value, problem);
  } catch (error) {
    throw error instanceof InputError ? new NetworkError(error.message) : error;
  }
}
