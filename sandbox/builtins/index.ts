import { UnsupportedError } from "../errors.ts";
import { builtInPrice, requireBuiltInGas } from "../gas/built-in-prices.ts";
import type { ChainKind } from "../types.ts";
import type { Call } from "../vm/call.ts";
import type { Execution } from "../vm/execution.ts";
import { BUILT_IN_FUNCTIONS } from "../wasm/reserved-names.ts";
import type { BuiltIns } from "./built-in.ts";
import { changeOwnerAddress } from "./klever/accounts.ts";
import { createAsset } from "./klever/create.ts";
import { assetTrigger } from "./klever/trigger.ts";
import { accountBuiltIns } from "./multiversx/accounts.ts";
import { controlBuiltIns } from "./multiversx/controls.ts";
import { fungibleBuiltIns } from "./multiversx/fungible.ts";
import { instanceBuiltIns } from "./multiversx/instances.ts";

const BUILT_INS: Record<ChainKind, BuiltIns> = {
  multiversx: { ...accountBuiltIns, ...controlBuiltIns, ...fungibleBuiltIns, ...instanceBuiltIns },
  klever: {
    ChangeOwnerAddress: changeOwnerAddress,
    KleverAssetTrigger: assetTrigger,
    KleverCreateAsset: createAsset,
  },
};

export function isBuiltIn(chain: ChainKind, func: string): boolean {
  return BUILT_IN_FUNCTIONS[chain].has(func);
}

/**
 * Runs a built-in function and returns its results, or throws a `VmFailure`; the caller rolls back.
 * The functions that transfer tokens never come here: they can go on to call a contract, so `vm/` runs them.
 */
export function runBuiltIn(execution: Execution, call: Call): Uint8Array[] {
  const builtIn = BUILT_INS[execution.world.chain][call.func];
  if (builtIn === undefined) throw new UnsupportedError(`a call to the built-in function ${call.func}`);
  const price = builtInPrice(execution.world, call, execution.schedule);
  // Only this one checks its caller before it checks the gas.
  if (call.func !== "ClaimDeveloperRewards") requireBuiltInGas(price, execution.gas.left());
  execution.chargeBytes(call.args);
  const results = builtIn(execution, call) ?? [];
  requireBuiltInGas(price, execution.gas.left());
  execution.gas.use(price);
  return results;
}
