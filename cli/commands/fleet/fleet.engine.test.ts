import { expect, test } from "vitest";
import { unreliable } from "../../../tests/helpers/loopback.ts";
import { sharedNetwork } from "../../../tests/helpers/shared-network.ts";
import { buysRentsAndSharesACar, runsACarWithSafeguards } from "../../testing/car-flow.ts";
import { terminalWithNames } from "../../testing/on-network.ts";
import { networkStage } from "../../testing/stage.ts";

const network = sharedNetwork("multiversx");

test("on the real node a car is bought, rented out and its rent shared", async () => {
  await buysRentsAndSharesACar(await networkStage(network()));
});

test("on the real node an escrowed car is rented, damaged, ruled on and sold", async () => {
  await runsACarWithSafeguards(await networkStage(network()));
});

test("a fleet that is stopped while it issues, and again later, ends with one token and eleven transactions", async () => {
  const link = await unreliable(network().url);
  const { start, attempt, json, chain, balance } = await terminalWithNames(network(), link.url);
  const command = "fleet deploy --token TEST --ticker BUS";
  const before = await balance("owner", "EGLD");
  for (const stopAt of [4, 3]) {
    const { child, done } = start(command);
    let sent = 0;
    link.fault = async ({ path, deliver }) => {
      if (path !== "/transaction/send" || ++sent < stopAt) return undefined;
      await deliver();
      child.kill("SIGINT");
      return "handled";
    };
    expect((await done).status).toBe(130);
  }
  link.fault = undefined;

  const finished = await attempt(`${command} --json`);
  expect(finished).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^A fleet takes eleven[^\n]*\n$/),
  });
  const { shareToken, transactions, rental, rewards } = JSON.parse(finished.stdout);
  expect(transactions.map(({ resumed }) => resumed)).toEqual([
    ...Array(7).fill(true),
    ...Array(4).fill(false),
  ]);
  expect(await chain.tokensWithTicker("BUS")).toEqual([shareToken]);
  const fees = transactions.reduce((sum, { fee }) => sum + BigInt(fee), 0n);
  expect(await balance("owner", "EGLD")).toBe(before - fees - 5n * 10n ** 18n);
  expect(await json(`query getSettings --contract ${rental.name}`)).toMatchObject([
    { rewards: rewards.address },
  ]);
});
