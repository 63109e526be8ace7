import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { connect } from "../../chains/connect.ts";
import type { TestNetwork } from "../../testing/network.ts";
import { keySigner } from "../../wallets/key-signer.ts";
import { toPem } from "../../wallets/pem.ts";
import { terminal } from "./terminal.ts";

/** A terminal whose commands go to a test's network, through `url`. It holds owner.pem, alice.pem and so on. */
export async function terminalOn(network: TestNetwork, url = network.url) {
  const { kind, seeds } = network;
  const shell = terminal("--network", url, "--chain", kind);
  for (const [name, seed] of Object.entries(seeds))
    writeFileSync(join(shell.cwd, `${name}.pem`), toPem(seed, kind));
  const chain = await connect(network.url, { chain: kind, pollMs: 100 });
  const signer = (name) => keySigner(seeds[name], kind);
  const balance = (name, token) => chain.balance(signer(name).address, token);
  return { ...shell, chain, signer, balance };
}
