export { SandboxInputError, UnsupportedError } from "./errors.ts";
export { unsupportedHooks } from "./hooks/index.ts";
export { Sandbox } from "./sandbox.ts";
export type { SandboxSnapshot } from "./snapshot.ts";
export type {
  ChainKind,
  CodeFlags,
  Log,
  Outcome,
  Payment,
  Query,
  RunOptions,
  SandboxOptions,
  TraceEvent,
  Transaction,
} from "./types.ts";
export { checkModule } from "./wasm/check.ts";
export type {
  Account,
  Block,
  PlannedAddress,
  TokenInstance,
  TokenRecord,
  TokenStanding,
} from "./world/records.ts";
export type { World } from "./world/world.ts";
