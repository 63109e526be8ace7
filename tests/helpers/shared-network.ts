import { afterAll, beforeAll } from "vitest";
import { startLocalNode } from "../../engines/local-node.ts";
import { startKleverServer } from "../../interactors/chains/klever/testing/server.ts";
import type { ChainKind } from "../../interactors/values/chain-kind.ts";
import type { TestNetwork } from "./network.ts";

/** One network for all the tests of a suite: the real node, which needs Go, or the Klever test server. */
export function sharedNetwork(kind: ChainKind): () => TestNetwork {
  let network: TestNetwork;
  beforeAll(async () => {
    network =
      kind === "klever"
        ? await startKleverServer()
        : await startLocalNode({ environment: process.env, port: 0 });
  });
  afterAll(() => network?.stop());
  return () => network;
}
