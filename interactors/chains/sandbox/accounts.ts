import { ADDRESS_BYTES, addressFromBytes } from "../../values/address.ts";
import { toUtf8 } from "../../values/bytes.ts";
import type { ChainKind } from "../../values/chain-kind.ts";
import { InputError } from "../../values/errors.ts";
import { quote } from "../../values/words.ts";
import type { Signer } from "../../wallets/signer.ts";

export const ACCOUNT_NAMES = ["owner", "alice", "bob", "carol"] as const;

export type AccountName = (typeof ACCOUNT_NAMES)[number];

/** Whole tokens of each kind that a funded account starts with. */
export const STARTING_TOKENS = 1_000_000n;

/**
 * An account that exists only in a sandbox. Its address is the one that a scenario writes as
 * `address:NAME`. Nobody has a key for it, so it cannot be used on a network by mistake.
 */
export function namedAccount(name: string, chain: ChainKind): Signer {
  if (!/^[a-z][a-z0-9-]{0,31}$/.test(name)) {
    throw new InputError(
      `${quote(name)} is not an account name: use up to 32 lower-case letters, digits and dashes`,
    );
  }
  return {
    address: addressFromBytes(toUtf8(name.padEnd(ADDRESS_BYTES, "_")), chain),
    async sign({ transaction }): Promise<Uint8Array> {
      if (transaction.sandbox !== true) throw new InputError(`${name} is a sandbox account, and has no key`);
      return new Uint8Array();
    },
  };
}
