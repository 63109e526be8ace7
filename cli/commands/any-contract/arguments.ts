// Turns typed arguments into bytes, with or without an ABI.

import { type Endpoint, encodeTyped, type Parameter } from "../../../interactors/abi.ts";
import {
  ADDRESS_BYTES,
  addressFromBytes,
  type ChainKind,
  fromHex,
  InputError,
  looksLikeAddress,
} from "../../../interactors/values.ts";
import { findAccount } from "../../input/accounts.ts";
import type { Session } from "../../session/session.ts";

/** Without an ABI, each argument is hex. */
export async function readArguments(
  session: Session,
  endpoint: Pick<Endpoint, "inputs"> | undefined,
  typed: readonly string[],
): Promise<Uint8Array[]> {
  if (!endpoint) return typed.map(readHex);
  const { kind } = session.chain;
  const addresses = new Map<string, string>();
  for (const name of accountNames(endpoint.inputs, typed, kind))
    addresses.set(name, await findAccount(session, name, "the account"));
  return encodeTyped(endpoint.inputs, typed, kind, (text) => addresses.get(text) ?? text);
}

/** What the arguments give in place of an address, at any depth. */
export function accountNames(
  inputs: readonly Parameter[],
  typed: readonly string[],
  chain?: ChainKind,
): Set<string> {
  const names = new Set<string>();
  encodeTyped(inputs, typed, chain, (text) => {
    if (looksLikeAddress(text) || text.length > 64 || /^(0x)?[0-9a-f]{64}$/i.test(text)) return text;
    names.add(text);
    return addressFromBytes(new Uint8Array(ADDRESS_BYTES), chain ?? "multiversx");
  });
  return names;
}

/** The prefix is required, since `10` could be meant as ten or as sixteen. */
function readHex(text: string, index: number): Uint8Array {
  if (/^(0x([0-9a-f]{2})*)?$/i.test(text)) return fromHex(text);
  throw new InputError(
    `the contract's ABI is not known, so argument ${index + 1} must be whole bytes of hex after 0x, such as 0x03e8. Or give the ABI with --abi`,
  );
}
