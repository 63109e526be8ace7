import type { Chain } from "../../../interactors/chains.ts";
import { type Address, looksLikeAddress } from "../../../interactors/values.ts";
import { WALLET_KEY_PREFIX } from "../context/has-account.ts";

/** Which wallet was connected on a chain, and as whom. It only saves a click, so what is not understood is passed over. */
export class RememberedWallet {
  readonly #key: string;

  constructor({ kind, chainId }: Pick<Chain, "kind" | "chainId">) {
    this.#key = `${WALLET_KEY_PREFIX}${kind}:${chainId}`;
  }

  read(): { readonly id: string; readonly address: string } | undefined {
    const [id, address = ""] = localStorage.getItem(this.#key)?.split(" ") ?? [];
    return id && looksLikeAddress(address) ? { id, address } : undefined;
  }

  keep(id: string, address: Address): void {
    localStorage.setItem(this.#key, `${id} ${address}`);
  }

  forget(): void {
    localStorage.removeItem(this.#key);
  }
}
