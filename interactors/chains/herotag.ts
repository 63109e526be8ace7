import { keccak_256 } from "@noble/hashes/sha3.js";
import { ADDRESS_BYTES, type Address, addressFromBytes } from "../values/address.ts";
import { toUtf8 } from "../values/bytes.ts";
import { InputError } from "../values/errors.ts";
import type { Chain } from "./chain.ts";
import { RefusedError } from "./errors.ts";

export function isHerotag(text: string): boolean {
  return text.trim().startsWith("@");
}

/**
 * Finds the address of a MultiversX herotag, such as `@alice`, in the network's name service. Throws `InputError` if
 * nobody has it. Show the address before you pay it, since a herotag with a typo may belong to someone else.
 */
export async function resolveHerotag(chain: Chain, herotag: string): Promise<Address> {
  const [, name] = /^@?([a-z0-9]{3,25})(\.elrond)?$/.exec(herotag.trim().toLowerCase()) ?? [];
  if (chain.kind !== "multiversx") throw new InputError("only MultiversX has herotags");
  if (name === undefined) throw new InputError("a herotag is an @ and 3 to 25 letters or digits");
  const full = toUtf8(`${name}.elrond`);
  const [found] = await chain.query(await nameContract(full), "resolve", [full]).catch((cause: unknown) => {
    if (!(cause instanceof RefusedError)) throw cause;
    throw new InputError(`@${name} cannot be resolved, as ${chain.network} has no name service`, { cause });
  });
  if (found?.length === ADDRESS_BYTES && found.some(Boolean)) return addressFromBytes(found, chain.kind);
  throw new InputError(`nobody has the herotag @${name} on ${chain.network}`);
}

/** The name service is 256 contracts from the genesis block. The last byte of a name's hash chooses one. */
export async function nameContract(name: Uint8Array): Promise<Address> {
  const deployer = new Uint8Array(ADDRESS_BYTES).fill(1);
  deployer.set([0, keccak_256(name).at(-1) ?? 0], ADDRESS_BYTES - 2);
  return (await import("./multiversx/encoding.ts")).contractAddress(
    addressFromBytes(deployer, "multiversx"),
    0n,
  );
}
