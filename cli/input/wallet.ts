import type { Signer } from "../../interactors/chains.ts";
import { CHAIN_TITLES, type ChainKind, InputError } from "../../interactors/values.ts";
import { readWallet, type Wallet } from "../../interactors/wallets.ts";
import type { Context } from "../context.ts";
import type { Host } from "../host.ts";
import { printLines } from "../output/print.ts";
import { looksLikeSecret } from "../output/secrets.ts";
import { readInputBytes } from "./file.ts";
import { existingPassword } from "./password.ts";

/** A command that opens several sessions, as the keeper does, still asks for its password only once. */
const OPENED = new WeakMap<Host, Map<string, Signer>>();

/** The signer in a key file that the user named. A password is asked for once, and as late as possible. */
export async function openWallet(context: Context, path: string, chain: ChainKind): Promise<Signer> {
  const opened = OPENED.get(context.host) ?? new Map<string, Signer>();
  const key = `${chain} ${walletIndex(context)} ${path}`;
  const signer = opened.get(key) ?? (await readWalletFile(context, path, chain));
  OPENED.set(context.host, opened.set(key, signer));
  return signer;
}

/** With no `chain`, the file decides. A `password` is checked at once. */
export async function readWalletFile(
  context: Context,
  path: string,
  chain: ChainKind | undefined,
  password?: string,
): Promise<Wallet> {
  const wallet = await readWallet(readKeyFile(context.host, path), {
    chain,
    crossChain: true,
    index: walletIndex(context),
    name: path,
    password: password ?? (() => existingPassword(context, path)),
  });
  if (wallet.fileChain && wallet.fileChain !== wallet.chain) {
    printLines(context.host.stderr, [
      `Warning: ${path} was made for ${CHAIN_TITLES[wallet.fileChain]}. On ${CHAIN_TITLES[wallet.chain]} the same key has the address ${wallet.address}.`,
    ]);
  }
  return wallet;
}

export function walletIndex({ options: { walletIndex = "0" } }: Context): number {
  if (!/^\d+$/.test(walletIndex)) {
    throw new InputError("--wallet-index must be a whole number: the first key is 0");
  }
  return Number(walletIndex);
}

function readKeyFile(host: Host, path: string): Uint8Array {
  try {
    return readInputBytes(host, path);
  } catch (error) {
    if (!looksLikeSecret(path)) throw error;
    throw new InputError(
      "cannot read the wallet: give a file's name, never the key or the mnemonic itself (what was given is not shown)",
    );
  }
}
