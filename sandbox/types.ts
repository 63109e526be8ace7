// An address is 64 lower-case hex digits throughout the sandbox.

export type ChainKind = "multiversx" | "klever";

export interface SandboxOptions {
  /**
   * False gives MultiversX's VM as its scenario runner has it, with no node around it: no system contracts,
   * no built-in function for a transaction's own call, and that runner's addresses for new contracts.
   */
  readonly systemContracts?: boolean;
}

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

/** What a contract can ask about the transaction that it runs in. */
export interface TransactionContext {
  /** 32 bytes in hex; zeros by default. */
  readonly hash?: string | undefined;
  /**
   * The gas for executing it, without what a network charges for the transaction's data. By default it gets the most
   * that MultiversX allows, and runs again without a limit if that is too little. On Klever it is only what
   * `getGasLeft` answers.
   */
  readonly gasLimit?: bigint | undefined;
  /** MultiversX's "v3", "v4" or "dummy". The default is "v4". */
  readonly gasSchedule?: string | undefined;
}

export interface DeployTransaction extends TransactionContext {
  readonly kind: "deploy";
  readonly from: string;
  readonly code: Uint8Array;
  readonly flags: CodeFlags;
  readonly args: readonly Uint8Array[];
  readonly payments: readonly Payment[];
}

export interface UpgradeTransaction extends Omit<DeployTransaction, "kind"> {
  readonly kind: "upgrade";
  readonly to: string;
}

export interface CallTransaction extends TransactionContext {
  readonly kind: "call";
  readonly from: string;
  readonly to: string;
  readonly func: string;
  readonly args: readonly Uint8Array[];
  readonly payments: readonly Payment[];
}

export interface TransferTransaction extends TransactionContext {
  readonly kind: "transfer";
  readonly from: string;
  readonly to: string;
  readonly payments: readonly Payment[];
}

export type Transaction = DeployTransaction | UpgradeTransaction | CallTransaction | TransferTransaction;

export interface Query extends TransactionContext {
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

export type TraceStep =
  | {
      readonly kind: "call";
      readonly from: string;
      readonly to: string;
      readonly func: string;
      readonly args: readonly Uint8Array[];
      readonly payments: readonly Payment[];
    }
  | {
      readonly kind: "return";
      readonly status: number;
      readonly message: string;
      readonly results: readonly Uint8Array[];
      /** On MultiversX, including that of the calls that it made. */
      readonly gasUsed?: bigint;
    }
  | {
      readonly kind: "storage";
      readonly address: string;
      readonly key: Uint8Array;
      readonly value: Uint8Array;
    }
  | { readonly kind: "transfer"; readonly from: string; readonly to: string; readonly payment: Payment }
  | { readonly kind: "log"; readonly log: Log };

/**
 * A transaction's own call and return have depth 0, and what happens between them is one deeper.
 * A failed call's events stay in the trace, although they were undone.
 */
export type TraceEvent = TraceStep & { readonly depth: number };

export interface RunOptions {
  readonly trace?: boolean;
}

/** The VM's name for the type of a transfer or call, as it appears in logs. */
export type CallType =
  | "DirectCall"
  | "TransferAndExecute"
  | "BackTransfer"
  | "ExecuteOnDestContext"
  | "ExecuteOnSameContext"
  | "AsyncCall"
  | "AsyncCallback"
  | "DeploySmartContract"
  | "DeployFromSource"
  | "UpgradeFromSource";

export interface SentTransfer {
  readonly type?: CallType;
  readonly from: string;
  readonly to: string;
  readonly payments: readonly Payment[];
  /** The receiver's function that the money is for. */
  readonly call?: NamedCall;
  /** Set if the transfer was made by calling a built-in function explicitly. */
  readonly builtIn?: NamedCall;
  /** The receiver is in another shard, so it is neither checked nor credited yet. */
  readonly crossShard?: boolean;
}

export interface NamedCall {
  readonly func: string;
  readonly args: readonly Uint8Array[];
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
  /** On MultiversX. A transaction that fails uses its whole limit. */
  readonly gasUsed?: bigint;
  /** On MultiversX: what freeing storage earned. No network pays it. */
  readonly gasRefund?: bigint;
  /** On Klever: a contract read the gas left and got its limit, so the outcome on a real chain may differ. */
  readonly readGas?: true;
  /** A contract read something of a block other than its time. */
  readonly readBlock?: true;
  /** On the standalone VM: the payments and calls that contracts sent, in order. Their bytes must not be modified. */
  readonly sent?: readonly SentTransfer[];
  /** Present only if the `trace` option was set. */
  readonly trace?: TraceEvent[];
}
