import { UnsupportedError } from "../errors.ts";
import type { ChainKind } from "../types.ts";
import type { Call, Execution } from "../vm/execution.ts";
import { BUILT_IN_FUNCTIONS } from "../wasm/reserved-names.ts";

export function isBuiltIn(chain: ChainKind, func: string): boolean {
  return BUILT_IN_FUNCTIONS[chain].has(func);
}

/**
 * Runs a built-in function and returns its results, or throws a `VmFailure`; the caller rolls back.
 * The functions that transfer tokens never come here: they can go on to call a contract, so `vm/` runs them.
 */
export function runBuiltIn(_execution: Execution, call: Call): Uint8Array[] {
  throw new UnsupportedError(`a call to the built-in function ${call.func}`);
}
