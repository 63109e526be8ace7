// What Klever records about an asset and its holders. Its structures are rows of 32-bit handles and numbers.

import { type Asset, ATTRIBUTES, findAsset, KINDS, PROPERTIES } from "../builtins/klever/assets.ts";
import { EMPTY, fromHex, fromName, toName } from "../bytes.ts";
import { kleverToken } from "../chains/klever.ts";
import { fail, UnsupportedError } from "../errors.ts";
import type { Frame, Hooks } from "../vm/frame.ts";
import { blankInstance, hasProperty } from "../world/properties.ts";
import { unsigned } from "./integers.ts";

function encodeWords(words: readonly number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(words.length * 4));
  for (const [index, word] of words.entries()) view.setInt32(index * 4, word);
  return new Uint8Array(view.buffer);
}

function assetAt({ world, buffers }: Frame, handle: number): Asset {
  const id = toName(buffers.get(handle));
  const token = findAsset(world, id);
  // A scenario may have set up this token without registering it, so "not found" could be wrong.
  if (token === undefined)
    throw new UnsupportedError(`reading the record of ${id}, which is not a registered asset`);
  return token;
}

function bitsOf(token: Asset, names: readonly string[]): bigint {
  return names.reduce((bits, name, index) => bits | (BigInt(hasProperty(token, name)) << BigInt(index)), 0n);
}

function roleRows({ buffers }: Frame, { asset }: Asset): Uint8Array {
  return encodeWords(asset.roles.flatMap(([holder, bits]) => [buffers.add(fromHex(holder)), bits]));
}

/** A royalty record with a receiver and all amounts zero. */
function royaltyRow({ buffers, bigInts }: Frame, { asset }: Asset): Uint8Array {
  const [none, zero] = [(): number => buffers.add(EMPTY), (): number => bigInts.add(0n)];
  return encodeWords([
    buffers.add(fromHex(asset.royaltiesReceiver)),
    none(),
    zero(),
    0,
    zero(),
    none(),
    zero(),
    0,
  ]);
}

export const assetHooks: Hooks = {
  managedGetKDARoles: (frame, token: number, out: number): void =>
    frame.buffers.set(out, roleRows(frame, assetAt(frame, token))),

  managedGetUserKDA(
    frame,
    address: number,
    token: number,
    nonce: bigint,
    balanceOut: number,
    frozenOut: number,
    lastClaimOut: number,
    bucketsOut: number,
    mimeOut: number,
    metadataOut: number,
  ): void {
    const { world, buffers, bigInts } = frame;
    const id = kleverToken(toName(buffers.get(token)));
    // KLV's balance is a field of the account, and not of this record.
    const amount = world.isNative(id) ? 0n : world.balance(buffers.address(address), id, unsigned(nonce));
    const own = amount > 0n && world.token(id)?.kind !== "semiFungible";
    const instance = own ? world.instance(id, unsigned(nonce)) : undefined;
    bigInts.set(balanceOut, amount);
    bigInts.set(frozenOut, 0n);
    buffers.set(lastClaimOut, encodeWords([bigInts.add(0n), 0]));
    buffers.set(bucketsOut, EMPTY);
    buffers.set(mimeOut, fromHex(instance?.mime ?? ""));
    buffers.set(metadataOut, fromHex(instance?.attributes ?? ""));
  },

  managedGetSftMetadata({ world, buffers, bigInts }, token: number, nonce: bigint, out: number): void {
    const id = toName(buffers.get(token));
    const minted = findAsset(world, id)?.asset.minted;
    if (minted !== undefined && (nonce < 1n || nonce > minted))
      fail("argument out of range", `${id} has no nonce ${nonce}`);
    const { name, hash, attributes, supply } =
      world.instance(id, unsigned(nonce)) ?? blankInstance(id, nonce);
    const metadata = encodeWords([name, hash, attributes].map((hex) => buffers.add(fromHex(hex))));
    buffers.set(
      out,
      encodeWords([
        bigInts.add(supply?.max ?? 0n),
        bigInts.add(supply?.circulating ?? 0n),
        buffers.add(metadata),
      ]),
    );
  },

  managedGetKDATokenData(
    frame,
    _address: number,
    handle: number,
    _nonce: bigint,
    decimalsOut: number,
    idOut: number,
    nameOut: number,
    ownerOut: number,
    adminOut: number,
    logoOut: number,
    urisOut: number,
    initialOut: number,
    circulatingOut: number,
    maxOut: number,
    mintedOut: number,
    burnedOut: number,
    royaltiesOut: number,
    propertiesOut: number,
    attributesOut: number,
    rolesOut: number,
    issuedOut: number,
  ): void {
    const { buffers, bigInts } = frame;
    const token = assetAt(frame, handle);
    const { asset } = token;
    const kind = KINDS.indexOf(token.kind === "meta" ? "semiFungible" : token.kind);
    bigInts.set(decimalsOut, BigInt(token.decimals));
    buffers.set(idOut, fromName(token.id));
    buffers.set(nameOut, fromName(token.name));
    buffers.set(ownerOut, fromHex(token.issuer));
    buffers.set(adminOut, fromHex(asset.admin));
    buffers.set(logoOut, fromHex(asset.logo));
    buffers.writeList(urisOut, asset.uris.flat().map(fromHex));
    bigInts.set(initialOut, asset.initialSupply);
    bigInts.set(circulatingOut, asset.minted - asset.burned);
    bigInts.set(maxOut, asset.maxSupply);
    bigInts.set(mintedOut, asset.minted);
    bigInts.set(burnedOut, asset.burned);
    bigInts.set(propertiesOut, bitsOf(token, PROPERTIES) | (BigInt(kind) << 30n));
    bigInts.set(attributesOut, bitsOf(token, ATTRIBUTES));
    bigInts.set(issuedOut, asset.issuedAt);
    buffers.set(royaltiesOut, royaltyRow(frame, token));
    buffers.set(rolesOut, roleRows(frame, token));
  },
};
