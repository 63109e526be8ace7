// An address is 64 lower-case hex digits throughout the sandbox.

export type ChainKind = "multiversx" | "klever";

export interface Payment {
  /** A token's id, or "EGLD" or "KLV" for the native one. */
  readonly token: string;
  readonly nonce: bigint;
  readonly amount: bigint;
}

export interface CodeFlags {
  readonly upgradeable: boolean;
  readonly readable: boolean;
  readonly payable: boolean;
  readonly payableByContracts: boolean;
}

export interface DeployTransaction {
  readonly kind: "deploy";
  readonly from: string;
  readonly code: Uint8Array;
  readonly flags: CodeFlags;
  readonly args: readonly Uint8Array[];
  readonly payments: readonly Payment[];
}

export interface UpgradeTransaction {
  readonly kind: "upgrade";
  readonly from: string;
  readonly to: string;
  readonly code: Uint8Array;
  readonly flags: CodeFlags;
  readonly args: readonly Uint8Array[];
  readonly payments: readonly Payment[];
}

export interface CallTransaction {
  readonly kind: "call";
  readonly from: string;
  readonly to: string;
  readonly func: string;
  readonly args: readonly Uint8Array[];
  readonly payments: readonly Payment[];
}

export interface TransferTransaction {
  readonly kind: "transfer";
  readonly from: string;
  readonly to: string;
  readonly payments: readonly Payment[];
}

export type Transaction = DeployTransaction | UpgradeTransaction | CallTransaction | TransferTransaction;

export interface Query {
  readonly to: string;
  readonly func: string;
  readonly args: readonly Uint8Array[];
  /** The caller that the contract sees: by default the contract itself. */
  readonly from?: string;
}

export interface Log {
  readonly address: string;
  /** The endpoint that wrote the log, or the VM's name for a transfer. An event's name is its first topic. */
  readonly identifier: string;
  readonly topics: Uint8Array[];
  readonly data: Uint8Array[];
}

export interface Outcome {
  /** 0 for success, or else the return code of the chain's VM. */
  readonly status: number;
  readonly message: string;
  /** The cause, where the VM's own message hides it: why code is invalid, or what trapped. */
  readonly detail?: string;
  readonly results: Uint8Array[];
  readonly logs: Log[];
  readonly newAddress?: string;
}
