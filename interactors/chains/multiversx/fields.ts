import * as z from "zod";
import { parseAddress } from "../../values/address.ts";
import { fromHex } from "../../values/bytes.ts";
import { orEmpty, textOf } from "../fields.ts";

/** Amounts come as text in some replies and as numbers in others. One with a fraction or an exponent is refused. */
export const wholeField = z.union([z.bigint().nonnegative(), z.string().regex(/^\d+$/).transform(BigInt)], {
  error: "expected a whole number",
});

export const textField = orEmpty(z.string(), () => "");

export const addressField = textOf("an address", (text) => parseAddress(text, "multiversx"));

export const hexField = orEmpty(textOf("hex", fromHex), () => new Uint8Array());
