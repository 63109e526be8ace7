import type { AccountName } from "../../interactors/chains/sandbox/accounts.ts";
import type { ChainKind } from "../../interactors/values/chain-kind.ts";
import type { TokenId } from "../../interactors/values/token.ts";

/** A network that a test started on loopback. */
export interface TestNetwork {
  readonly kind: ChainKind;
  readonly url: string;
  /** Each funded account's 32-byte Ed25519 seed. */
  readonly seeds: Readonly<Record<AccountName, Uint8Array>>;
  /** A six-decimal token that every funded account holds. */
  readonly testToken: TokenId;
  /** Moves the clock forward by at least this much. */
  advance(milliseconds: bigint): Promise<void>;
  stop(): Promise<void>;
}
