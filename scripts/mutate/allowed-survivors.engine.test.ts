// Covers branches listed in allowed-survivors.json. No scenario can reach them, because they need a second
// shard or the system contract that issues tokens.
import { expect, test } from "vitest";
import { ISSUE_COST } from "../../interactors/chains/multiversx/testing/tokens.ts";
import { CampaignHub, connect, DAY, ShareSale } from "../../interactors/index.ts";
import { addressToBytes } from "../../interactors/values/address.ts";
import { toUtf8 } from "../../interactors/values/bytes.ts";
import { keySigner } from "../../interactors/wallets/key-signer.ts";
import { contract } from "../../sandbox/testing/wat.ts";
import { sharedNetwork } from "../../tests/helpers/shared-network.ts";

// The owner and alice are in one shard, and bob in another.
const network = sharedNetwork("multiversx");

/**
 * A non-payable contract that stands in for a multisig. Buffer handle -1 holds the sale's address, -2 the
 * token's name, and -3 a ticker that is too short.
 */
const WALLET = contract("multiversx", {
  issueBadly: String.raw`(drop (mBufferGetArgument #0 #-1))
    (drop (mBufferSetBytes #-2 'Shares')) (drop (mBufferSetBytes #-3 'x'))
    (drop (managedTransferValueExecute #-1 %${ISSUE_COST} #100000000L @'issueShareToken' @'\ff\ff\ff\fe\ff\ff\ff\fd'))`,
});

const ISSUE_FEE = [{ token: "EGLD", amount: ISSUE_COST }];

async function onNode() {
  const { url, seeds } = network();
  const chain = await connect(url, { chain: "multiversx" });
  const [owner, alice, bob] = ["owner", "alice", "bob"].map((name) => keySigner(seeds[name], "multiversx"));
  const deployWallet = async (signer) => {
    const flags = { upgradeable: false, readable: true, payable: false, payableByContracts: false };
    return (await chain.send(signer, { kind: "deploy", code: WALLET, flags, args: [], payments: [] }))
      .deployed;
  };
  return { chain, owner, alice, bob, deployWallet };
}

test("two EGLD payouts that bounce from another shard are owed as one sum", async () => {
  const { chain, owner, alice, bob, deployWallet } = await onNode();
  const feeReceiver = await deployWallet(bob);
  const hub = await CampaignHub.deploy(chain, owner, { serviceFeeBps: 1000n, feeReceiver });
  const deadline = (await chain.now()) + DAY;
  const terms = { title: "Boat", kind: "KeepWhatYouRaise", token: "EGLD", target: 1000n, deadline };
  const { id } = await hub.create(alice, terms);
  for (const amount of [100n, 50n]) {
    await hub.pledge(alice, id, amount);
    await hub.claim(alice, id);
    await expect(hub.payFees(owner, "EGLD")).rejects.toMatchObject({ name: "BouncedError" });
  }
  expect(await hub.bounced(feeReceiver)).toMatchObject([{ amount: 15n }]);
  expect(await hub.owed("EGLD")).toEqual({ campaigns: 0n, fees: 0n, bounced: 15n });
  expect(await chain.balance(hub.address, "EGLD")).toBe(15n);
});

test("when two token issues are pending at once, the first becomes the share token", async () => {
  const { chain, owner } = await onNode();
  const shares = await ShareSale.deploy(chain, owner);
  const prepare = (ticker, nonce = 0n) => {
    const args = ["Shares", ticker].map(toUtf8);
    const request = {
      kind: "call",
      to: shares.address,
      endpoint: "issueShareToken",
      args,
      payments: ISSUE_FEE,
    };
    return chain.prepare(owner.address, request, nonce);
  };
  const first = await prepare("ONE");
  const second = await prepare("TWO", first.nonce + 1n);
  // The second waits for the first one's nonce, so both run in one block, before either callback.
  const signed = [await second.sign(owner), await first.sign(owner)];
  for (const each of signed) await chain.broadcast(each);
  for (const { hash } of signed) {
    await expect.poll(async () => (await chain.status(hash)).state, { timeout: 120_000 }).toBe("succeeded");
  }
  expect(await chain.tokensWithTicker("TWO")).toHaveLength(1);
  expect([await shares.shareToken()]).toEqual(await chain.tokensWithTicker("ONE"));
});

test("the fee of a failed issue is owed to an owner that is a contract", async () => {
  const { chain, owner, deployWallet } = await onNode();
  const shares = await ShareSale.deploy(chain, owner);
  const wallet = await deployWallet(owner);
  const call = (to, endpoint, address, payments = []) =>
    chain.send(owner, { kind: "call", to, endpoint, args: [addressToBytes(address)], payments });
  await call(shares.address, "ChangeOwnerAddress", wallet);
  await expect(call(wallet, "issueBadly", shares.address, ISSUE_FEE)).rejects.toMatchObject({
    reason: "ticker name is not valid",
  });
  expect(await shares.bounced(wallet)).toMatchObject([{ amount: ISSUE_COST }]);
  expect(await chain.balance(shares.address, "EGLD")).toBe(ISSUE_COST);
});
