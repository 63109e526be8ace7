import { keccak_256 } from "@noble/hashes/sha3.js";
import { concatBytes } from "@noble/hashes/utils.js";
import { fromHex, toHex } from "../bytes.ts";

const CONTRACT_PREFIX = "00".repeat(8);
const WASM_VM = "0500";

export function isContractAddress(address: string): boolean {
  return address.startsWith(CONTRACT_PREFIX);
}

export function isWasmAddress(address: string): boolean {
  return address.startsWith(CONTRACT_PREFIX + WASM_VM);
}

/** The address that MultiversX's scenario runner gives a contract that has no `newAddresses` entry. */
export function mockContractAddress(creator: string, nonce: bigint): string {
  const lastByte = (nonce & 0xffn).toString(16).padStart(2, "0");
  return `${CONTRACT_PREFIX}${WASM_VM}11111111${creator.slice(0, 30)}${lastByte}${creator.slice(60)}`;
}

/** The address ends with the same bytes as its creator's, which on MultiversX puts both in the same shard. */
export function deriveContractAddress(creator: string, nonce: bigint, salt: Uint8Array): string {
  const nonceBytes = new Uint8Array(8);
  new DataView(nonceBytes.buffer).setBigUint64(0, nonce, true);
  const hash = toHex(keccak_256(concatBytes(fromHex(creator), nonceBytes, salt)));
  return CONTRACT_PREFIX + WASM_VM + hash.slice(20, 60) + creator.slice(60);
}
