import { expect, test } from "vitest";
import { buysRentsAndSharesACar } from "../../testing/car-flow.ts";
import { terminal } from "../../testing/terminal.ts";

test.each(["sandbox", "klever-sandbox"])(
  "on %s a car is bought, rented out and its rent shared",
  async (network) => {
    const shell = terminal("--network", network);
    const balanceOf = async (who) => {
      const { tokens, items: accounts } = await shell.json("sandbox accounts");
      const { id } = tokens.find((token) => token.id.startsWith("TEST-"));
      return BigInt(accounts.find(({ name, address }) => who === name || who === address).balances[id]);
    };
    await buysRentsAndSharesACar({
      shell,
      balanceOf,
      passDays: (days) => shell.succeed(`sandbox advance ${days}d`),
      now: async () => BigInt((await shell.json("sandbox accounts")).now),
    });
  },
);

test.each([
  ["--token TEST --ticker C", "is not a ticker"],
  ["--token NONE --ticker CAR", "is not a token"],
  ["--token TEST --ticker CAR --verifier dave", '--verifier "dave"'],
])("fleet deploy %s is refused before anything is deployed", async (flags, message) => {
  const { attempt, files } = terminal();
  expect(await attempt(`fleet deploy ${flags}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(files()).toEqual([]);
});
