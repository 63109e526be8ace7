import { VmFailure } from "../errors.ts";
import type { Call, Execution } from "./execution.ts";
import { programFor } from "./program.ts";

/** Runs a function of the code at an address, if the VM lets it be called. */
export function runContract(execution: Execution, call: Call): Uint8Array[] {
  const { world, rules } = execution;
  const { code, codeHash } = call.install ?? world.account(call.to) ?? {};
  if (code === undefined || codeHash === undefined) {
    throw new VmFailure(
      "contractNotFound",
      "invalid contract code (not found)",
      `${call.to} holds no contract`,
    );
  }
  const program = programFor(code, codeHash, world.chain);
  const forbidden = call.install ? undefined : rules.lifecycleFunctions.get(call.func);
  if (forbidden)
    throw new VmFailure("userError", `invalid function (calling ${forbidden}() directly is forbidden)`);
  if (call.func === "") throw new VmFailure("userError", "invalid function");
  return program.run(execution, call);
}
