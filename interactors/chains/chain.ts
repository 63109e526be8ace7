import type { Address } from "../values/address.ts";
import type { ChainKind } from "../values/chain-kind.ts";
import type { Payment, TokenId, TokenInfo } from "../values/token.ts";
import type { SignerLike } from "../wallets/signer.ts";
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

/** What the transaction that deployed a contract installed. */
export interface DeploymentInfo {
  readonly hash: string;
  readonly codeHash: string;
  readonly flags: CodeFlags;
}

/** A log, with the transaction that wrote it. */
export interface PastLog extends Log {
  readonly hash: string;
  readonly time: bigint;
}

/** Runs just before a transaction is simulated, and throws to stop it. */
export type Guard = () => Promise<void>;

/** Hooks into each step of sending. An application uses it to ask for confirmation, and to resume after a crash. */
export interface Supervisor {
  /** Returns the transaction that was signed for this request before an interruption, to resume it instead of signing again. */
  recall?(sender: Address, request: TransactionRequest): Promise<SignedTransaction | undefined>;
  /** The nonce after the sender's last transaction, for a network that is slow to report it. */
  leastNonce?(sender: Address): Promise<bigint>;
  /** Throws to keep the transaction from being signed. */
  approve?(prepared: PreparedTransaction): Promise<void>;
  /** Stores the transaction. It is broadcast only once this has resolved. */
  keep?(signed: SignedTransaction, prepared: PreparedTransaction): Promise<void>;
  /** Called repeatedly while the transaction is pending. */
  waiting?(hash: string, waitedMs: number): void;
  /** Called with the receipt, or with the error if the transaction failed or was rejected and may be signed again. */
  ended?(hash: string, outcome: Receipt | RefusedError): Promise<void>;
}

/** The hooks for one transaction. */
export interface SendOptions {
  /** Skipped for a resumed transaction, which may already have changed the state that the guard checks. */
  readonly guard?: Guard;
  readonly supervisor?: Supervisor;
}

/** A network or a sandbox. Interactors use a chain only through this interface. */
export interface Chain {
  readonly kind: ChainKind;
  /** The network's name, for messages. */
  readonly network: string;
  /** What the network calls itself in transactions. */
  readonly chainId: string;
  readonly nativeToken: TokenInfo;

  /** The latest block's time in Unix milliseconds, which is what contracts go by. */
  now(): Promise<bigint>;
  /** In the token's smallest unit. `token` may be a ticker that only one token has. `nonce` is for a non-fungible or semi-fungible token. */
  balance(address: Address, token: TokenId, nonce?: bigint): Promise<bigint>;
  /** The balances of several nonces of one token, in the order asked, in as few requests as the chain allows. */
  balances(address: Address, token: TokenId, nonces: readonly bigint[]): Promise<bigint[]>;
  /** Every token that the account holds, except the native one. On Klever this needs an indexer. */
  holdings(address: Address): Promise<Payment[]>;
  /** Whether the token's issuer has frozen this account, so that it can neither send nor receive the token. */
  isFrozen(address: Address, token: TokenId): Promise<boolean>;
  /** `undefined` if there is no such token. */
  token(id: TokenId): Promise<TokenInfo | undefined>;
  /** Every token with this ticker. Anyone can issue one, so there may be many. */
  tokensWithTicker(ticker: string): Promise<TokenId[]>;
  /** `undefined` if the address holds no contract. */
  contract(address: Address): Promise<ContractInfo | undefined>;
  /**
   * Reads the transaction that deployed a contract. Without its `hash`, the indexer is asked for that. Returns
   * `undefined` if the transaction is not found, or did not deploy this contract.
   */
  deployment(contract: Address, hash?: string): Promise<DeploymentInfo | undefined>;
  /** Runs an endpoint without changing anything. Throws `RefusedError` if it reverts. The contract sees `caller`, or else itself. */
  query(
    contract: Address,
    endpoint: string,
    args: readonly Uint8Array[],
    caller?: Address,
  ): Promise<Uint8Array[]>;
  /** What a contract has logged, newest first. */
  logs(contract: Address, page?: PageRequest): Promise<Page<PastLog>>;

  /**
   * Prepares, signs and broadcasts, and resolves when the transaction and all that follows from it have
   * succeeded. Throws `RefusedError` if any step reverts or is rejected, and `UnfinishedError` if the outcome is unknown.
   */
  send(signer: SignerLike, request: TransactionRequest, options?: SendOptions): Promise<Receipt>;
  /**
   * Simulates a request, at no cost. Throws `RefusedError` if it would fail. The transaction gets the nonce that the
   * network reports, or `leastNonce` if that is higher. On MultiversX, `relayer` pays the fee.
   */
  prepare(
    sender: Address,
    request: TransactionRequest,
    leastNonce?: bigint,
    relayer?: Address,
  ): Promise<PreparedTransaction>;
  /**
   * Broadcasts a transaction once. Repeating that is safe. After a `RefusedError` this attempt had no effect, although
   * an earlier one may have. After a `NetworkError` it is unknown whether the network received it.
   */
  broadcast(transaction: SignedTransaction): Promise<void>;
  /** Looks a transaction up once, without waiting for it. */
  status(hash: string): Promise<TransactionStatus>;
}
