// Connecting to a chain and sending transactions. Each client is loaded only when `connect` needs it.

export * from "./chains/chain.ts";
export * from "./chains/code-hash.ts";
export * from "./chains/connect.ts";
export * from "./chains/errors.ts";
export * from "./chains/find-token.ts";
export * from "./chains/funds.ts";
export * from "./chains/herotag.ts";
export * from "./chains/issue-token.ts";
export * from "./chains/klever/faucet.ts";
export * from "./chains/networks.ts";
export * from "./chains/page.ts";
export * from "./chains/sandbox/accounts.ts";
export * from "./chains/signed-elsewhere.ts";
export * from "./chains/sleep.ts";
export * from "./chains/supervised.ts";
export * from "./chains/transaction.ts";
export * from "./chains/transaction-sender.ts";
export * from "./chains/transaction-watcher.ts";
export * from "./wallets/signer.ts";
