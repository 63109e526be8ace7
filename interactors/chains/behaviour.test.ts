import { describe } from "vitest";
import { sharedNetwork } from "../../tests/helpers/shared-network.ts";
import { behavesAsAChain, networkWorld, sandboxWorld } from "./testing/behaviour.ts";

describe.each(["sandbox", "klever-sandbox"])("%s", (name) => behavesAsAChain(() => sandboxWorld(name)));

describe("the Klever client, on the test server", () => {
  const network = sharedNetwork("klever");
  behavesAsAChain(() => networkWorld(network()));
});
