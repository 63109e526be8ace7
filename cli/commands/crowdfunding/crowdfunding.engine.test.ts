import { describe, expect, test } from "vitest";
import { DAY } from "../../../interactors/values/duration.ts";
import { sharedNetwork } from "../../../tests/helpers/shared-network.ts";
import { terminalOn } from "../../testing/on-network.ts";

// On the node, alice shares the owner's shard and bob is in another.
describe.each([
  ["the real node", "multiversx", "EGLD"],
  ["the Klever test server", "klever", "KLV"],
])("by command on %s", (_, kind, native) => {
  const network = sharedNetwork(kind);
  const cast = ["owner", "alice", "bob"];

  /** Runs a campaign to its end, and resolves to what each of the cast gained, fees aside. */
  async function gains(ticker, target, claimants) {
    const { json, balance } = await terminalOn(network());
    const token = ticker === native ? native : network().testToken;
    const worth = () => Promise.all(cast.map((name) => balance(name, token)));
    const expected = await worth();
    const as = async (name, command) => {
      const report = await json(`crowdfunding ${command} --wallet ${name}.pem`);
      for (const { fee } of token === native ? report.transactions : [])
        expected[cast.indexOf(name)] -= BigInt(fee);
      return report;
    };
    const { decimals } = await as("owner", `deploy --token ${ticker} --target ${target} --deadline 30d`);
    await as("alice", "fund 60.5");
    await as("bob", "fund 39.5");
    await network().advance(30n * DAY);
    for (const name of claimants) await as(name, "claim");
    expect(await json("crowdfunding status")).toMatchObject({ held: "0" });
    expect(await json("verify")).toMatchObject({
      verified: true,
      upgradeable: false,
      viewCode: { matches: true },
    });
    return {
      changes: (await worth()).map((after, index) => after - expected[index]),
      tenth: 10n ** (BigInt(decimals) - 1n),
    };
  }

  test.each([native, "TEST"])("a campaign in %s that meets its target pays its owner", async (ticker) => {
    const { changes, tenth } = await gains(ticker, "100", ["owner"]);
    expect(changes).toEqual([1000n * tenth, -605n * tenth, -395n * tenth]);
  });

  test.each([native, "TEST"])(
    "a campaign in %s that misses its target refunds its backers",
    async (ticker) => {
      expect((await gains(ticker, "100.000001", ["alice", "bob"])).changes).toEqual([0n, 0n, 0n]);
    },
  );
});
