import type { Address } from "../values/address.ts";
import type { ChainKind } from "../values/chain-kind.ts";
import type { TokenId, TokenInfo } from "../values/token.ts";
import type { Signer } from "../wallets/signer.ts";
import type { RefusedError } from "./errors.ts";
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

/** What a chain knows of a deployed contract. */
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

/** Has a say in each step of sending. It is how an application asks first, and survives a crash without paying twice. */
export interface Supervisor {
  /** The transaction that was signed for this request before an interruption. It is seen through, and no other signed. */
  recall?(sender: Address, request: TransactionRequest): Promise<SignedTransaction | undefined>;
  /** The nonce after the sender's last transaction, for a network that is slow to report it. */
  leastNonce?(sender: Address): Promise<bigint>;
  /** Throws to keep the transaction from being signed. */
  approve?(prepared: PreparedTransaction): Promise<void>;
  /** Stores the transaction. It is broadcast only once this has resolved. */
  keep?(signed: SignedTransaction, prepared: PreparedTransaction): Promise<void>;
  waiting?(hash: string, waitedMs: number): void;
  /** The transaction has ended: it succeeded, or else it failed or was turned away, and may be signed anew. */
  ended?(hash: string, outcome: Receipt | RefusedError): Promise<void>;
}

/** Who has a say in one transaction. */
export interface SendOptions {
  /** Skipped for a transaction that the supervisor recalls, as that may already have changed what it checks. */
  readonly guard?: Guard;
  readonly supervisor?: Supervisor;
}

/** A network or a sandbox. Interactors know no more of a chain than this. */
export interface Chain {
  readonly kind: ChainKind;
  /** The network's name, for messages. */
  readonly network: string;
  /** What the network calls itself in transactions. */
  readonly chainId: string;
  readonly nativeToken: TokenInfo;

  /** The latest block's time in Unix milliseconds, which is what contracts go by. */
  now(): Promise<bigint>;
  balance(address: Address, token: TokenId, nonce?: bigint): Promise<bigint>;
  /** The balances of several nonces of one token, in the order asked, in as few requests as the chain allows. */
  balances(address: Address, token: TokenId, nonces: readonly bigint[]): Promise<bigint[]>;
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
   * Prepares, signs and broadcasts, and resolves when the transaction and all that follows from it have
   * succeeded. A refusal at any step is a `RefusedError`, and an end that was not seen an `UnfinishedError`.
   */
  send(signer: Signer, request: TransactionRequest, options?: SendOptions): Promise<Receipt>;
  /**
   * Simulates a request. One that would fail is a `RefusedError`, and costs nothing. It gets the nonce that the
   * network reports, or `leastNonce` if that is higher.
   */
  prepare(sender: Address, request: TransactionRequest, leastNonce?: bigint): Promise<PreparedTransaction>;
  /**
   * Hands a transaction to the network, in one try. Doing so twice has the effect of once. After a `RefusedError`
   * this try did nothing, though an earlier one may have; after a `NetworkError` nobody knows.
   */
  broadcast(transaction: SignedTransaction): Promise<void>;
  status(hash: string): Promise<TransactionStatus>;
}
