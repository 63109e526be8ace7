// Opens the keys that `--wallet`, `--guardian` and `--relayer` name.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import {
  ACCOUNT_NAMES,
  type Chain,
  isHerotag,
  type Network,
  namedAccount,
  type Signer,
  withGuardian,
  withRelayer,
} from "../../interactors/chains.ts";
import { InputError, listOf, looksLikeAddress, quote } from "../../interactors/values.ts";
import type { Context } from "../context.ts";
import { resolveAddress } from "../input/address.ts";
import { accountWalletPath } from "../storage/network-folder.ts";
import { commandLine } from "./sending/command-line.ts";

type Flag = "wallet" | "guardian" | "relayer";

export async function openSigner(context: Context, network: Network, chain: Chain): Promise<Signer> {
  const { wallet = "owner", guardian, relayer } = context.options;
  for (const flag of ["guardian", "relayer", "unsigned"] as const) {
    if (context.options[flag] !== undefined && network.kind !== "multiversx")
      throw new InputError(`--${flag} works only on MultiversX`);
  }
  if (context.options.unsigned !== undefined && network.url === undefined)
    throw new InputError("a sandbox checks no signatures, so --unsigned needs a network or the local node");

  // `--wallet-index` chooses among the wallet's keys only.
  const others = { ...context, options: { ...context.options, walletIndex: undefined } };
  let signer = await openKey(context, network, chain, "wallet", wallet);
  if (guardian !== undefined)
    signer = withGuardian(signer, await openKey(others, network, chain, "guardian", guardian));
  if (relayer !== undefined)
    signer = withRelayer(signer, await openKey(others, network, chain, "relayer", relayer));
  return signer;
}

/** `text` is a key file, the name of a test account, or an address, which cannot sign. */
async function openKey(
  context: Context,
  network: Network,
  chain: Chain,
  flag: Flag,
  text: string,
): Promise<Signer> {
  const isFile = existsSync(resolve(context.host.cwd, text));
  if (!isFile && (looksLikeAddress(text) || isHerotag(text))) {
    const address = await resolveAddress(context, chain, text, `--${flag}`);
    const sign = (): never => {
      throw new InputError(
        `--${flag} is an address, which cannot sign: give its key file, or sign elsewhere with --unsigned`,
      );
    };
    return { address, sign };
  }

  const name = ACCOUNT_NAMES.find((candidate) => candidate === (isFile ? text : text.toLowerCase()));
  if (name && network.url === undefined) return namedAccount(name, network.kind);
  const saved = name && accountWalletPath(context.root, network, name);
  const path = saved && existsSync(saved) ? saved : text;
  if (path === text && context.options[flag] === undefined)
    throw new InputError(
      `on ${network.name} this needs --wallet FILE: \`${commandLine(context.host, ["wallet", "new", "me.pem", "--chain", network.kind])}\` makes one`,
    );
  // Anything longer than a name is not repeated, as it could be a key.
  if (network.url === undefined && !isFile && /^[a-z]{1,12}$/i.test(text)) {
    const choices = listOf([...ACCOUNT_NAMES, "a key file"], "or");
    throw new InputError(`--${flag} ${quote(text)} is not a funded account: use ${choices}`);
  }
  return await (await import("../input/wallet.ts")).openWallet(context, path, network.kind);
}
