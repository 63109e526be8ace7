import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Abi, Contract, Crowdfunding, DAY, defineContract } from "../index.ts";
import { loadFixture } from "../vitest.ts";

async function deploy(chain) {
  const terms = { token: chain.testToken, target: 100n, deadline: (await chain.now()) + DAY };
  const campaign = await Crowdfunding.deploy(chain, chain.accounts.owner, terms);
  return { chain, ...chain.accounts, token: chain.testToken, campaign };
}

test("a fixture is set up once for each chain, and restored each time", async () => {
  const { chain, campaign, alice } = await loadFixture(deploy);
  const start = await chain.now();
  await campaign.fund(alice, 5n);
  await chain.advance(DAY);
  expect((await loadFixture(deploy)).campaign).toBe(campaign);
  expect([await chain.now(), (await campaign.summary()).raised]).toEqual([start, 0n]);
  expect((await loadFixture(deploy, "klever-sandbox")).chain.kind).toBe("klever");
});

test("toRevertWith takes the whole message or a pattern, and no other error", async () => {
  const { campaign, owner, alice } = await loadFixture(deploy);
  await expect(campaign.claim(owner)).toRevertWith("cannot claim before deadline");
  await expect(() => campaign.claim(owner)).toRevertWith(/before/);
  await expect(expect(campaign.claim(owner)).toRevertWith("before")).rejects.toThrow(
    "but it reverted with 'cannot claim before deadline'",
  );
  await expect(expect(campaign.fund(alice, 1n)).toRevertWith()).rejects.toThrow("but it succeeded");
  await expect(expect(Promise.reject(new Error("typo"))).not.toRevertWith()).rejects.toThrow("typo");
});

test("toEmit looks only at that transaction, through any kind of contract object", async () => {
  const { chain, campaign, alice } = await loadFixture(deploy);
  const abi = JSON.parse(readFileSync("artifacts/multiversx/crowdfunding.abi.json", "utf8"));
  const others = [
    await Contract.at(chain, campaign.address, new Abi(abi)),
    await defineContract(abi).at(chain, campaign.address),
  ];
  const first = await campaign.fund(alice, 5n);
  await campaign.fund(alice, 6n);
  for (const contract of [campaign, ...others]) {
    await expect(first).toEmit(contract, "funded", { backer: alice.address, amount: 5n });
    await expect(first).not.toEmit(contract, "funded", { amount: 6n });
  }
  await expect(expect(first).toEmit(campaign, "claimed")).rejects.toThrow(/but it emitted.*funded/s);
});

test("toChangeBalance and toUseGasAtMost report what they found", async () => {
  const { chain, campaign, alice, token } = await loadFixture(deploy);
  const fund = () => campaign.fund(alice, 5n);
  await expect(fund).toChangeBalance(chain, alice, token, -5n);
  await expect(expect(fund).toChangeBalance(chain, campaign, token, 6n)).rejects.toThrow("it changed by 5");
  await expect(expect(fund()).toChangeBalance(chain, alice, token, -5n)).rejects.toThrow("a function");
  const sent = await fund();
  await expect(sent).toUseGasAtMost(sent.gas.used);
  await expect(sent).not.toUseGasAtMost(sent.gas.used - 1n);
  const klever = await loadFixture(deploy, "klever-sandbox");
  await expect(expect(klever.campaign.fund(klever.alice, 1n)).not.toUseGasAtMost(1n)).rejects.toThrow(
    "no gas figure",
  );
});
