import type { FailureKind } from "../errors.ts";
import type { Log, Payment } from "../types.ts";
import type { World } from "../world/world.ts";

/** The VM's word for how money or a call travelled, which its logs repeat. */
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

interface NamedCall {
  readonly func: string;
  readonly args: readonly Uint8Array[];
}

export interface Transfer {
  readonly from: string;
  readonly to: string;
  readonly payments: readonly Payment[];
  readonly type: CallType;
  /** The receiver's function that the money is for. */
  readonly call?: NamedCall;
  /** The built-in function as it was called by name, if it was. */
  readonly builtIn?: NamedCall;
  /** The part of the sender's EGLD that came as a plain value in this transaction: built-in functions cannot see it. */
  readonly unsettled?: bigint;
}

/** Any contract can receive money that comes with a call, or back from a contract that it is calling. */
export function needsPayable({ type, call }: Pick<Transfer, "type" | "call">): boolean {
  return call === undefined && type !== "TransferAndExecute" && type !== "BackTransfer";
}

/** Where the chains differ, apart from the host functions that only one of them has. */
export interface ChainRules {
  readonly returnCodes: Readonly<Record<FailureKind, number>>;
  /** Exports that the VM runs itself and that no call may name, with the name that its refusal uses. */
  readonly lifecycleFunctions: ReadonlyMap<string, string>;
  /** Storage keys that belong to the VM, and those that belong to the protocol. */
  readonly vmKeyPrefix: string;
  readonly protocolKeyPrefixes: readonly string[];
  isTokenId(id: string): boolean;
  isContract(world: World, address: string): boolean;
  /** Whether another account's storage shows, or reads as empty. Klever fails instead. */
  canReadStorage(world: World, address: string): boolean;
  /** What a new contract's address is derived from, besides its creator and nonce. */
  addressSalt(world: World): Uint8Array;
  /** A transaction's payments, as the called contract sees them. */
  callValue(payments: readonly Payment[]): readonly Payment[];
  /** Moves a call value and returns the VM's logs of it. The caller rolls back after a failure. */
  transfer(world: World, transfer: Transfer): Log[];
  /** The same through the chain's token functions, to which "EGLD" is a name like any other. */
  transferTokens(world: World, transfer: Transfer): Log[];
}
