import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { connect } from "../../interactors/chains/connect.ts";
import { findNetwork } from "../../interactors/chains/networks.ts";
import { keySigner } from "../../interactors/wallets/key-signer.ts";
import { toPem } from "../../interactors/wallets/pem.ts";
import type { TestNetwork } from "../../tests/helpers/network.ts";
import { accountWalletPath } from "../storage/network-folder.ts";
import { terminal } from "./terminal.ts";

/** A terminal whose commands go to a test's network, through `url`. It holds owner.pem, alice.pem and so on. */
export async function terminalOn(network: TestNetwork, url = network.url) {
  const { kind, seeds } = network;
  const shell = terminal("--network", url, "--chain", kind);
  for (const [name, seed] of Object.entries(seeds))
    writeFileSync(join(shell.cwd, `${name}.pem`), toPem(seed, kind));
  const chain = await connect(network.url, { chain: kind, pollMs: 100 });
  const signer = (name) => keySigner(seeds[name], kind);
  const balance = (who, token) => chain.balance(who in seeds ? signer(who).address : who, token);
  return { ...shell, chain, signer, balance };
}

/** The same, with the keys where `commonwheel node` puts them, so that accounts go by name. */
export async function terminalWithNames(network: TestNetwork, url = network.url) {
  const shell = await terminalOn(network, url);
  for (const name of Object.keys(network.seeds)) {
    const path = accountWalletPath(shell.cwd, findNetwork(url, network.kind), name);
    mkdirSync(dirname(path), { recursive: true });
    renameSync(join(shell.cwd, `${name}.pem`), path);
  }
  return shell;
}
