import type { Chain, Network } from "../../../interactors/chains.ts";
import type { Guard } from "./multiversx-ledger.ts";
import type { Wallet } from "./wallet.ts";

export interface Choice {
  /** Kept by the browser, to connect again at the next visit. */
  readonly id: string;
  readonly label: string;
  load(): Promise<Wallet>;
}

/** By chain id. Each serves one network, so a web wallet cannot be on the wrong one. */
const WEB_WALLETS: Readonly<Record<string, string>> = {
  1: "https://wallet.multiversx.com",
  D: "https://devnet-wallet.multiversx.com",
  T: "https://testnet-wallet.multiversx.com",
};

/** The wallets that can sign on a network. A provider's code is fetched only once it is chosen. */
export function choicesFor(
  { kind, chainId }: Chain,
  network: Network,
  walletConnectProject?: string,
): readonly Choice[] {
  if (kind === "klever") {
    const load = async (): Promise<Wallet> =>
      (await import("./klever-extension.ts")).kleverExtension(network, chainId);
    return [{ id: "extension", label: "Browser extension", load }];
  }
  if ("ReactNativeWebView" in window)
    return [
      {
        id: "in-app",
        label: "xPortal",
        load: async () => (await import("./multiversx-in-app.ts")).inAppWallet(),
      },
    ];
  const choices: Choice[] = [
    {
      id: "extension",
      label: "Browser extension",
      load: async () => (await import("./multiversx-extension.ts")).multiversXExtension(),
    },
  ];
  const url = Object.hasOwn(WEB_WALLETS, chainId) && WEB_WALLETS[chainId];
  if (url) {
    choices.push({
      id: "web",
      label: "Web wallet",
      load: async () => (await import("./multiversx-web-wallet.ts")).multiversXWebWallet(url),
    });
  }
  if (walletConnectProject) {
    choices.unshift({
      id: "xportal",
      label: "xPortal app",
      load: async () => (await import("./multiversx-xportal.ts")).xPortal(chainId, walletConnectProject),
    });
  }
  if (["usb", "hid", "bluetooth"].some((transport) => transport in navigator)) {
    const guard: Guard | undefined = url
      ? async (signed, signal) =>
          (await import("./multiversx-web-wallet.ts")).guardInWebWallet(url, signed, signal)
      : undefined;
    choices.push({
      id: "ledger",
      label: "Ledger",
      load: async () => (await import("./multiversx-ledger.ts")).multiversXLedger(guard),
    });
  }
  return choices;
}
