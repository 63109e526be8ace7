// Validates values before they enter the world state. Whatever passes can be saved and restored.

import { SandboxInputError } from "../errors.ts";
import type { ChainKind, TransactionContext } from "../types.ts";
import type { Block, TokenInstance, TokenRecord } from "./records.ts";

export const NATIVE_TOKEN: Record<ChainKind, string> = { multiversx: "EGLD", klever: "KLV" };

/** How MultiversX names its native token among other tokens. */
export const EGLD_AS_TOKEN = "EGLD-000000";

export const KLEVER_MAX_AMOUNT = 2n ** 63n - 1n;

function requireValid(holds: boolean, what: string, value: unknown, right: string): void {
  if (!holds) throw new SandboxInputError(`${what} "${value}" is not ${right}`);
}

export function checkChain(chain: ChainKind): void {
  requireValid(Object.hasOwn(NATIVE_TOKEN, chain), "the chain", chain, "multiversx or klever");
}

export function checkAddress(address: string): void {
  requireValid(/^[0-9a-f]{64}$/.test(address), "the address", address, "64 lower-case hex digits");
}

export function checkHex(what: string, hex: string): void {
  requireValid(hex.length % 2 === 0 && /^[0-9a-f]*$/.test(hex), what, hex, "lower-case hex of whole bytes");
}

export function checkU64(what: string, value: bigint): void {
  requireValid(typeof value === "bigint" && value >> 64n === 0n, what, value, "a bigint from 0 to 2^64 - 1");
}

export function checkTokenName(token: string): void {
  requireValid(/^[ -~]+$/.test(token), "the token", token, "an id in printable ASCII, such as USD-123456");
}

export function checkPayment(token: string, nonce: bigint, amount: bigint): void {
  checkTokenName(token);
  checkU64("the token nonce", nonce);
  requireValid(typeof amount === "bigint" && amount >= 0n, "the amount", amount, "a bigint of 0 or more");
}

export function checkContext({ hash, gasLimit }: TransactionContext): void {
  if (hash !== undefined)
    requireValid(/^[0-9a-f]{64}$/.test(hash), "the hash", hash, "64 lower-case hex digits");
  if (gasLimit !== undefined) checkU64("the gas limit", gasLimit);
}

export function checkShard(shard: number, chain: ChainKind): void {
  if (chain === "klever") requireValid(shard === 0, "the shard", shard, "0: Klever has no shards");
  requireValid(isWithin(shard, 2 ** 32 - 1), "the shard", shard, "a whole number from 0 to 2^32 - 1");
}

export function checkBlock(block: Block): void {
  for (const field of ["timestampMs", "nonce", "round", "epoch"] as const) {
    checkU64(`the block's ${field}`, block[field]);
  }
  checkHex("the random seed", block.randomSeed);
}

export function checkTokenRecord({ id, issuer, decimals, asset }: TokenRecord, chain: ChainKind): void {
  const most = chain === "klever" ? 8 : 18;
  checkTokenName(id);
  checkAddress(issuer);
  requireValid(isWithin(decimals, most), `${id}'s number of decimals`, decimals, `from 0 to ${most}`);
  if (asset === undefined) return;
  for (const address of [asset.admin, asset.royaltiesReceiver, ...asset.roles.map(([holder]) => holder)])
    checkAddress(address);
  for (const hex of [asset.logo, ...asset.uris.flat()]) checkHex(`${id}'s logo or URI`, hex);
  for (const field of ["issuedAt", "initialSupply", "maxSupply", "minted", "burned"] as const)
    checkU64(`${id}'s ${field}`, asset[field]);
}

export function checkInstance(instance: TokenInstance): void {
  checkPayment(instance.token, instance.nonce, 0n);
  if (instance.creator !== undefined) checkAddress(instance.creator);
  requireValid(isWithin(instance.royalties, 10_000), "the royalty", instance.royalties, "from 0 to 10000");
  for (const field of ["name", "hash", "attributes"] as const) checkHex(`the ${field}`, instance[field]);
  for (const uri of instance.uris) checkHex("the URI", uri);
  checkHex("the media type", instance.mime ?? "");
  for (const amount of Object.values(instance.supply ?? {})) checkU64("the supply", amount);
}

function isWithin(value: number, most: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= most;
}
