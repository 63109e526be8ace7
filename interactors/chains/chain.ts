import type { Address } from "../values/address.ts";
import type { ChainKind } from "../values/chain-kind.ts";
import type { TokenId, TokenInfo } from "../values/token.ts";
import type { Signer } from "../wallets/signer.ts";
import type { Page, PageRequest } from "./page.ts";
import type {
  CodeFlags,
  Log,
  PreparedTransaction,
  Receipt,
  SignedTransaction,
  TransactionRequest,
  TransactionStatus,
} from "./transaction.ts";

export interface ContractInfo {
  readonly owner: Address;
  /** BLAKE2b-256 of the code, in hex. */
  readonly codeHash: string;
  readonly flags: CodeFlags;
}

/** A log, with the transaction that wrote it. */
export interface PastLog extends Log {
  readonly hash: string;
  readonly time: bigint;
}

/** Checks, just before a transaction is prepared, that it is worth sending, and throws if not. */
export type Guard = () => Promise<void>;

/** A network or a sandbox. Interactors know no more of a chain than this. */
export interface Chain {
  readonly kind: ChainKind;
  /** The network's name, for messages. */
  readonly network: string;
  readonly nativeToken: TokenInfo;

  /** The latest block's time in Unix milliseconds, which is what contracts go by. */
  now(): Promise<bigint>;
  balance(address: Address, token: TokenId, nonce?: bigint): Promise<bigint>;
  isFrozen(address: Address, token: TokenId): Promise<boolean>;
  /** `undefined` if there is no such token. */
  token(id: TokenId): Promise<TokenInfo | undefined>;
  /** Every token with this ticker. Anyone can issue one, so there may be many. */
  tokensWithTicker(ticker: string): Promise<TokenId[]>;
  /** `undefined` if the address holds no contract. */
  contract(address: Address): Promise<ContractInfo | undefined>;
  /** Runs an endpoint without changing anything. A revert is a `RefusedError`. */
  query(contract: Address, endpoint: string, args: readonly Uint8Array[]): Promise<Uint8Array[]>;
  /** What a contract has logged, newest first. */
  logs(contract: Address, page?: PageRequest): Promise<Page<PastLog>>;

  /**
   * Runs `guard`, then prepares, signs and broadcasts, and resolves when the transaction and all that follows from
   * it have succeeded. A refusal at any step is a `RefusedError`.
   */
  send(signer: Signer, request: TransactionRequest, guard?: Guard): Promise<Receipt>;
  /** Simulates a request. One that would fail is a `RefusedError`, and costs nothing. */
  prepare(sender: Address, request: TransactionRequest): Promise<PreparedTransaction>;
  /** Hands a transaction to the network. Doing so twice has the effect of once. */
  broadcast(transaction: SignedTransaction): Promise<void>;
  status(hash: string): Promise<TransactionStatus>;
}
