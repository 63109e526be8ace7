import type { ChainKind } from "../../values/chain-kind.ts";
import { InputError } from "../../values/errors.ts";
import { count } from "../../values/words.ts";
import { keySigner } from "../../wallets/key-signer.ts";
import { pemSeeds } from "../../wallets/pem.ts";
import type { Signer } from "../../wallets/signer.ts";
import type { Context } from "../context.ts";
import { readInputText } from "../input-file.ts";

/** The signer in a key file that the user named. */
export async function openWallet(context: Context, path: string, chain: ChainKind): Promise<Signer> {
  const seeds = pemSeeds(readInputText(context.host, path), path);
  const seed = seeds[Number(context.options.walletIndex ?? 0)];
  if (!seed) throw new InputError(`${path} holds ${count(seeds.length, "key")}`);
  return keySigner(seed, chain);
}
