// Tests a contract of which only the .wasm and the .abi.json are known. Point `built` at your own.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Abi, Contract, connect, DAY, type SandboxChain } from "commonwheel";
import { beforeEach, expect, test } from "vitest";

const { resolve } = createRequire(import.meta.url);
const built = (ending: string): Buffer =>
  readFileSync(resolve(`commonwheel/artifacts/multiversx/crowdfunding.${ending}`));
const code = built("wasm");
const abi = new Abi(JSON.parse(built("abi.json").toString()));

let chain: SandboxChain;
let contract: Contract;

beforeEach(async () => {
  chain = await connect("sandbox");
  const deadline = (await chain.now()) + DAY;
  contract = await Contract.deploy(chain, chain.accounts.owner, { code, abi }, ["EGLD", 100n, deadline]);
});

test("a payment is recorded and announced", async () => {
  const { alice } = chain.accounts;
  const { events } = await contract.call(alice, "fund", [], { payments: [{ token: "EGLD", amount: 40n }] });

  expect(events).toEqual([{ name: "funded", fields: { backer: alice.address, amount: 40n } }]);
  expect(await contract.query("getDeposit", [alice.address])).toEqual([40n]);
  expect(await chain.balance(contract.address, "EGLD")).toBe(40n);
});

test("a late payment is refused", async () => {
  await chain.advance(DAY);
  const late = contract.call(chain.accounts.bob, "fund", [], { payments: [{ token: "EGLD", amount: 1n }] });

  await expect(late).rejects.toThrow("cannot fund after deadline");
  expect(await contract.query("status")).toEqual(["Failed"]);
});
