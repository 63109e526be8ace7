export const SANDBOX_ACCOUNT_KEY = "commonwheel:account";
export const WALLET_KEY_PREFIX = "commonwheel:wallet:";

/** Whether the visitor has used a sandbox or a wallet here. If not, the home page loads no chain. */
export function hasAccount(): boolean {
  return Object.keys(localStorage).some(
    (key) => key === SANDBOX_ACCOUNT_KEY || key.startsWith(WALLET_KEY_PREFIX),
  );
}
