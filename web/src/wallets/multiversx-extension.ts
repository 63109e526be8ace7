import { ExtensionProvider } from "@multiversx/sdk-extension-provider/out/extensionProvider.js";
import { signatureFrom } from "./multiversx-signature.ts";
import { extension } from "./waiting.ts";
import type { Wallet } from "./wallet.ts";

export async function multiversXExtension(): Promise<Wallet> {
  const provider = ExtensionProvider.getInstance();
  await extension("MultiversX Wallet", () => provider.init());
  const cancelOn = (signal: AbortSignal): void =>
    signal.addEventListener("abort", () => provider.cancelAction());
  return {
    async connect(signal, known): Promise<string> {
      if (known) return known;
      cancelOn(signal);
      // A declined login resolves to whichever account the provider had.
      provider.setAccount({ address: "" });
      return (await provider.login()).address;
    },
    sign(address, request, signal): Promise<Uint8Array> {
      cancelOn(signal);
      return signatureFrom(provider.setAddress(address), request);
    },
    async disconnect(address): Promise<void> {
      await provider.setAddress(address).logout();
    },
  };
}
