import { expect, test } from "vitest";
import { sharedNetwork } from "../../../tests/helpers/shared-network.ts";
import { ISSUE_COST, issueToken, setFrozen } from "../../chains/multiversx/testing/tokens.ts";
import { TOKEN_SYSTEM } from "../../chains/multiversx/token-system.ts";
import { ACCOUNT_NAMES } from "../../chains/sandbox/accounts.ts";
import { connect, DAY, Rewards, ShareSale } from "../../index.ts";
import { addressToBytes } from "../../values/address.ts";
import { fromUtf8, toUtf8 } from "../../values/bytes.ts";
import { keySigner } from "../../wallets/key-signer.ts";
import { Deployment } from "../deployment.ts";
import { definition } from "../generated/share-sale.ts";
import { NAMES } from "./testing/fixture.ts";

// The contracts, owner and alice are in one shard, bob in a second and carol in a third.
const network = sharedNetwork("multiversx");
const EGLD = 10n ** 18n;

async function onNode() {
  const { url, seeds, testToken } = network();
  const chain = await connect(url, { chain: "multiversx" });
  const users = Object.fromEntries(ACCOUNT_NAMES.map((name) => [name, keySigner(seeds[name], "multiversx")]));
  const terms = {
    name: "A van",
    shares: 10n,
    token: testToken,
    price: 10n,
    deadline: (await chain.now()) + DAY,
  };
  return { chain, terms, shares: await ShareSale.deploy(chain, users.owner), ...users };
}

test("a failed issue returns its fee, and the next gives a token with freeze, wipe and pause off", async () => {
  const { chain, shares, owner } = await onNode();
  const contract = await Deployment.attach(definition, chain, shares.location, "getSaleCount");
  const funds = async () => [
    await chain.balance(owner.address, "EGLD"),
    await chain.balance(shares.address, "EGLD"),
  ];
  const [before] = await funds();

  const payments = [{ token: "EGLD", amount: ISSUE_COST }];
  await expect(contract.call(owner, "issueShareToken", ["Shares", "x"], { payments })).rejects.toMatchObject({
    name: "RefusedError",
    reason: "ticker name is not valid",
  });
  // A refusal does not say what its gas cost, which is far less than the 5 EGLD of a token.
  const [after, kept] = await funds();
  expect(before - after).toBeLessThan(EGLD / 20n);
  expect(kept).toBe(0n);
  expect(await shares.shareToken()).toBeUndefined();

  const { shareToken: token, fee, issueFee } = await shares.issue(owner, NAMES);
  expect([issueFee, await shares.shareToken()]).toEqual([ISSUE_COST, token]);
  expect(await funds()).toEqual([after - fee - ISSUE_COST, 0n]);
  const properties = await chain.query(TOKEN_SYSTEM, "getTokenProperties", [toUtf8(token)]);
  expect(properties[2]).toEqual(addressToBytes(shares.address));
  expect(properties.map((value) => fromUtf8(value))).toEqual(
    expect.arrayContaining(["SemiFungibleESDT", "CanFreeze-false", "CanWipe-false", "CanPause-false"]),
  );
});

test("investors in other shards get their shares and their change, in a token and in EGLD", async () => {
  const { chain, shares, terms, owner, bob, carol } = await onNode();
  await shares.issue(owner, NAMES);
  await shares.start(owner, terms, { ...terms, token: "EGLD", price: EGLD });
  for (const [investor, asset, token, payment, bought, cost] of [
    [bob, 1n, terms.token, 65n, 6n, 60n],
    [carol, 2n, "EGLD", 3n * EGLD + 7n, 3n, 3n * EGLD],
    [bob, 2n, "EGLD", 9n * EGLD, 7n, 7n * EGLD],
  ]) {
    const before = await chain.balance(investor.address, token);
    const { fee, ...outcome } = await shares.invest(investor, asset, payment);
    expect(outcome).toMatchObject({ shares: bought, cost, change: payment - cost });
    expect(await shares.sharesOf(asset, investor.address)).toBe(bought);
    expect(await chain.balance(investor.address, token)).toBe(before - cost - (token === "EGLD" ? fee : 0n));
  }
  expect(await chain.balances(bob.address, await shares.shareToken(), [2n, 3n, 1n])).toEqual([7n, 0n, 6n]);
  expect(await chain.balance(shares.address, terms.token)).toBe(60n);
  expect(await chain.balance(shares.address, "EGLD")).toBe(10n * EGLD);
});

test("a claim that bounces from a frozen holder in another shard stays owed, and is collected later", async () => {
  const { chain, shares, terms, owner, alice, bob } = await onNode();
  const token = await issueToken(chain, owner, {
    ticker: "ICE",
    decimals: 0,
    supply: 5000n,
    freezable: true,
  });
  await shares.issue(owner, NAMES);
  await shares.start(owner, terms);
  await shares.invest(alice, 1n, 60n);
  await shares.invest(bob, 1n, 40n);
  await shares.withdraw(owner, 1n);
  const rewards = await Rewards.deploy(chain, owner, shares.address);
  await rewards.openPool(owner, 1n, { token, releasePeriod: 0n });
  for (const holder of [alice, bob]) await rewards.lock(holder, 1n);
  await rewards.deposit(owner, 1n, 5000n);
  await setFrozen(chain, owner, bob.address, token, true);
  const balances = () => Promise.all([bob, rewards].map(({ address }) => chain.balance(address, token)));

  const bounce = { token, nonce: 0n, amount: 2000n };
  await expect(rewards.claim(bob, 1n)).rejects.toMatchObject({ name: "BouncedError", bounce });
  expect((await rewards.claim(alice, 1n)).amount).toBe(3000n);
  expect(await rewards.bounced(bob.address)).toEqual([bounce]);
  expect(await rewards.owed(token)).toEqual({ pools: 0n, bounced: 2000n });
  expect(await balances()).toEqual([0n, 2000n]);
  await expect(rewards.collectBounced(bob, token)).rejects.toThrow(`is frozen for ${token}`);
  await rewards.unlock(bob, 1n);
  expect(await shares.sharesOf(1n, bob.address)).toBe(4n);

  await setFrozen(chain, owner, bob.address, token, false);
  await expect(rewards.claim(bob, 1n)).rejects.toThrow("nothing to claim");
  await rewards.collectBounced(bob, token);
  expect(await balances()).toEqual([2000n, 0n]);
  expect(await rewards.owed(token)).toEqual({ pools: 0n, bounced: 0n });
});
