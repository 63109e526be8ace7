// The format of `commonwheel.json`, and how its values combine with flags.

import { existsSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import * as z from "zod";
import { findNetwork, NETWORK_NAMES } from "../../interactors/chains.ts";
import { parseWithSchema } from "../../interactors/formats.ts";
import { CHAIN_KINDS, InputError, labelled, listOf, quote } from "../../interactors/values.ts";
import type { GlobalOptions } from "../context.ts";
import type { Host } from "../host.ts";
import { readInputJson } from "./file.ts";

const text = z.string().min(1).optional();
const networkSchema = z.strictObject({
  url: text,
  chain: z.enum(CHAIN_KINDS).optional(),
  api: text,
  wallet: text,
});
const configSchema = z.strictObject({
  network: text,
  wallet: text,
  networks: z.record(z.string(), networkSchema).optional(),
});

type Config = z.output<typeof configSchema>;

/** The paths of key files are returned relative to the working directory. */
export function readConfig(host: Host, path: string): Config {
  const config = parseWithSchema(configSchema, readInputJson(host, path), `${path} is not valid`);
  const locate = (wallet: string | undefined): string | undefined => {
    if (wallet === undefined) return undefined;
    const file = resolve(dirname(path), wallet);
    return existsSync(file) || /[./\\]/.test(wallet) ? relative(host.cwd, file) : wallet;
  };
  const networks = Object.entries(config.networks ?? {}).map(([name, network]) => {
    labelled(`${path}: network ${quote(name)}:`, () => checkNetwork(name, network));
    return [name, { ...network, wallet: locate(network.wallet) }];
  });
  const read = { ...config, wallet: locate(config.wallet), networks: Object.fromEntries(networks) };
  if (config.network !== undefined) labelled(`${path}:`, () => checkName(config.network, read));
  return read;
}

function checkNetwork(name: string, { url, chain }: z.output<typeof networkSchema>): void {
  // A name such as `sandbox` must never lead to real money.
  if (NETWORK_NAMES.includes(name) && url !== undefined)
    throw new InputError("a built-in network has its own url, so give yours another name");
  if (!NETWORK_NAMES.includes(name) && !url?.includes("://"))
    throw new InputError('it needs a "url", such as https://gateway.example.com, and a "chain"');
  findNetwork(url ?? name, chain);
}

function checkName(name: string | undefined, { networks = {} }: Config): void {
  const known = [...new Set([...Object.keys(networks), ...NETWORK_NAMES])];
  if (name === undefined || name.includes("://") || known.includes(name)) return;
  throw new InputError(
    `${quote(name)} is not a network: use ${listOf([...known, "an http or https address"], "or")}`,
  );
}

export function applyConfig(typed: GlobalOptions, fromEnv: Config, config: Config): GlobalOptions {
  const networks = new Map(Object.entries(config.networks ?? {}));
  const usual = fromEnv.network ?? config.network;
  labelled("COMMONWHEEL_NETWORK:", () => checkName(fromEnv.network, config));
  checkName(typed.network, config);
  // `--chain` alone chooses that chain's sandbox, unless the default network is already on that chain.
  const fits = (name: string): boolean => {
    const { url = name, chain } = networks.get(name) ?? {};
    return !typed.chain || name.includes("://") || findNetwork(url, chain).kind === typed.chain;
  };
  const name = typed.network ?? (usual !== undefined && fits(usual) ? usual : undefined);
  const named = networks.get(name ?? findNetwork(undefined, typed.chain).name);
  if (typed.chain && named?.chain && typed.chain !== named.chain)
    throw new InputError(`${name} is a ${named.chain} network, not a ${typed.chain} one`);
  return {
    ...typed,
    network: named?.url ?? name,
    chain: typed.chain ?? named?.chain,
    api: typed.api ?? named?.api,
    wallet: typed.wallet ?? fromEnv.wallet ?? named?.wallet ?? config.wallet,
  };
}
