import { UnsupportedError } from "../errors.ts";
import type { Call, Execution } from "../vm/execution.ts";
import type { World } from "../world/world.ts";

/** An account that holds code is an ordinary contract, as a scenario's mock of a system contract is. */
export function isSystemContract(world: World, address: string): boolean {
  return (
    world.chain === "multiversx" &&
    world.systemContracts &&
    /^0{16}00010{30}[0-9a-f]{10}ffff$/.test(address) &&
    world.account(address)?.code === undefined
  );
}

/**
 * Runs a system contract and returns its results, or throws a `VmFailure`; the caller rolls back.
 * It takes the call's payments itself. What it passes to `execution.sent` reaches a callback as its payment.
 */
export function runSystemContract(_execution: Execution, call: Call): Uint8Array[] {
  throw new UnsupportedError(`MultiversX's system account ${call.to}`);
}
