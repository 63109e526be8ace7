import type { Transaction } from "@multiversx/sdk-core/out/core/transaction.js";
import { CrossWindowProvider } from "@multiversx/sdk-web-wallet-cross-window-provider/out/CrossWindowProvider/CrossWindowProvider.js";
import { signatureFrom } from "./multiversx-signature.ts";
import { NOT_CONNECTED, type Wallet, WalletError } from "./wallet.ts";

const LOOK_MS = 300;

/** Each request opens the wallet's own window, so each must follow closely on a click. */
export function multiversXWebWallet(url: string): Wallet {
  return {
    async connect(signal, known): Promise<string> {
      if (known) return known;
      const { address } = await inWindow(url, signal, (provider) =>
        provider.login().catch((cause: unknown) => {
          throw new WalletError(NOT_CONNECTED, { cause });
        }),
      );
      return address;
    },
    sign: (address, request, signal) =>
      inWindow(url, signal, (provider) => signatureFrom(provider.setAddress(address), request)),
    async disconnect(address, signal): Promise<void> {
      await inWindow(url, signal, (provider) => provider.setAddress(address).logout());
    },
  };
}

/** Has the web wallet ask for a guarded account's 2FA code, for a transaction that another wallet has signed. */
export async function guardInWebWallet(
  url: string,
  signed: Transaction,
  signal: AbortSignal,
): Promise<Transaction | undefined> {
  const [guarded] = await inWindow(url, signal, (provider) =>
    provider.setAddress(signed.sender.toBech32()).guardTransactions([signed]),
  );
  return guarded;
}

/**
 * The window is opened here, under the name that the provider then opens it by. Left to itself, the provider waits
 * for ever on a window that was closed, and meets a blocked one with a prompt whose styles our policy forbids.
 */
async function inWindow<Answer>(
  url: string,
  signal: AbortSignal,
  ask: (provider: CrossWindowProvider) => Promise<Answer>,
): Promise<Answer> {
  const popup = window.open("", url);
  if (!popup) {
    throw new WalletError(
      "the browser blocked the wallet's window: allow pop-ups for this site, and try again",
    );
  }
  const provider = CrossWindowProvider.getInstance().setWalletUrl(url);
  let watch: number | undefined;
  try {
    await provider.init();
    return await new Promise((resolve, reject) => {
      // One look late, since a wallet may answer and close at once.
      let wasClosed = false;
      watch = window.setInterval(() => {
        if (wasClosed) reject(new WalletError("the wallet's window was closed before it answered"));
        wasClosed = popup.closed;
      }, LOOK_MS);
      signal.addEventListener("abort", () => reject(signal.reason));
      ask(provider).then(resolve, reject);
    });
  } finally {
    clearInterval(watch);
    popup.close();
    provider.onDestroy();
  }
}
