import type { Address } from "../values/address.ts";
import type { ChainKind } from "../values/chain-kind.ts";

/** A transaction that awaits its signature, in the two forms that signers take. */
export interface SigningRequest {
  readonly chain: ChainKind;
  /** The exact bytes that an Ed25519 key signs. */
  readonly bytes: Uint8Array;
  /** The same transaction in the JSON form of its chain, for a wallet that shows it before signing. */
  readonly transaction: Readonly<Record<string, unknown>>;
}

/** Whoever can sign for an address: a key file, a browser wallet or a device. */
export interface Signer {
  readonly address: Address;
  /** Resolves to the signature, or rejects if the holder declines. */
  sign(request: SigningRequest): Promise<Uint8Array>;
  /** Runs before each new transaction is simulated, and throws to stop it. A resumed transaction skips it. */
  beforeSend?(): Promise<void>;
}

/** Returns the same signer with `check` as its `beforeSend`. */
export function withCheck(signer: Signer, check: () => Promise<void>): Signer {
  return { address: signer.address, sign: (request) => signer.sign(request), beforeSend: check };
}
