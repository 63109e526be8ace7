// Key files and new wallets.

export * from "./wallets/key-file.ts";
export * from "./wallets/new-wallet.ts";
export * from "./wallets/pem.ts";
export * from "./wallets/wallet.ts";
