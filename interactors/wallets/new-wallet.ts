import { randomBytes } from "@noble/hashes/utils.js";
import type { Address } from "../values/address.ts";
import type { ChainKind } from "../values/chain-kind.ts";
import { InputError } from "../values/errors.ts";
import { SEED_BYTES } from "./key-file.ts";
import { keySigner } from "./key-signer.ts";
import { toKeystore } from "./keystore.ts";
import { newMnemonic, parseMnemonic } from "./mnemonic.ts";
import { toPem } from "./pem.ts";
import type { WalletFormat } from "./wallet.ts";

/** A key that was just made. */
export interface NewWallet {
  readonly address: Address;
  /** The content of its key file. Unless it is a keystore, this is the secret itself. */
  readonly text: string;
}

/** A random key. A keystore needs a password, and the other formats cannot have one. */
export async function newWallet(
  chain: ChainKind,
  format: WalletFormat,
  password?: string,
): Promise<NewWallet> {
  if (format !== "keystore" && password !== undefined) {
    throw new InputError(`only a keystore has a password: a new ${format} file is not encrypted`);
  }
  if (format === "mnemonic") {
    const phrase = newMnemonic();
    const { address } = keySigner(parseMnemonic(phrase, "the new mnemonic")(chain, 0), chain);
    return { address, text: `${phrase}\n` };
  }
  const seed = randomBytes(SEED_BYTES);
  const { address } = keySigner(seed, chain);
  if (format === "pem") return { address, text: toPem(seed, chain) };
  if (!password) throw new InputError("a keystore's password cannot be empty");
  return { address, text: await toKeystore(seed, chain, password) };
}
