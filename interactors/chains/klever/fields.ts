import { base64 } from "@scure/base";
import * as z from "zod";
import { ADDRESS_BYTES, addressFromBytes, parseAddress } from "../../values/address.ts";
import { fromHex } from "../../values/bytes.ts";
import { textOf } from "../fields.ts";

export const whole = z.bigint().nonnegative();
/** Klever leaves out a field that is zero. */
export const wholeOrZero = whole.default(0n);
export const hexBytes = textOf("hex", fromHex);
export const addressText = textOf("an address", (text) => parseAddress(text, "klever"));
export const base64Address = textOf(`${ADDRESS_BYTES} bytes in base64`, (text) =>
  addressFromBytes(base64.decode(text), "klever"),
);

export const faucetAnswer = z.object({ txHash: z.string().optional() }).nullish();
