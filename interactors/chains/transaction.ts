import type { Address } from "../values/address.ts";
import type { Payment } from "../values/token.ts";
import type { Signer } from "../wallets/signer.ts";

/** What a contract allows. They are set when it is deployed or upgraded. */
export interface CodeFlags {
  /** Whether the owner can replace the code, and so take whatever the contract holds. */
  readonly upgradeable: boolean;
  /** Whether other contracts, such as an external view, can read its storage. */
  readonly readable: boolean;
  readonly payable: boolean;
  readonly payableByContracts: boolean;
}

interface Invocation {
  readonly args: readonly Uint8Array[];
  readonly payments: readonly Payment[];
}

interface Code {
  readonly code: Uint8Array;
  readonly flags: CodeFlags;
}

/** What a sender wants done. The chain adds nonce, fee and encoding. */
export type TransactionRequest =
  | ({ readonly kind: "deploy" } & Code & Invocation)
  | ({ readonly kind: "upgrade"; readonly to: Address } & Code & Invocation)
  | ({ readonly kind: "call"; readonly to: Address; readonly endpoint: string } & Invocation)
  | { readonly kind: "transfer"; readonly to: Address; readonly payments: readonly Payment[] };

/** A contract's event has its name in the first topic, and the endpoint that was running as `identifier`. */
export interface Log {
  readonly address: Address;
  readonly identifier: string;
  readonly topics: readonly Uint8Array[];
  readonly data: readonly Uint8Array[];
}

/** What MultiversX's sandbox counted for a transaction. It charges none of it. */
export interface GasEstimate {
  /** The gas that running it used, under gas schedule v4. A network also charges for the transaction's data. */
  readonly used: bigint;
  /** An estimate of the whole fee on mainnet, in the smallest unit of EGLD. */
  readonly estimatedFee: bigint;
  /** Set if it needs more gas than a network allows a transaction. */
  readonly warning?: string;
}

/** What a transaction that succeeds gives back. */
export interface Effects {
  readonly results: readonly Uint8Array[];
  readonly logs: readonly Log[];
  /** In the native token's smallest unit. */
  readonly fee: bigint;
  /** Only in MultiversX's sandbox. */
  readonly gas?: GasEstimate;
}

/** A transaction that succeeded, with all that followed from it. */
export interface Receipt extends Effects {
  readonly hash: string;
  /** The new contract, after a deploy. */
  readonly deployed?: Address;
}

/** Who sent a transaction, and what it asked for. */
export interface Origin {
  readonly sender: Address;
  /** Absent for a deploy. */
  readonly to?: Address;
  /** `init` for a deploy and `upgrade` for an upgrade. Absent for a transfer. */
  readonly endpoint?: string;
}

/** How far a transaction has come. */
export type TransactionStatus =
  /** The network has not heard of it. For one that was just sent, that is a form of pending. */
  | { readonly state: "unknown" }
  /** It, or something that follows from it, has not run yet. */
  | { readonly state: "pending" }
  | { readonly state: "succeeded"; readonly origin: Origin; readonly receipt: Receipt }
  /** It, or something that followed from it, failed. `logs` are those of the steps that stand. */
  | {
      readonly state: "failed";
      readonly origin: Origin;
      readonly reason: string;
      readonly logs?: readonly Log[];
      /** What it cost all the same, if the network says. */
      readonly fee?: bigint;
      /** Set if the call itself took effect, and only something that it started failed. It describes that step. */
      readonly laterStep?: string;
    };

/** A request that passed a simulation. Nothing is spent until it is signed and broadcast. */
export interface PreparedTransaction {
  readonly sender: Address;
  readonly request: TransactionRequest;
  readonly nonce: bigint;
  /** What the simulation gave. Its `fee` is the most that can be charged. */
  readonly expected: Effects;
  /** Set where the simulation tells only that it succeeds, so that `expected` has no results and no logs. */
  readonly blind?: boolean;
  /** What a Klever token's issuer charges the sender on top of the payments. */
  readonly royalties?: readonly Payment[];
  /** Set for a guarded account: who must co-sign. */
  readonly guardian?: Address;
  /** Who pays the fee in place of the sender. */
  readonly relayer?: Address;
  /** On a MultiversX network: the transaction as sdk-core and mxpy write it, for signing elsewhere. */
  readonly unsigned?: Readonly<Record<string, unknown>>;
  /** Signs it, without broadcasting it. */
  sign(signer: Signer): Promise<SignedTransaction>;
}

/** What a request does, in a word, for messages. */
export function actionOf(request: TransactionRequest): string {
  return request.kind === "call" ? request.endpoint : request.kind;
}

/** Plain data, so that it can be saved before it is broadcast. */
export interface SignedTransaction {
  readonly hash: string;
  /** The transaction in the form that its network takes. */
  readonly payload: string;
}

/** A MultiversX transaction that another program signed. */
export interface ImportedTransaction extends SignedTransaction {
  readonly chainId: string;
  readonly origin: Origin;
  readonly nonce: bigint;
  /** As they stand in the transaction: `value` in decimal, and `data` in base64. */
  readonly fields: { readonly receiver: string; readonly value: string; readonly data: string };
}
