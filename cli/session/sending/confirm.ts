import { type Chain, publicNetworkOf } from "../../../interactors/chains.ts";
import { CommonwheelError, InputError } from "../../../interactors/values.ts";
import type { Context } from "../../context.ts";
import { ask } from "../../input/ask.ts";
import { details } from "../../output/layout.ts";
import { printLines } from "../../output/print.ts";

/** On a mainnet without `--yes`, shows the transaction and throws unless a person says yes. */
export async function confirmOnMainnet(
  { host, options }: Context,
  chain: Chain,
  preview: () => Promise<string[][]>,
): Promise<void> {
  if (!asksBeforeSending({ options }, chain)) return;
  const rows = await preview();
  printLines(host.stderr, [`This spends real money on ${chain.network}.`, ...details(rows)]);
  if (!host.stdin.isTTY) throw new InputError("there is no terminal to ask on: add --yes to send it");
  if (!/^y(es)?$/i.test(await ask(host, "Send it? [y/N] "))) throw new CommonwheelError("it was not sent");
}

export function asksBeforeSending({ options }: Pick<Context, "options">, chain: Chain): boolean {
  return publicNetworkOf(chain)?.mainnet === true && !options.yes;
}
