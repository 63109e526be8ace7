// The embedded chain.

export { withCryptography } from "../sandbox/index.ts";
export * from "./chains/sandbox/sandbox-chain.ts";
