import { test } from "vitest";
import { sharedNetwork } from "../../../tests/helpers/shared-network.ts";
import { issuesAndTransfers } from "../../testing/money-flow.ts";
import { networkStage } from "../../testing/stage.ts";

const network = sharedNetwork("multiversx");

test("a token is issued and sent on the real node", async () => {
  await issuesAndTransfers(await networkStage(network()));
});
