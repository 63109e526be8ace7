// Amounts, times, addresses and errors. It loads quickly, and every command needs it.

export * from "./values/address.ts";
export * from "./values/ambiguity.ts";
export * from "./values/amount.ts";
export * from "./values/body.ts";
export * from "./values/bytes.ts";
export * from "./values/chain-kind.ts";
export * from "./values/duration.ts";
export * from "./values/errors.ts";
export * from "./values/file-text.ts";
export * from "./values/json.ts";
export * from "./values/limits.ts";
export * from "./values/natural-time.ts";
export * from "./values/numbers.ts";
export * from "./values/time.ts";
export * from "./values/token.ts";
export { checkFields } from "./values/untyped.ts";
export * from "./values/words.ts";
