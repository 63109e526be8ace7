import { afterAll, beforeAll } from "vitest";
import { startLocalNode } from "../../engines/local-node.ts";
import { startSandboxNode } from "../../engines/sandbox-node/index.ts";
import { startKleverServer } from "./klever-server.ts";
import type { TestNetwork } from "./network.ts";

const NETWORKS = {
  multiversx: () => startLocalNode({ environment: process.env, port: 0 }),
  "sandbox-gateway": () => startSandboxNode("multiversx"),
  klever: () => startKleverServer(),
};

/** One network for all the tests of a suite. `multiversx` is the real node, which needs Go. */
export function sharedNetwork(name: keyof typeof NETWORKS): () => TestNetwork {
  let network: TestNetwork;
  beforeAll(async () => {
    network = await NETWORKS[name]();
  });
  afterAll(() => network?.stop());
  return () => network;
}
