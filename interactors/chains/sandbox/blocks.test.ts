import { describe, expect, test } from "vitest";
import { contract } from "../../../sandbox/testing/wat.ts";
import { runScenario } from "../../../scenario-runner/index.ts";
import { recordScenario } from "../../../scenario-runner/record/index.ts";
import { temporaryFolder } from "../../../tests/helpers/temporary.ts";
import { Crowdfunding, connect, DAY, InputError, SECOND } from "../../index.ts";
import { toHex } from "../../values/bytes.ts";
import { SandboxChain } from "./sandbox-chain.ts";

const now = new Date("2030-01-01T00:00:00Z");
const FLAGS = { upgradeable: false, readable: true, payable: false, payableByContracts: false };

async function deployed(chain, endpoints) {
  const code = contract(chain.kind, endpoints);
  const { deployed: to } = await chain.send(chain.accounts.owner, {
    kind: "deploy",
    code,
    flags: FLAGS,
    args: [],
    payments: [],
  });
  return (endpoint) =>
    chain.send(chain.accounts.alice, { kind: "call", to, endpoint, args: [], payments: [] });
}

const numbers = ({ results }) => results.map((bytes) => BigInt(`0x0${toHex(bytes)}`));
const finishing = (...hooks) => hooks.map((hook) => `(smallIntFinishUnsigned (${hook}))`).join(" ");

describe.each([
  ["sandbox", 14_400n, 1n],
  ["klever-sandbox", 21_600n, 4n],
])("on %s", (network, blocksPerDay, epochsPerDay) => {
  test("blocks move with transactions and with the clock, the same way in every run", async () => {
    const story = async () => {
      const chain = await connect(network, { now });
      const call = await deployed(chain, {
        read: finishing("getBlockNonce", "getBlockRound", "getBlockEpoch", "getPrevBlockNonce"),
      });
      const first = await chain.block();
      expect(numbers(await call("read"))).toEqual([1n, 1n, 0n, 0n]);
      await chain.advance(30n * DAY);
      const nonce = 2n + 30n * blocksPerDay;
      expect(numbers(await call("read"))).toEqual([nonce, nonce, 30n * epochsPerDay, nonce - 1n]);
      expect(await chain.now()).toBe(BigInt(now.getTime()) + 30n * DAY);
      return [first.randomSeed, (await chain.block()).randomSeed];
    };
    const seeds = await story();
    expect(new Set(seeds).size).toBe(2);
    expect(await story()).toEqual(seeds);
  });

  test("many short steps make as many blocks as one long step", async () => {
    const chain = await connect(network, { now });
    for (let step = 0; step < 60; step++) await chain.advance(SECOND);
    expect((await chain.block()).nonce).toBe(blocksPerDay / 1440n);
  });

  test("a block can be set, and a recorded scenario sees the same one", async () => {
    const chain = await connect(network, { now });
    const call = await deployed(chain, {
      read: `${finishing("getBlockEpoch", "getBlockNonce")} (getBlockRandomSeed #0) (finish #0 #2)`,
    });
    await chain.setBlock({ epoch: 7n, randomSeed: "ab".repeat(48) });
    expect(numbers(await call("read"))).toEqual([7n, 1n, 0xababn]);
    await chain.advance(DAY);
    expect(numbers(await call("read"))[0]).toBe(7n + epochsPerDay);
    const cwd = temporaryFolder({ "a.scen.json": recordScenario(chain) });
    expect(await runScenario("a.scen.json", { cwd, chain: chain.kind })).toMatchObject({
      status: "passed",
      message: "",
    });
    for (const bad of [{ epoch: 1 }, { nonce: -1n }, { randomSeed: "xyz" }])
      await expect(chain.setBlock(bad)).rejects.toBeInstanceOf(InputError);
  });

  test("a snapshot brings back the money, the clock and the events, as often as it is restored", async () => {
    const chain = await connect(network, { now });
    const { owner, alice } = chain.accounts;
    const campaign = await Crowdfunding.deploy(chain, owner, {
      token: chain.testToken,
      target: 9n,
      deadline: (await chain.now()) + DAY,
    });
    const state = async () => [
      (await campaign.summary()).raised,
      await chain.now(),
      await chain.block(),
      (await chain.logs(campaign.address)).items,
    ];
    const [empty, before] = [await chain.takeSnapshot(), await state()];
    await campaign.fund(alice, 5n);
    await chain.advance(2n * DAY);
    const [funded, after] = [await chain.takeSnapshot(), await state()];
    for (const [snapshot, expected] of [
      [empty, before],
      [funded, after],
      [empty, before],
    ]) {
      await snapshot.restore();
      expect(await state()).toEqual(expected);
    }
    await campaign.fund(alice, 5n);
    expect((await campaign.summary()).raised).toBe(5n);
  });

  test("a sandbox of the first release starts its first epoch when it is opened", async () => {
    const { epochStart: _, ...saved } = (await connect(network, { now })).snapshot();
    const chain = SandboxChain.restore({ ...saved, version: 1 });
    await chain.advance(DAY);
    expect(await chain.block()).toMatchObject({ nonce: blocksPerDay, epoch: epochsPerDay });
  });
});

test("a contract sees where the epoch started, and the hash of the last block", async () => {
  const chain = await connect("sandbox", { now });
  const hash = "(drop (getBlockHash (getPrevBlockNonce) #0)) (finish #0 #32)";
  const call = await deployed(chain, {
    read: `${finishing("epochStartBlockTimestampMs", "epochStartBlockNonce", "getBlockRoundTimeMs")} ${hash}`,
  });
  await chain.advance(DAY + 60n * SECOND);
  const [time, nonce, round, first] = numbers(await call("read"));
  expect([time, nonce, round]).toEqual([BigInt(now.getTime()) + DAY, 14_401n, 6_000n]);
  expect(new Set([0n, first, numbers(await call("read"))[3]]).size).toBe(3);
});

test("a receipt has the gas and an estimate, costs nothing, and warns of what no network would run", async () => {
  const chain = await connect("sandbox");
  const call = await deployed(chain, { small: "", large: "(drop (storageStore 'k' #0 #61000))" });
  const { fee, gas } = await call("small");
  expect(fee).toBe(0n);
  expect(gas).toEqual({
    used: gas.used,
    estimatedFee: (50_000n + 5n * 1_500n) * 10n ** 9n + gas.used * 10n ** 7n,
  });
  expect((await call("large")).gas.warning).toMatch(/^No network would run this.* 611,\d{3},\d{3} gas/);
  expect(
    (await (await deployed(await connect("klever-sandbox"), { small: "" }))("small")).gas,
  ).toBeUndefined();
});

test("a contract that verifies a signature makes the sandbox load its cryptography", async () => {
  const call = await deployed(await connect("sandbox"), {
    check: "(drop (managedVerifyBLS @'k' @'m' @'s'))",
  });
  await expect(call("check")).rejects.toThrow("bls verify error");
});

test("only a sandbox takes a starting time", async () => {
  await expect(connect("devnet", { now })).rejects.toThrow('only a sandbox takes "now"');
});
