import { base64 } from "@scure/base";
import * as z from "zod";
import { type Network, publicNetworkOf } from "../../../interactors/chains.ts";
import { extension } from "./waiting.ts";
import { NOT_CONNECTED, NOT_SIGNED, OTHER_ACCOUNT, type Wallet, WalletError } from "./wallet.ts";

interface Servers {
  readonly node?: string;
  readonly api?: string;
}

/** What the extension puts in the page, as Klever's own SDKs call it. An older one has no hub. */
interface Injected {
  readonly kleverWeb?: {
    provider: Servers;
    initialize(): Promise<unknown>;
    getWalletAddress(): string;
    getProvider(): Servers | undefined;
    signTransaction(transaction: unknown): Promise<unknown>;
  };
  readonly kleverHub?: {
    initialize(): Promise<void>;
    onAccountChanged(
      listener: (event: { readonly chain: string | number; readonly address: string }) => void,
    ): void;
    disconnect(): Promise<void>;
  };
}

const signedSchema = z.object({ Signature: z.tuple([z.base64()], z.string()) });

export async function kleverExtension(network: Network, chainId: string): Promise<Wallet> {
  const page = window as Injected;
  const web = await extension("Klever Wallet", () => page.kleverWeb);
  const hub = page.kleverHub;
  const wanted = publicNetworkOf({ kind: "klever", chainId })?.name ?? network.name;

  function checkNetwork(): void {
    const found = publicNameOf(web.getProvider());
    if (found && found !== wanted && found !== publicNameOf({ node: network.url })) {
      throw new WalletError(
        `the wallet is on ${found}, but this site is on ${wanted}: switch the wallet's network`,
      );
    }
  }

  return {
    async connect(): Promise<string> {
      // Klever asks a page to name its network first. An extension that keeps to another is then refused.
      web.provider = { node: network.url, api: network.api ?? network.url };
      await (hub ?? web).initialize().catch((cause: unknown) => {
        throw new WalletError(NOT_CONNECTED, { cause });
      });
      checkNetwork();
      return web.getWalletAddress();
    },
    async sign(address, { transaction }): Promise<Uint8Array> {
      checkNetwork();
      if (web.getWalletAddress() !== address) throw new WalletError(OTHER_ACCOUNT);
      try {
        return base64.decode(signedSchema.parse(await web.signTransaction(transaction)).Signature[0]);
      } catch (cause) {
        throw new WalletError(NOT_SIGNED, { cause });
      }
    },
    async disconnect(): Promise<void> {
      await hub?.disconnect();
    },
    watch(changed): void {
      hub?.onAccountChanged(({ address }) => changed(address));
    },
  };
}

/** The extension gives no chain id, so only Klever's own servers tell which network is meant. */
function publicNameOf({ node, api }: Servers = {}): string | undefined {
  const name = /^https:\/\/(?:node|api)\.(\w+)\.klever\.(?:org|finance)(?:\/|$)/.exec(node ?? api ?? "")?.[1];
  return name && `klever-${name}`;
}
