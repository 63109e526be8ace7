import { fail, UnsupportedError, VmFailure } from "../errors.ts";
import { runAsyncCalls } from "./async.ts";
import type { Call } from "./call.ts";
import type { Execution } from "./execution.ts";
import { NOT_ENOUGH_GAS } from "./gas-bound.ts";
import { programFor } from "./program.ts";

/** The maximum call depth, including the transaction's own call. */
const MAX_DEPTH = 10;

/** Runs a function of the code at an address, if the VM lets it be called, and then its asynchronous calls. */
export function runContract(execution: Execution, call: Call): Uint8Array[] {
  const { world, rules } = execution;
  const address = call.library?.address ?? call.to;
  const { code, codeHash } = call.install ?? world.account(address) ?? {};
  if (code === undefined || codeHash === undefined) {
    throw new VmFailure(
      "contractNotFound",
      "invalid contract code (not found)",
      `${address} holds no contract`,
    );
  }
  if (execution.standaloneVm && world.shard(address) !== 0) {
    throw new UnsupportedError("a contract outside shard 0, which the bare VM cannot find");
  }
  if (call.gas !== undefined && call.gas <= (call.install ? 0n : execution.gasBound.codeCost(code))) {
    throw new VmFailure(
      "outOfGas",
      NOT_ENOUGH_GAS,
      `${address} was called with ${call.gas} gas, too little to start`,
    );
  }
  if (execution.depth > MAX_DEPTH) fail("execution failed (max instances reached)");
  const program = programFor(code, codeHash, world.chain);
  const forbidden = call.install || call.callback ? undefined : rules.lifecycleFunctions.get(call.func);
  if (forbidden)
    throw new VmFailure("userError", `invalid function (calling ${forbidden}() directly is forbidden)`);
  if (call.func === "" && execution.depth === 1) throw new VmFailure("userError", "invalid function");
  const output = program.run(execution, call);
  // The VM rejects async calls during a deploy or upgrade. Those of a same-context call are run by its caller.
  if (output.asyncCalls.length > 0 && !call.library) runAsyncCalls(execution, call, output);
  return output.results;
}
