export { SandboxInputError, UnsupportedError } from "./errors.ts";
export { unsupportedHooks } from "./hooks/index.ts";
export { Sandbox } from "./sandbox.ts";
export type { SandboxSnapshot } from "./snapshot.ts";
export type { ChainKind, CodeFlags, Log, Outcome, Payment, TraceEvent, Transaction } from "./types.ts";
export type { Account, Block } from "./world/records.ts";
export type { World } from "./world/world.ts";
