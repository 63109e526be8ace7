import type { SigningRequest } from "../../../interactors/chains.ts";
import { CommonwheelError } from "../../../interactors/values.ts";

/** One provider, loaded. `signal` says that the page has stopped waiting, so that the wallet's prompt can be closed. */
export interface Wallet {
  /** Resolves to the wallet's address, unchecked. `known` is the one of an earlier visit, which need not be asked for. */
  connect(signal: AbortSignal, known: string | undefined, show: (prompt: Prompt) => void): Promise<string>;
  sign(address: string, request: SigningRequest, signal: AbortSignal): Promise<Uint8Array>;
  disconnect(address: string, signal: AbortSignal): Promise<void>;
  /** Set for a Ledger. */
  readonly signsHash?: boolean;
  /** For a wallet that reports a change of account. */
  watch?(changed: (address: string) => void): void;
}

/** What a wallet needs the visitor to see or choose while it connects. */
export type Prompt =
  | { readonly kind: "pairing"; readonly uri: string }
  | { readonly kind: "accounts"; readonly addresses: readonly string[]; choose(index: number): void };

export class WalletError extends CommonwheelError {
  override name = "WalletError";
}

export const NOT_CONNECTED = "the wallet did not connect: it is locked, or the request was declined";
export const NOT_SIGNED = "the wallet did not sign: it is locked, or the request was declined";
export const OTHER_ACCOUNT = "the wallet is now on another account: switch it back, or connect it again";

/** A wallet asks a guarded account for its 2FA code itself, and returns both signatures for the one request. */
export const GUARDIAN_SIGNATURES = new WeakMap<SigningRequest, Uint8Array>();
