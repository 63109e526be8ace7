// A fungible token with a fixed supply, as Klever's built-in function and its transaction each describe it.

import { fromUnsigned, toUnsigned } from "../../../sandbox/bytes.ts";
import { concatBytes, fromUtf8, toHex, toUtf8 } from "../../values/bytes.ts";
import { InputError } from "../../values/errors.ts";
import { encodeMessage } from "./protobuf.ts";

/** A call of this function on the sender's own account is sent to a node as a transaction that creates an asset. */
export const CREATE_ASSET_FUNCTION = "KleverCreateAsset";

export interface NewAsset {
  readonly name: string;
  readonly ticker: string;
  readonly decimals: bigint;
  readonly supply: bigint;
  readonly owner: Uint8Array;
}

const EMPTY = new Uint8Array();
/** Of the eight properties and four attributes, only the fifth is on: holders may burn. */
const SWITCHES = [0n, 0n, 0n, 0n, 1n, 0n, 0n, 0n, 0n, 0n, 0n, 0n];
/** Field 10 with no bytes. The node always writes the royalties, even if there are none. */
const EMPTY_ROYALTIES = Uint8Array.of(0x52, 0);

export function createAssetArguments({ name, ticker, decimals, supply, owner }: NewAsset): Uint8Array[] {
  const [fungible, logo, uris, royalties] = [
    EMPTY,
    EMPTY,
    new Uint8Array(4),
    concatBytes([owner, new Uint8Array(28)]),
  ];
  return [
    fungible,
    toUtf8(name),
    toUtf8(ticker),
    fromUnsigned(decimals),
    owner,
    logo,
    ...[supply, supply, ...SWITCHES].map(fromUnsigned),
    uris,
    royalties,
  ];
}

/** The reverse of `createAssetArguments`. Throws `InputError` for any other kind of asset. */
export function readNewAsset(args: readonly Uint8Array[]): NewAsset {
  const [, name = EMPTY, ticker = EMPTY, decimals = EMPTY, owner = EMPTY, , supply = EMPTY] = args;
  const asset = {
    name: fromUtf8(name),
    ticker: fromUtf8(ticker),
    decimals: toUnsigned(decimals),
    supply: toUnsigned(supply),
    owner,
  };
  if (createAssetArguments(asset).map(toHex).join() === args.map(toHex).join()) return asset;
  throw new InputError("on a Klever network, only a fungible token with a fixed supply can be issued");
}

export function encodeNewAsset({ name, ticker, decimals, supply, owner }: NewAsset): Uint8Array {
  return concatBytes([
    encodeMessage([
      [2, name],
      [3, ticker],
      [4, owner],
      [7, decimals],
      [8, supply],
      [9, supply],
    ]),
    EMPTY_ROYALTIES,
    encodeMessage([[11, encodeMessage([[5, 1n]])]]),
  ]);
}
