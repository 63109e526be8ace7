import { describe } from "vitest";
import { sharedNetwork } from "../../tests/helpers/shared-network.ts";
import { behavesAsAChain, networkWorld } from "./testing/behaviour.ts";

describe("the MultiversX client, on the real node", () => {
  const network = sharedNetwork("multiversx");
  behavesAsAChain(() => networkWorld(network()));
});
