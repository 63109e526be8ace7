import { beforeStart, fail, UnsupportedError, VmFailure } from "../errors.ts";
import { outOfGas } from "../gas/gas.ts";
import type { Prices } from "../gas/schedules.ts";
import { runAsyncCalls } from "./async.ts";
import type { Call } from "./call.ts";
import type { Execution } from "./execution.ts";
import { programFor } from "./program.ts";

/** The maximum call depth, including the transaction's own call. */
const MAX_DEPTH = 10;

/** Runs a function of the code at an address, if the VM lets it be called, and then its asynchronous calls. */
export function runContract(execution: Execution, call: Call): Uint8Array[] {
  const { world, rules, gas } = execution;
  const forbidden = call.install || call.callback ? undefined : rules.lifecycleFunctions.get(call.func);
  if (call.func === "init" && forbidden && execution.depth > 1) throw beforeStart(forbiddenCall(forbidden));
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
  const price = startingPrice(gas.prices, call, code.length);
  if (price > gas.left() || call.gas === 0n)
    throw outOfGas(`the call has ${gas.left()} gas, too little to start`);
  gas.use(price);
  if (execution.depth > MAX_DEPTH) fail("execution failed (max instances reached)");
  const program = programFor(execution, code, codeHash);
  if (forbidden) throw forbiddenCall(forbidden);
  if (call.func === "" && execution.depth === 1) throw new VmFailure("userError", "invalid function");
  // An inner call's refund replaces its caller's.
  if (!call.library) execution.refund = 0;
  const output = program.run(execution, call);
  // The VM rejects async calls during a deploy or upgrade. Those of a same-context call are run by its caller.
  if (output.asyncCalls.length > 0 && !call.library) runAsyncCalls(execution, call, output);
  return output.results;
}

/** A contract that deploys another has already paid for compiling it, and its `init` starts like any other call. */
function startingPrice(prices: Prices, { install, func, gas }: Call, codeSize: number): number {
  return install && (func === "upgrade" || gas === undefined)
    ? prices.deploy + prices.compiledCodeByte * codeSize
    : prices.loadCode + prices.loadedCodeByte * codeSize;
}

function forbiddenCall(name: string): VmFailure {
  return new VmFailure("userError", `invalid function (calling ${name}() directly is forbidden)`);
}
