import { EMPTY, toHex, toName, toUnsigned } from "../bytes.ts";
import type { Call } from "../vm/call.ts";
import type { Execution } from "../vm/execution.ts";

/** Returns the call's results, if it has any. */
export type BuiltIn = (execution: Execution, call: Call) => Uint8Array[] | undefined;

/** Built-in functions, keyed by function name. */
export type BuiltIns = Readonly<Record<string, BuiltIn>>;

/** Arguments by position. One that is missing reads as empty. */
export class Arguments {
  readonly all: readonly Uint8Array[];

  constructor(args: readonly Uint8Array[]) {
    this.all = args;
  }

  bytes(index: number): Uint8Array {
    return this.all[index] ?? EMPTY;
  }

  text(index: number): string {
    return toName(this.bytes(index));
  }

  hex(index: number): string {
    return toHex(this.bytes(index));
  }

  amount(index: number): bigint {
    return toUnsigned(this.bytes(index));
  }

  /** Returns the low 64 bits. Both chains ignore the higher bits of a nonce. */
  u64(index: number): bigint {
    return toUnsigned(this.bytes(index).slice(-8));
  }

  i64(index: number): bigint {
    return BigInt.asIntN(64, this.u64(index));
  }

  u32(index: number): number {
    return Number(BigInt.asUintN(32, this.u64(index)));
  }

  flag(index: number): boolean {
    return this.u64(index) !== 0n;
  }

  address(index: number): string | undefined {
    return this.bytes(index).length === 32 ? this.hex(index) : undefined;
  }
}
