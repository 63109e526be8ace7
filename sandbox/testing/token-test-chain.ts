import { ESDT_SYSTEM_CONTRACT } from "../builtins/multiversx/checks.ts";
import { fromHex, fromName, fromUnsigned, toName } from "../bytes.ts";
import type { ChainKind, Outcome } from "../index.ts";
import { ALICE, OWNER, pay, TestChain } from "./fixtures.ts";
import { contract } from "./wat.ts";

export const ISSUE_COST = 5n * 10n ** 16n;

/** A string is encoded as text, unless it is 64 hex digits, which are encoded as an address. */
export type Value = string | number | bigint | Uint8Array;

export function encode(...values: Value[]): Uint8Array[] {
  return values.map((value) => {
    if (typeof value === "string") return /^[0-9a-f]{64}$/.test(value) ? fromHex(value) : fromName(value);
    return value instanceof Uint8Array ? value : fromUnsigned(BigInt(value));
  });
}

/** A successful outcome's results as text, or else its message. */
export function texts({ status, message, results }: Outcome): string[] | string {
  return status === 0 ? results.map(toName) : message;
}

/** Argument `index`, in a new buffer under the handle `index + 100`. */
export function argument(index: number): string {
  return `(block (result i32) (drop (mBufferGetArgument #${index} #${index + 100})) #${index + 100})`;
}

/** Puts the arguments from the second on into a list under the handle 50. It needs a local `$i`. */
export const LIST_OF_REST = `(drop (mBufferSetBytes #50 #0 #0)) (local.set $i #1)
  (block $end (loop $next (br_if $end (i32.ge_u (local.get $i) (getNumArguments)))
    (drop (mBufferGetArgument (local.get $i) (i32.add (local.get $i) #200)))
    (i32.store #0 (i32.shl (i32.add (local.get $i) #200) #24)) (drop (mBufferAppendBytes #50 #0 #4))
    (local.set $i (i32.add (local.get $i) #1)) (br $next)))`;

/** Calls the function that its first argument names on itself, with the rest. */
const CALL_SELF = `(local $i i32) ${LIST_OF_REST} (managedSCAddress #51)
  (drop (managedExecuteOnDestContext #100000000L #51 %0 ${argument(0)} #50 #52))`;

/** A test chain with a contract that calls built-in functions on itself. */
export class TokenTestChain extends TestChain {
  readonly contract: string;

  constructor(chain: ChainKind, endpoints: Record<string, string> = {}) {
    super(chain);
    this.contract = this.deploy(contract(chain, { callSelf: CALL_SELF, ...endpoints }), { payable: true });
    for (const address of [OWNER, ALICE]) this.world.setBalance(address, this.native, 0n, 10n * ISSUE_COST);
  }

  byContract(func: string, ...args: Value[]): Outcome {
    return this.call(this.contract, "callSelf", { args: encode(func, ...args) });
  }

  send(from: string, to: string, func: string, ...args: Value[]): Outcome {
    return this.call(to, func, { from, args: encode(...args) });
  }

  /** Issues a token as OWNER, paying the issue cost. */
  issue(func: string, ...args: Value[]): Outcome {
    return this.call(ESDT_SYSTEM_CONTRACT, func, {
      from: OWNER,
      args: encode(...args),
      payments: [pay("EGLD", ISSUE_COST)],
    });
  }

  manage(func: string, ...args: Value[]): Outcome {
    return this.send(OWNER, ESDT_SYSTEM_CONTRACT, func, ...args);
  }
}
