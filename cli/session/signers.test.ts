import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Account, UserSecretKey } from "@multiversx/sdk-core";
import { describe, expect, onTestFinished, test } from "vitest";
import { connect, DAY, deployFleet, todo } from "../../interactors/index.ts";
import { contract } from "../../sandbox/testing/wat.ts";
import { startKleverServer } from "../../tests/helpers/klever-server.ts";
import { networkStage, sandboxStage } from "../testing/stage.ts";
import { terminal } from "../testing/terminal.ts";

async function onKleverServer() {
  const server = await startKleverServer();
  onTestFinished(() => server.stop());
  return { ...(await networkStage(server)), server };
}

describe.each([
  ["sandbox", () => sandboxStage("sandbox")],
  ["klever-sandbox", () => sandboxStage("klever-sandbox")],
  ["the Klever test server", onKleverServer],
])("on %s", (_, open) => {
  test("a query's caller is the wallet that was named", async () => {
    const { shell, as, kind } = await open();
    const abi = {
      constructor: { inputs: [] },
      endpoints: [{ name: "who", mutability: "readonly", inputs: [], outputs: [{ type: "Address" }] }],
    };
    writeFileSync(join(shell.cwd, "who.abi.json"), JSON.stringify(abi));
    writeFileSync(
      join(shell.cwd, "who.wasm"),
      contract(kind, { who: "(managedCaller #-1) (drop (mBufferFinish #-1))" }),
    );
    const { address, owner } = await as("alice", "deploy --code who.wasm");
    expect([
      await as("alice", "query who"),
      await as(owner, "query who"),
      await shell.json("query who"),
    ]).toEqual([[owner], [owner], [address]]);
  });
});

test("a Klever token whose transfers are limited is warned of", async () => {
  const { as, attempt, server } = await onKleverServer();
  const { world } = server.node.sandbox;
  await as("owner", "hub deploy");
  await as("owner", "hub create --title Boat --token TEST --target 1 --deadline 1d");
  world.registerToken({ ...world.token(server.testToken), properties: ["limitTransfer"] });
  expect((await attempt("bob", "hub show boat")).stdout).toMatch(/the issuer of TEST-\w+ can restrict it/);
});

const ADDRESS = "erd1qyu5wthldzr8wx5c9ucg8kjagg0jfs53s8nr3zpz3hypefsdd8ssycr6th";

test.each([
  ["--network klever-sandbox --relayer bob", "--relayer works only on MultiversX"],
  ["--network klever-sandbox --guardian bob", "--guardian works only on MultiversX"],
  ["--unsigned tx.json", "needs a network or the local node"],
  [`--wallet ${ADDRESS}`, "which cannot sign"],
  ["--relayer dave", '--relayer "dave" is not a funded account'],
  ["--fee-receiver @alice", "has no name service"],
  ["--network klever-sandbox --fee-receiver @alice", "only MultiversX has herotags"],
])("hub deploy %s is refused", async (flags, message) => {
  expect(await terminal().attempt(`hub deploy ${flags}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test("sdk-core's objects work wherever a signer or an address does", async () => {
  const chain = await connect("sandbox");
  const [owner, client] = [1, 2].map((byte) => new Account(new UserSecretKey(new Uint8Array(32).fill(byte))));
  for (const { address } of [owner, client])
    for (const token of ["EGLD", chain.testToken]) await chain.mint(address, token, 10n ** 20n);
  const shareToken = { name: "Shares", ticker: "CAR" };
  const { rental, shareSale } = await deployFleet(chain, owner, {
    token: chain.testToken,
    verifier: owner.address,
    shareToken,
  });
  const { id } = await rental.addCar(owner, {
    name: "Van",
    billing: "Flat",
    period: DAY,
    price: 5n,
    beneficiary: client.address,
  });
  await rental.register(client, "Client");
  await rental.verify(owner, client.address);
  const start = await chain.now();
  await rental.book(client, id, { start, end: start + DAY });
  await chain.advance(DAY);

  expect(await todo({ rentals: [rental] }, client.address)).toMatchObject([{ action: "close-booking" }]);
  expect((await rental.car(id)).beneficiary).toBe(client.address.toBech32());
  expect(await chain.balance(client.address, chain.testToken)).toBe(10n ** 20n - 5n);
  await expect(
    shareSale.startEscrowed(owner, { trustee: owner.address, releaseWindow: 7n * DAY }),
  ).rejects.toThrow("cannot be the owner");
});
