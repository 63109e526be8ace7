import { expect, test } from "vitest";
import { issuesAndTransfers } from "../../../cli/testing/money-flow.ts";
import { networkStage } from "../../../cli/testing/stage.ts";
import { networkWorld } from "../../../interactors/chains/testing/behaviour.ts";
import { Crowdfunding, DAY, deployFleet, withRelayer } from "../../../interactors/index.ts";
import { keySigner } from "../../../interactors/wallets/key-signer.ts";
import { sharedNetwork } from "../../../tests/helpers/shared-network.ts";

const network = sharedNetwork("sandbox-gateway");

test("a token is issued and sent", async () => {
  await issuesAndTransfers(await networkStage(network()));
});

test("a contract issues a token through the system contract", async () => {
  const { chain, owner, token } = await networkWorld(network());
  const terms = { token, verifier: owner.address, shareToken: { name: "Cars", ticker: "CAR" } };
  const { shareSale } = await deployFleet(chain, owner, terms);
  expect(await shareSale.shareToken()).toMatch(/^CAR-/);
});

test("a transaction waits for the nonce before it", async () => {
  const { chain, alice, bob } = await networkWorld(network());
  const request = { kind: "transfer", to: bob.address, payments: [{ token: "EGLD", amount: 1n }] };
  const first = await chain.prepare(alice.address, request);
  const second = await (await chain.prepare(alice.address, request, first.nonce + 1n)).sign(alice);
  await chain.broadcast(second);
  expect((await chain.status(second.hash)).state).toBe("unknown");
  await chain.broadcast(await first.sign(alice));
  expect((await chain.status(second.hash)).state).toBe("succeeded");
});

test("a relayer pays the fee of an account that has no EGLD", async () => {
  const { chain, owner, alice, token } = await networkWorld(network());
  const backer = keySigner(new Uint8Array(32).fill(1), "multiversx");
  const campaign = await Crowdfunding.deploy(chain, owner, {
    token,
    target: 9n,
    deadline: (await chain.now()) + DAY,
  });
  await chain.send(owner, { kind: "transfer", to: backer.address, payments: [{ token, amount: 9n }] });
  const before = await chain.balance(alice.address, "EGLD");
  const { fee } = await campaign.fund(withRelayer(backer, alice), 9n);
  expect([await chain.balance(alice.address, "EGLD"), await chain.balance(backer.address, token)]).toEqual([
    before - fee,
    0n,
  ]);
});
