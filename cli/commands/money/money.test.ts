import { expect, onTestFinished, test } from "vitest";
import { startKleverServer } from "../../../tests/helpers/klever-server.ts";
import { issuesAndTransfers } from "../../testing/money-flow.ts";
import { networkStage, sandboxStage } from "../../testing/stage.ts";

test.each(["sandbox", "klever-sandbox"])("a token is issued and sent on %s", async (network) => {
  await issuesAndTransfers(sandboxStage(network));
});

test("a token is issued and sent on the Klever test server", async () => {
  const server = await startKleverServer();
  onTestFinished(() => server.stop());
  const stage = await networkStage(server);
  await issuesAndTransfers(stage);
  const { stdout, stderr } = await stage.attempt("bob", `balance --api ${server.url}/gone`);
  expect([stdout, stderr]).toEqual([
    expect.stringContaining("KLV"),
    expect.stringContaining("only KLV is shown"),
  ]);
});

test.each(["sandbox", "klever-sandbox"])(
  "shares are listed and sent by their nonce on %s",
  async (network) => {
    const { as } = sandboxStage(network);
    const { shareToken } = await as("owner", "shares deploy --ticker CAR");
    await as("owner", "shares start --name Van --shares 10 --price 1 --token TEST --deadline 3d");
    await as("alice", "shares invest 1 4 shares");
    await as("alice", "transfer bob 3 CAR/1");
    expect((await as("bob", "balance --token CAR")).items).toEqual([
      { token: shareToken, nonce: "1", amount: "3", decimals: "0" },
    ]);
  },
);
