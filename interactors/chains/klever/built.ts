// The transaction that a node builds, and the proof that it is the one that was asked for.

import * as z from "zod";
import { fromUtf8, toHex } from "../../values/bytes.ts";
import { base64Field, listField } from "../fields.ts";
import type { Draft } from "./draft.ts";
import { whole, wholeOrZero } from "./fields.ts";
import { decodeOperation, encodeOperation, type Operation, typeUrlOf, type Value } from "./wire.ts";

const contractSchema = z.looseObject({
  Type: wholeOrZero,
  Parameter: z.looseObject({ type_url: z.string(), value: base64Field }),
});

export const rawSchema = z.looseObject({
  Nonce: wholeOrZero,
  Sender: base64Field,
  Contract: listField(contractSchema),
  PermissionID: z.bigint().default(0n),
  Data: listField(base64Field),
  KAppFee: wholeOrZero,
  BandwidthFee: wholeOrZero,
  Version: whole.max(0xffff_ffffn).default(0n),
  ChainID: base64Field,
  KDAFee: z.unknown().optional(),
});

export type BuiltRaw = z.output<typeof rawSchema>;

/** What is compared, and whether it is as asked. */
type Check = readonly [what: string, same: boolean];

/** The first thing in which a built transaction differs from the draft, if any. Its fees are bounded elsewhere. */
export function differenceOf(built: BuiltRaw, draft: Draft): string | undefined {
  const checks: Check[] = [
    ["another sender", toHex(built.Sender) === toHex(draft.sender)],
    ["another nonce", built.Nonce === draft.nonce],
    ["another chain id", fromUtf8(built.ChainID) === draft.chainId],
    ["another permission id", built.PermissionID === 0n],
    ["a fee in another token", built.KDAFee === undefined || built.KDAFee === null],
    ["other data", sameLists(built.Data.map(toHex), draft.data.map(toHex))],
    ["another number of contracts", built.Contract.length === draft.operations.length],
    ["an unknown field", hasOnly(built, rawSchema.shape)],
    ...draft.operations.flatMap((operation, index) => operationChecks(built.Contract[index], operation)),
  ];
  return checks.find(([, same]) => !same)?.[0];
}

/** Bytes cannot be compared, as the node writes a call's payments in any order. */
function operationChecks(built: BuiltRaw["Contract"][number] | undefined, wanted: Operation): Check[] {
  if (built?.Type !== wanted.type || built.Parameter.type_url !== typeUrlOf(wanted)) {
    return [["another type of contract", false]];
  }
  if (wanted.asset)
    return [["another token", toHex(built.Parameter.value) === toHex(encodeOperation(wanted))]];
  const found = decodeOperation(built.Type, built.Parameter.value);
  if (!found) return [["a contract that cannot be read", false]];
  const same = (key: keyof Value): boolean =>
    sameLists(
      found.values.map((value) => value[key]),
      wanted.values.map((value) => value[key]),
    );
  return [
    ["another type of call", found.callType === wanted.callType],
    ["another receiver", toHex(found.to) === toHex(wanted.to)],
    ["other tokens", same("asset")],
    ["another amount", same("amount")],
    ["other royalties", same("assetRoyalty") && same("klvRoyalty")],
    ["an unknown field", hasOnly(built, contractSchema.shape)],
    ["an unknown field", hasOnly(built.Parameter, contractSchema.shape.Parameter.shape)],
    // Every known field is as wanted, so whatever else is there shows in the length.
    ["an unknown field", built.Parameter.value.length === encodeOperation(wanted).length],
  ];
}

function sameLists(one: readonly unknown[], other: readonly unknown[]): boolean {
  return one.length === other.length && one.every((item, index) => item === other[index]);
}

function hasOnly(record: object, known: object): boolean {
  return Object.keys(record).every((key) => Object.hasOwn(known, key));
}
