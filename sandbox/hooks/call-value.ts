// On MultiversX a call brings either plain EGLD or a list of tokens. On Klever, KLV is one of the list.

import { fromName, fromUnsigned, toName } from "../bytes.ts";
import { kleverToken } from "../chains/klever.ts";
import { egldValue } from "../chains/multiversx.ts";
import { fail } from "../errors.ts";
import type { Payment } from "../types.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";
import { EGLD_AS_TOKEN } from "../world/values.ts";
import { writePayments } from "./payment-lists.ts";

function tokens({ call, world }: Frame): readonly Payment[] {
  return world.chain === "multiversx" && egldValue(call.payments) > 0n ? [] : call.payments;
}

function totalOf({ call }: Frame, token: string): bigint {
  return call.payments.reduce((sum, payment) => (payment.token === token ? sum + payment.amount : sum), 0n);
}

function nativeValue(frame: Frame): bigint {
  return totalOf(frame, frame.world.nativeToken);
}

function tokenAt(frame: Frame, index: number): Payment {
  return tokens(frame)[index] ?? fail("invalid token index");
}

function onlyToken(frame: Frame): Payment {
  return tokens(frame).length > 1
    ? fail(`too many ${frame.world.chain === "klever" ? "KDA" : "ESDT"} transfers`)
    : tokenAt(frame, 0);
}

/** The oldest host functions pass an amount as 32 bytes, or as none if it is zero. */
function storeAmount({ memory }: Frame, out: number, amount: bigint): number {
  if (amount === 0n) return 0;
  const bytes = fromUnsigned(amount);
  const padded = new Uint8Array(Math.max(32, bytes.length));
  padded.set(bytes, padded.length - bytes.length);
  return memory.store(out, padded);
}

function nameAndAmount(frame: Frame, amountOut: number, nameOut: number, { token, amount }: Payment): number {
  const length = frame.memory.store(nameOut, fromName(token));
  storeAmount(frame, amountOut, amount);
  return length;
}

const countTokens: Hook = (frame): number => tokens(frame).length;
const listTokens: Hook = (frame, out: number): void => writePayments(frame, out, tokens(frame));
const nameByIndex: Hook = (frame, out: number, index: number): number =>
  frame.memory.store(out, fromName(tokenAt(frame, index).token));
const nonceByIndex: Hook = (frame, index: number): bigint => tokenAt(frame, index).nonce;
const amountByIndex: Hook = (frame, out: number, index: number): void =>
  frame.bigInts.set(out, tokenAt(frame, index).amount);
const storeAmountByIndex: Hook = (frame, out: number, index: number): number =>
  storeAmount(frame, out, tokenAt(frame, index).amount);
const onlyName: Hook = (frame, out: number): number =>
  frame.memory.store(out, fromName(onlyToken(frame).token));
const onlyNonce: Hook = (frame): bigint => onlyToken(frame).nonce;
const onlyAmount: Hook = (frame, out: number): void => frame.bigInts.set(out, onlyToken(frame).amount);
const storeOnlyAmount: Hook = (frame, out: number): number =>
  storeAmount(frame, out, onlyToken(frame).amount);

const sharedHooks: Hooks = {
  getCallValueTokenName: (frame, amountOut: number, nameOut: number): number =>
    nameAndAmount(frame, amountOut, nameOut, onlyToken(frame)),
  getCallValueTokenNameByIndex: (frame, amountOut: number, nameOut: number, index: number): number =>
    nameAndAmount(frame, amountOut, nameOut, tokenAt(frame, index)),
  checkNoPayment(frame): void {
    if (frame.call.payments.length === 0) return;
    if (frame.world.chain === "klever") fail("function does not accept KDA payment");
    fail(`function does not accept ${nativeValue(frame) > 0n ? "EGLD" : "ESDT"} payment`);
  },
  getCallValue: (frame, out: number): number => storeAmount(frame, out, nativeValue(frame)),
  bigIntGetCallValue: (frame, out: number): void => frame.bigInts.set(out, nativeValue(frame)),
};

const multiversx: Hooks = {
  getNumESDTTransfers: countTokens,
  managedGetMultiESDTCallValue: listTokens,
  managedGetAllTransfersCallValue(frame, out: number): void {
    const amount = nativeValue(frame);
    writePayments(frame, out, amount > 0n ? [{ token: EGLD_AS_TOKEN, nonce: 0n, amount }] : tokens(frame));
  },
  getESDTTokenNameByIndex: nameByIndex,
  getESDTTokenNonceByIndex: nonceByIndex,
  bigIntGetESDTCallValueByIndex: amountByIndex,
  getESDTValueByIndex: storeAmountByIndex,
  getESDTTokenTypeByIndex: (frame, index: number): number => Number(tokenAt(frame, index).nonce > 0n),
  getESDTTokenName: onlyName,
  getESDTTokenNonce: onlyNonce,
  bigIntGetESDTCallValue: onlyAmount,
  getESDTValue: storeOnlyAmount,
  getESDTTokenType: (frame): number => Number(onlyToken(frame).nonce > 0n),
};

const klever: Hooks = {
  getCallValueByTokenName: (frame, out: number, token: number, length: number): number =>
    storeAmount(frame, out, totalOf(frame, kleverToken(frame.memory.name(token, length)))),
  getKDATokenName: onlyName,
  getKDATokenNonce: onlyNonce,
  bigIntGetKDACallValue: onlyAmount,
  getKDAValue: storeOnlyAmount,
  getKDAValueByIndex: storeAmountByIndex,
  getNumKDATransfers: countTokens,
  managedGetMultiKDACallValue: listTokens,
  managedGetMultiKDAWithoutKLVCallValue(frame, out: number): void {
    const others = tokens(frame).filter(({ token }) => token !== "KLV");
    writePayments(frame, out, others);
  },
  managedGetKDACallValue: (frame, out: number, token: number): void =>
    frame.bigInts.set(out, totalOf(frame, kleverToken(toName(frame.buffers.get(token))))),
  getKDATokenNameByIndex: nameByIndex,
  getKDATokenNonceByIndex: nonceByIndex,
  bigIntGetKDACallValueByIndex: amountByIndex,
};

export const callValueHooks: Hooks = { ...sharedHooks, ...multiversx, ...klever };
