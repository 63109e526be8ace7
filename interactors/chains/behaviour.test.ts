import { describe } from "vitest";
import { sharedNetwork } from "../../tests/helpers/shared-network.ts";
import { behavesAsAChain, networkWorld, sandboxWorld } from "./testing/behaviour.ts";
import { behavesAcrossShards } from "./testing/cross-shard.ts";

describe.each(["sandbox", "klever-sandbox"])("%s", (name) => behavesAsAChain(() => sandboxWorld(name)));

describe.each(["klever", "sandbox-gateway"])("the client, on the sandbox node %s", (name) => {
  const network = sharedNetwork(name);
  behavesAsAChain(() => networkWorld(network()));
});

describe("the sandbox, across shards", () =>
  behavesAcrossShards(async () => {
    const world = await sandboxWorld("sandbox");
    await world.chain.setShard(world.bob.address, 1);
    return { ...world, sendAnyway: (signer, request) => world.chain.send(signer, request) };
  }));
