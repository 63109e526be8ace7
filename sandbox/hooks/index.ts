import type { ChainKind } from "../types.ts";
import type { Hook, Hooks } from "../vm/frame.ts";
import { HOOK_SIGNATURES } from "../wasm/hook-signatures.ts";
import { accountHooks } from "./accounts.ts";
import { argumentHooks } from "./arguments.ts";
import { assetHooks } from "./assets.ts";
import { asyncCallHooks } from "./async-calls.ts";
import { bigFloatHooks } from "./big-floats.ts";
import { bigIntHooks } from "./big-ints.ts";
import { blockHooks } from "./blocks.ts";
import { bufferHooks } from "./buffers.ts";
import { callValueHooks } from "./call-value.ts";
import { conversionHooks } from "./conversions.ts";
import { curveHooks } from "./curves.ts";
import { deployHooks } from "./deploys.ts";
import { hashHooks } from "./hashes.ts";
import { logHooks } from "./logs.ts";
import { mapHooks } from "./maps.ts";
import { resultHooks } from "./results.ts";
import { signatureHooks } from "./signatures.ts";
import { storageHooks } from "./storage.ts";
import { syncCallHooks } from "./sync-calls.ts";
import { tokenDataHooks } from "./token-data.ts";
import { tokenHooks } from "./tokens.ts";
import { transactionHooks } from "./transaction.ts";
import { transferHooks } from "./transfers.ts";

/** Every host function that the sandbox implements, for both chains. */
export const HOOKS: Hooks = {
  ...accountHooks,
  ...argumentHooks,
  ...assetHooks,
  ...asyncCallHooks,
  ...bigFloatHooks,
  ...bigIntHooks,
  ...blockHooks,
  ...bufferHooks,
  ...callValueHooks,
  ...conversionHooks,
  ...curveHooks,
  ...deployHooks,
  ...hashHooks,
  ...logHooks,
  ...mapHooks,
  ...resultHooks,
  ...signatureHooks,
  ...storageHooks,
  ...syncCallHooks,
  ...tokenDataHooks,
  ...tokenHooks,
  ...transactionHooks,
  ...transferHooks,
};

export function findHook(name: string, chain: ChainKind): Hook | undefined {
  return HOOK_SIGNATURES[chain].has(name) ? HOOKS[name] : undefined;
}

/** The chain's host functions that the sandbox does not implement. Calling one throws `UnsupportedError`. */
export function unsupportedHooks(chain: ChainKind): string[] {
  return [...HOOK_SIGNATURES[chain].keys()].filter((name) => !findHook(name, chain)).sort();
}
