import { WalletConnectV2Provider } from "@multiversx/sdk-wallet-connect-provider/out/walletConnectV2Provider.js";
import { WALLETCONNECT_RELAY } from "../../../interactors/formats.ts";
import { signatureFrom } from "./multiversx-signature.ts";
import { NOT_CONNECTED, type Wallet, WalletError } from "./wallet.ts";

/** The xPortal app on a phone, through WalletConnect's relay. */
export async function xPortal(chainId: string, projectId: string): Promise<Wallet> {
  const ignore = (): void => {};
  const listeners = { onClientLogin: ignore, onClientLogout: ignore, onClientEvent: ignore };
  const provider = new WalletConnectV2Provider(listeners, chainId, WALLETCONNECT_RELAY, projectId, {
    telemetryEnabled: false,
  });
  if (!(await provider.init())) throw new WalletError("WalletConnect cannot be reached");
  return {
    async connect(_signal, known, show): Promise<string> {
      if (known) return provider.isConnected() ? provider.getAddress() : "";
      try {
        const { uri, approval } = await provider.connect();
        if (uri) show({ kind: "pairing", uri });
        return (await provider.login({ approval }))?.address ?? "";
      } catch (cause) {
        throw new WalletError(NOT_CONNECTED, { cause });
      }
    },
    sign: (_address, request) => signatureFrom(provider, request),
    async disconnect(): Promise<void> {
      await provider.logout();
    },
  };
}
