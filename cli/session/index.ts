import { findNetwork, type Network } from "../../interactors/chains.ts";
import type { SandboxChain } from "../../interactors/sandbox.ts";
import { InputError } from "../../interactors/values.ts";
import type { Context, GlobalOptions, Report } from "../context.ts";
import type { Work } from "./session.ts";

export type { Session } from "./session.ts";

/** Work on the network that the options choose. */
export function onChain(work: Work): (context: Context) => Promise<Report> {
  return async (context) => {
    const network = findNetwork(context.options.network, context.options.chain);
    if (network.url === undefined) return await onSandbox(work)(context);
    return await (await import("./network.ts")).workOnNetwork(context, network, network.url, work);
  };
}

export function onSandbox(work: Work<SandboxChain>): (context: Context) => Promise<Report> {
  return async (context) =>
    await (await import("./sandbox.ts")).workOnSandbox(context, findSandbox(context.options), work);
}

export function findSandbox(options: GlobalOptions): Network {
  const network = findNetwork(options.network, options.chain);
  if (network.url === undefined) return network;
  throw new InputError(`this command is for sandbox and klever-sandbox, not for ${network.name}`);
}
