import { type Chain, isHerotag, resolveHerotag } from "../../interactors/chains.ts";
import { type Address, InputError, labelled, parseAddress } from "../../interactors/values.ts";
import type { Context } from "../context.ts";
import { printLines } from "../output/print.ts";

/** Reads an address or a herotag. A herotag's address is printed, so that the user sees it before anything is sent. */
export async function resolveAddress(
  { host }: Pick<Context, "host">,
  chain: Chain,
  text: string,
  label: string,
): Promise<Address> {
  if (!isHerotag(text)) return labelled(label, () => parseAddress(text, chain.kind));
  const address = await resolveHerotag(chain, text).catch((cause: unknown) => {
    throw cause instanceof InputError ? new InputError(`${label}: ${cause.message}`, { cause }) : cause;
  });
  printLines(host.stderr, [`${text.trim()} is ${address}`]);
  return address;
}
