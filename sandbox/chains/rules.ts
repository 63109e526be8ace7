import type { FailureKind } from "../errors.ts";
import type { CallType, Log, Payment, SentTransfer } from "../types.ts";
import type { World } from "../world/world.ts";

export interface Transfer extends SentTransfer {
  readonly type: CallType;
  /** EGLD that the sender received as call value earlier in this transaction. Built-in functions cannot see it. */
  readonly uncommitted?: bigint;
}

/** A contract need not be payable to receive money with a call, or a back transfer from a contract that it calls. */
export function needsPayable({ type, call }: Pick<Transfer, "type" | "call">): boolean {
  return call === undefined && type !== "TransferAndExecute" && type !== "BackTransfer";
}

/** Where the chains differ, apart from the host functions that only one of them has. */
export interface ChainRules {
  readonly returnCodes: Readonly<Record<FailureKind, number>>;
  /** Exports that only the VM may call, each with the name that the VM's error message uses. */
  readonly lifecycleFunctions: ReadonlyMap<string, string>;
  /** Storage keys that belong to the VM, and those that belong to the protocol. */
  readonly vmKeyPrefix: string;
  readonly protocolKeyPrefixes: readonly string[];
  isTokenId(id: string): boolean;
  isContract(world: World, address: string): boolean;
  /** Whether another account's storage is readable. If not, it reads as empty on MultiversX and fails on Klever. */
  canReadStorage(world: World, address: string): boolean;
  /** What a new contract's address is derived from, besides its creator and nonce. */
  addressSalt(world: World): Uint8Array;
  /** A transaction's payments, as the called contract sees them. */
  callValue(payments: readonly Payment[]): readonly Payment[];
  /** Moves a call value and returns the VM's logs of it. The caller rolls back after a failure. */
  transfer(world: World, transfer: Transfer): Log[];
  /** Like `transfer`, but through the chain's token functions, which treat "EGLD" as an ordinary token id. */
  transferTokens(world: World, transfer: Transfer): Log[];
}
