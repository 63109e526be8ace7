import { WebviewProvider } from "@multiversx/sdk-webview-provider/out/WebviewProvider.js";
import { signatureFrom } from "./multiversx-signature.ts";
import { NOT_CONNECTED, type Wallet, WalletError } from "./wallet.ts";

/** The wallet around the page, when the page is open in xPortal's own browser. */
export async function inAppWallet(): Promise<Wallet> {
  const provider = WebviewProvider.getInstance();
  if (!(await provider.init()))
    throw new WalletError("the app around this page did not answer as xPortal does");
  return {
    async connect(_signal, known): Promise<string> {
      if (known) return known;
      const account = await provider.login().catch((cause: unknown) => {
        throw new WalletError(NOT_CONNECTED, { cause });
      });
      return account?.address ?? "";
    },
    sign: (_address, request) => signatureFrom(provider, request),
    async disconnect(): Promise<void> {
      await provider.logout();
    },
  };
}
