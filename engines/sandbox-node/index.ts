import type { ChainKind } from "../../interactors/values/chain-kind.ts";
import type { Sandbox } from "../../sandbox/index.ts";
import { addressesOf, advanceNode, type LocalNode, perAccount, randomSeeds } from "../local-node.ts";
import { controlRoutes } from "./control.ts";
import { listen, type Routes } from "./http.ts";
import { fundedSandbox } from "./state.ts";

/**
 * Serves a fresh sandbox on 127.0.0.1, as a MultiversX gateway or as a Klever node. Unlike a sandbox in a program, it
 * checks signatures and nonces, and charges fees. Port zero picks a free one.
 */
export async function startSandboxNode(kind: ChainKind, port = 0): Promise<LocalNode> {
  const seeds = randomSeeds();
  const addresses = addressesOf(seeds, kind);
  const { sandbox, chain } = await fundedSandbox(kind, Object.values(addresses));
  const server = await listen({ ...(await ROUTES[kind](sandbox)), ...controlRoutes(sandbox.world) }, port);
  return {
    ...server,
    kind,
    seeds,
    accounts: perAccount((name) => ({ address: addresses[name], shard: 0 })),
    testToken: chain.testToken,
    async advance(milliseconds): Promise<void> {
      await advanceNode(server.url, milliseconds);
    },
  };
}

const ROUTES: Record<ChainKind, (sandbox: Sandbox) => Promise<Routes>> = {
  multiversx: async (sandbox) => (await import("./multiversx/routes.ts")).gatewayRoutes(sandbox),
  klever: async (sandbox) => (await import("./klever/routes.ts")).kleverRoutes(sandbox),
};
