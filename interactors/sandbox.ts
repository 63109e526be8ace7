// The embedded chain.

export * from "./chains/sandbox/sandbox-chain.ts";
