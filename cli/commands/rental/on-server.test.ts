import { expect, onTestFinished, test } from "vitest";
import { startKleverServer } from "../../../tests/helpers/klever-server.ts";
import { unreliable } from "../../../tests/helpers/loopback.ts";
import { terminalOn, terminalWithNames } from "../../testing/on-network.ts";

const BOOK = "rental book Mini --from now --for 2h --wallet alice.pem";

/** A car and a client on a Klever test server that reports this chain id. */
async function rentalOn(chainId) {
  const server = await startKleverServer({ chainId });
  onTestFinished(() => server.stop());
  const link = await unreliable(server.url);
  const shell = await terminalOn(server, link.url);
  for (const command of [
    "deploy --token TEST --wallet owner.pem",
    `add-car Mini --billing metered --price 10 --per hour --cancellation-fee 4 --car-wallet ${shell.signer("bob").address} --wallet owner.pem`,
    "register Alice --wallet alice.pem",
  ])
    await shell.succeed(`rental ${command} --yes`);

  /** Runs a command whose transaction arrives just as the network goes down. */
  const cutOff = async (command) => {
    link.fault = async ({ path, deliver, response }) => {
      if (path !== "/transaction/broadcast") return undefined;
      await deliver();
      link.fault = async (exchange) => exchange.response.writeHead(404).end("<html>") && "handled";
      response.destroy();
      return "handled";
    };
    expect((await shell.attempt(`${command} --timeout 1s`)).status).toBe(1);
    link.fault = undefined;
  };
  return { ...shell, cutOff };
}

test("the quote comes before a mainnet's question, and now means a few minutes ahead", async () => {
  const { attempt, json, chain } = await rentalOn("108");
  const { status, stderr } = await attempt(`${BOOK} --json`, {}, "n\n");
  expect(status).not.toBe(0);
  expect(stderr).toMatch(/^Quote for car 1.*about 5 minutes from now.*trust it with up to 20 .*Send it\?/s);
  expect((await json("rental car Mini")).openBookings).toBe("0");
  const before = await chain.now();
  const { start } = await json("rental quote Mini --from now --for 2h");
  expect(BigInt(start) - before).toBeGreaterThanOrEqual(300_000n);
});

test("a command that was cut off reports what its first transaction did", async () => {
  const { json, succeed, cutOff } = await rentalOn("109");
  const resumed = { transactions: [{ resumed: true }] };
  await cutOff(BOOK);
  await succeed("rental set-prices Mini --price 99 --wallet owner.pem");
  const { start } = await json("rental booking 1");
  expect(await json(BOOK)).toMatchObject({
    ...resumed,
    id: "1",
    start,
    locked: "20000000",
    paid: "20000000",
  });
  for (const [command, outcome] of [
    ["cancel 1 --wallet alice.pem", { charged: "4000000" }],
    ["withdraw --wallet alice.pem", { amount: "16000000" }],
    ["pay-charges Mini --wallet owner.pem", { amount: "4000000" }],
    ["remove-car Mini --wallet owner.pem", { id: "1" }],
  ]) {
    await cutOff(`rental ${command}`);
    expect(await json(`rental ${command}`)).toMatchObject({ ...resumed, ...outcome });
  }
});

test("a local node's default account books from its balance, as a named wallet does", async () => {
  const server = await startKleverServer({ chainId: "109" });
  onTestFinished(() => server.stop());
  const { succeed } = await terminalWithNames(server);
  await succeed("rental deploy --token TEST");
  await succeed("rental add-car Van --billing flat --price 10 --per hour");
  await succeed("rental register Owner --funds 15");
  expect(await succeed("rental book Van --from 1d --for 2h")).toMatch(/Made booking.*Locked +20 .*Paid +5 /s);
});
