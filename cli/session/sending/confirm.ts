import { createInterface } from "node:readline";
import { type Chain, publicNetworkOf } from "../../../interactors/chains.ts";
import { CommonwheelError, InputError } from "../../../interactors/values.ts";
import type { Context } from "../../context.ts";
import type { Host } from "../../host.ts";
import { details } from "../../output/layout.ts";
import { printLines } from "../../output/print.ts";

/** On a mainnet without `--yes`, shows the transaction and throws unless a person says yes. */
export async function confirmOnMainnet(
  { host, options }: Context,
  chain: Chain,
  preview: () => Promise<string[][]>,
): Promise<void> {
  if (!publicNetworkOf(chain)?.mainnet || options.yes) return;
  const rows = await preview();
  printLines(host.stderr, [`This spends real money on ${chain.network}.`, ...details(rows)]);
  if (!host.stdin.isTTY) throw new InputError("there is no terminal to ask on: add --yes to send it");
  host.stderr.write("Send it? [y/N] ");
  if (!/^y(es)?$/i.test((await readLine(host)).trim())) throw new CommonwheelError("it was not sent");
}

async function readLine(host: Host): Promise<string> {
  const lines = createInterface({ input: host.stdin, terminal: false });
  try {
    for await (const line of lines) return line;
    return "";
  } finally {
    lines.close();
  }
}
