// A list of payments is a buffer of 16-byte records: the token's handle, the nonce, the amount's handle.

import { fromName, toName } from "../bytes.ts";
import { fail } from "../errors.ts";
import type { Payment } from "../types.ts";
import type { Frame } from "../vm/frame.ts";

export function readPayments({ buffers, bigInts, world }: Frame, handle: number): Payment[] {
  const lengthError = `invalid managed vector of ${world.chain === "klever" ? "KDA" : "ESDT"} transfers`;
  return buffers.readRecords(handle, 16, lengthError, (view, offset) => {
    const token = toName(buffers.read(view.getInt32(offset)));
    const amount = bigInts.read(view.getInt32(offset + 12));
    if (amount < 0n) fail("failed transfer (negative value)");
    return { token, nonce: view.getBigUint64(offset + 4), amount };
  });
}

export function writePayments(
  { buffers, bigInts, gas }: Frame,
  handle: number,
  payments: readonly Payment[],
): void {
  gas.copy(payments.length * 16);
  buffers.setRecords(handle, 16, payments, (view, offset, { token, nonce, amount }) => {
    view.setInt32(offset, buffers.add(fromName(token)));
    view.setBigUint64(offset + 4, nonce);
    view.setInt32(offset + 12, bigInts.add(amount));
  });
}
