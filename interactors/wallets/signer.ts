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
}
