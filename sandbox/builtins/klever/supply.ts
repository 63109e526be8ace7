// Minting, burning and wiping. A new nonce is returned as big-endian bytes.

import { blake2b } from "@noble/hashes/blake2.js";
import { fromHex, fromName, fromUnsigned, toHex } from "../../bytes.ts";
import { fail } from "../../errors.ts";
import type { Payment } from "../../types.ts";
import { blankInstance, hasProperty } from "../../world/properties.ts";
import { KLEVER_MAX_AMOUNT } from "../../world/values.ts";
import type { World } from "../../world/world.ts";
import type { Arguments } from "../built-in.ts";
import {
  type Asset,
  checkManager,
  checkProperty,
  INVALID_ARGUMENT,
  INVALID_RECEIVER,
  INVALID_SUPPLY,
  INVALID_VALUE,
  NOT_OWNER,
  saveDetails,
} from "./assets.ts";
import { ROLE_BITS, rolesOf } from "./roles.ts";

export interface TriggerRequest {
  readonly world: World;
  readonly from: string;
  readonly token: Asset;
  /** The trigger's own arguments, after its number and the asset. */
  readonly args: Arguments;
  /** The transaction's hash, in hex. */
  readonly hash: string;
}

const MAX_SUPPLY_EXCEEDED = "max supply exceeded";

/** A parameter of the network, which its governance can change. */
const MAX_NFT_BATCH = 50n;

function changeBalance(world: World, holder: string, { token, nonce, amount }: Payment): void {
  const balance = world.balance(holder, token, nonce) + amount;
  if (balance < 0n) fail("insufficient funds");
  if (balance > KLEVER_MAX_AMOUNT) fail("int64 overflow");
  world.setBalance(holder, token, nonce, balance);
}

function readNonce({ token, args }: TriggerRequest): bigint {
  if (token.kind === "fungible" && args.bytes(0).length > 0)
    fail(INVALID_VALUE, "a fungible token has no nonce");
  return args.u64(0);
}

function countMinted({ world, token }: TriggerRequest, count: bigint): void {
  const { minted, burned, maxSupply } = token.asset;
  if (minted + count > KLEVER_MAX_AMOUNT) fail(INVALID_SUPPLY);
  if (maxSupply > 0n && minted + count - burned > maxSupply) fail(MAX_SUPPLY_EXCEEDED);
  saveDetails(world, token, { minted: minted + count });
}

function changeQuantity(
  { world, token }: TriggerRequest,
  holder: string,
  nonce: bigint,
  amount: bigint,
): void {
  const before = world.instance(token.id, nonce) ?? blankInstance(token.id, nonce);
  changeBalance(world, holder, { token: token.id, nonce, amount });
  const { max = 0n, circulating = 0n } = before.supply ?? {};
  const after = circulating + amount;
  if (after > (max || KLEVER_MAX_AMOUNT)) fail(MAX_SUPPLY_EXCEEDED);
  // A balance that was set directly is not included in the recorded supply.
  world.setInstance({ ...before, supply: { max, circulating: after < 0n ? 0n : after } });
}

function mintSemiFungible(request: TriggerRequest, to: string, amount: bigint, max: bigint): Uint8Array[] {
  const { world, token, args } = request;
  if (args.bytes(0).length > 0) {
    if (max !== 0n) fail(INVALID_ARGUMENT, "only a new nonce takes a limit");
    if (args.u64(0) === 0n || args.u64(0) > token.asset.minted) fail("invalid asset id");
    changeQuantity(request, to, args.u64(0), amount);
    return [];
  }
  if (max < 0n || (max > 0n && amount > max)) fail(INVALID_ARGUMENT, "the amount is above the nonce's limit");
  countMinted(request, 1n);
  const nonce = token.asset.minted + 1n;
  const seed = world.idSeed + request.hash + toHex(fromName(`${token.id}${nonce}`));
  const hash = toHex(blake2b(fromHex(seed), { dkLen: 32 }));
  world.setInstance({ ...blankInstance(token.id, nonce), hash, supply: { max, circulating: 0n } });
  changeQuantity(request, to, nonce, amount);
  return [fromUnsigned(nonce)];
}

export function mint(request: TriggerRequest): Uint8Array[] {
  const { world, from, token, args } = request;
  const to = args.address(2) ?? fail(INVALID_RECEIVER);
  const [nonce, amount, max] = [readNonce(request), args.i64(1), args.i64(3)];
  checkProperty(token, "canMint");
  if (amount <= 0n) fail(INVALID_ARGUMENT, "the amount is not above zero");
  if (!((rolesOf(token, from) ?? fail("role was not found")) & ROLE_BITS.mint)) fail(NOT_OWNER);
  if (hasProperty(token, "mintStopped")) fail(INVALID_ARGUMENT, "minting was stopped");
  if (token.kind === "semiFungible") return mintSemiFungible(request, to, amount, max);

  if (nonce !== 0n || max !== 0n)
    fail(INVALID_ARGUMENT, "only a semi-fungible token's mint takes a nonce or a limit");
  if (token.kind !== "fungible" && amount > MAX_NFT_BATCH)
    fail(INVALID_ARGUMENT, `one mint makes at most ${MAX_NFT_BATCH} nonces`);
  countMinted(request, amount);
  if (token.kind === "fungible") {
    changeBalance(world, to, { token: token.id, nonce, amount });
    return [];
  }
  const nonces = Array.from({ length: Number(amount) }, (_, index) => token.asset.minted + BigInt(index + 1));
  for (const created of nonces) world.setBalance(to, token.id, created, 1n);
  return nonces.map(fromUnsigned);
}

/** Any holder may burn, with no role. */
export function burn(request: TriggerRequest, holder = request.from): undefined {
  const { world, token, args } = request;
  const [nonce, amount] = [readNonce(request), args.i64(1)];
  checkProperty(token, "canBurn");
  if (token.kind !== "fungible" && nonce === 0n) fail(INVALID_ARGUMENT, "the nonce is missing");
  if (token.kind === "semiFungible") {
    if (amount < 0n) fail(INVALID_VALUE);
    changeQuantity(request, holder, nonce, -amount);
    return;
  }
  if (
    token.kind === "fungible" ? amount <= 0n : amount !== 1n || world.balance(holder, token.id, nonce) === 0n
  )
    fail(INVALID_ARGUMENT);
  const burned = token.asset.burned + amount;
  if (burned > token.asset.minted) fail(INVALID_SUPPLY);
  changeBalance(world, holder, { token: token.id, nonce, amount: -amount });
  saveDetails(world, token, { burned });
}

export function wipe(request: TriggerRequest): undefined {
  checkManager(request.token, request.from);
  checkProperty(request.token, "canWipe");
  burn(request, request.args.address(2) ?? fail(INVALID_RECEIVER));
}
