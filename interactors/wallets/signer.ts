import { type Address, parseAddress, type SdkAddress } from "../values/address.ts";
import type { ChainKind } from "../values/chain-kind.ts";
import { InputError } from "../values/errors.ts";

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
  /** Co-signs if the account is guarded (2FA) on MultiversX. It gets the same request, after `sign` has resolved. */
  readonly guardian?: { sign(request: SigningRequest): Promise<Uint8Array> };
  /** Pays the fees on MultiversX. It must be in the same shard. */
  readonly relayer?: Signer;
  /** Set for a Ledger, which on MultiversX signs a transaction's hash. The transaction then says so in its options. */
  readonly signsHash?: boolean;
}

/** An `Account` of `@multiversx/sdk-core`. */
export interface SdkAccount {
  readonly address: SdkAddress;
  sign(bytes: Uint8Array): Promise<Uint8Array>;
}

/** What every method that sends a transaction accepts. */
export type SignerLike = Signer | SdkAccount;

export function toSigner(signer: SignerLike): Signer {
  if (typeof signer?.sign !== "function") {
    const given =
      typeof signer === "string"
        ? "an address"
        : signer instanceof Promise
          ? "a promise: add `await`"
          : String(signer);
    throw new InputError(`a signer is needed, such as a wallet, and not ${given}`);
  }
  if (!isSdkAccount(signer)) return signer;
  return { address: parseAddress(signer.address), sign: ({ bytes }) => signer.sign(bytes) };
}

function isSdkAccount(signer: SignerLike): signer is SdkAccount {
  return typeof signer.address === "object";
}

/**
 * Returns the same signer with a guardian, which co-signs for a guarded (2FA) account on MultiversX.
 * @example
 * await campaign.fund(withGuardian(alice, bob), 5n);
 */
export function withGuardian(signer: SignerLike, guardian: SignerLike): Signer {
  return { ...copyOf(signer), guardian: toSigner(guardian) };
}

/**
 * Returns the same signer with a relayer, which pays its fees on MultiversX. The two must be in the same shard.
 * @example
 * await campaign.fund(withRelayer(alice, owner), 5n);
 */
export function withRelayer(signer: SignerLike, relayer: SignerLike): Signer {
  return { ...copyOf(signer), relayer: toSigner(relayer) };
}

/** Spreading would lose the methods of a signer that is an instance of a class. */
function copyOf(given: SignerLike): Signer {
  const signer = toSigner(given);
  const { address, guardian, relayer, signsHash } = signer;
  return {
    address,
    guardian,
    relayer,
    signsHash,
    sign: (request) => signer.sign(request),
    beforeSend: signer.beforeSend?.bind(signer),
  };
}

/** Returns the same signer with `check` as its `beforeSend`. */
export function withCheck(signer: Signer, check: () => Promise<void>): Signer {
  return { ...copyOf(signer), beforeSend: check };
}
