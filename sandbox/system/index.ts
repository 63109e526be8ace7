import { ESDT_SYSTEM_CONTRACT } from "../builtins/multiversx/checks.ts";
import { revert, UnsupportedError, VmFailure } from "../errors.ts";
import type { Call } from "../vm/call.ts";
import type { Execution } from "../vm/execution.ts";
import type { World } from "../world/world.ts";
import { issueFunctions } from "./issue.ts";
import { managementFunctions } from "./management.ts";
import { Request } from "./request.ts";
import { roleFunctions } from "./roles.ts";

const FUNCTIONS = new Map(Object.entries({ ...issueFunctions, ...managementFunctions, ...roleFunctions }));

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
 * It takes the call's payments itself. What it adds to `execution.sentTransfers` reaches a callback as its payment.
 */
export function runSystemContract(execution: Execution, call: Call): Uint8Array[] {
  const { world } = execution;
  if (call.to !== ESDT_SYSTEM_CONTRACT) throw new UnsupportedError(`MultiversX's system account ${call.to}`);
  const run = FUNCTIONS.get(call.func);
  if (run === undefined) throw new UnsupportedError(`the token system contract's function "${call.func}"`);
  if (call.payments.some(({ token }) => token !== "EGLD"))
    revert("invalid receiver address", "a system contract takes no tokens");
  const value = call.payments.reduce((sum, { amount }) => sum + amount, 0n);
  const balance = world.balance(call.from, "EGLD");
  if (balance < value) throw new VmFailure("outOfFunds", "failed transfer (insufficient funds)");

  if (call.func !== "getContractConfig") execution.gas.use(execution.gas.prices.systemCall);
  execution.chargeBytes(call.args);
  if (value > 0n) {
    world.setBalance(call.from, "EGLD", 0n, balance - value);
    world.setBalance(call.to, "EGLD", 0n, world.balance(call.to, "EGLD") + value);
  }
  return run(new Request(execution, call, value)) ?? [];
}
