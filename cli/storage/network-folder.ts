import { createHash } from "node:crypto";
import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Network } from "../../interactors/chains.ts";

/** Where the command keeps what it knows of a network. One that has only an address is filed under its host. */
export function networkFolder(root: string, { name, url, kind }: Network): string {
  if (url === undefined || !name.includes("://")) return join(root, ".commonwheel", name);
  const host = new URL(url).host.replace(/[^\w.]+/g, "-").slice(0, 80);
  const digest = createHash("sha256").update(`${kind} ${url}`).digest("hex").slice(0, 8);
  return join(root, ".commonwheel", `${host}-${digest}`);
}

/** The key of a local node's funded account, which `--wallet` takes by name. */
export function accountWalletPath(root: string, network: Network, name: string): string {
  return join(networkFolder(root, network), "wallets", `${name}.pem`);
}

/** Forgets a local node's last chain: its contracts, its transactions and its accounts. */
export function resetNetworkFolder(root: string, network: Network): void {
  rmSync(networkFolder(root, network), { recursive: true, force: true });
}
