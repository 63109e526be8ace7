import { ed25519 } from "@noble/curves/ed25519.js";
import { base64 } from "@scure/base";
import { afterEach, expect, test, vi } from "vitest";
import { Crowdfunding, DAY } from "../../index.ts";
import { addressToBytes } from "../../values/address.ts";
import { toHex, toUtf8 } from "../../values/bytes.ts";
import { kleverWorld } from "./testing/world.ts";
import { decodeOperation, encodeOperation, hashOf } from "./wire.ts";

afterEach(() => vi.unstubAllGlobals());

test("a published transaction has its published hash, and its signature holds", () => {
  const parameter = base64.decode("CiBSrsW33uMB+HZ7BFuEhcvcr79J5B5IhKVPhgmHPaaLQxIDS0xWGICt4gQ=");
  const sender = base64.decode("sz5SxRSNlsIimvUyvkcUuIjfXNz1CHt1d8s07og5UtA=");
  const signature =
    "MjztYUmxAYJr6BQRLvlYj5NPkQKhbViXVgqJ31cBnfKV76B69ZZQ61lyMnGGS7Be1UJgm0BvI1wKdSHVT8roDw==";
  const operation = decodeOperation(0n, parameter);
  const fees = { kAppFee: 500000n, bandwidthFee: 1000000n };
  const hash = hashOf({
    nonce: 4n,
    sender,
    operations: [operation],
    data: [],
    ...fees,
    version: 1n,
    chainId: "100420",
  });

  expect(operation.values).toEqual([{ asset: "KLV", amount: 10_000000n, assetRoyalty: 0n, klvRoyalty: 0n }]);
  expect(toHex(hash)).toBe("bd51a21cb8c364f5b1cc20e44684fe1163bc0767a7051dcd34095d77d010bf5e");
  expect(ed25519.verify(base64.decode(signature), hash, sender)).toBe(true);
});

test.each([1n, 2n ** 31n, 2n ** 32n, 2n ** 53n + 1n, 2n ** 63n - 1n])(
  "an amount of %s keeps every digit",
  (amount) => {
    const values = [{ asset: "ABC-1234/7", amount, assetRoyalty: amount - 1n, klvRoyalty: amount }];
    const operation = { type: 63n, callType: 0n, to: new Uint8Array(32).fill(9), values };
    expect(decodeOperation(63n, encodeOperation(operation))).toEqual(operation);
  },
);

/** Klever's SDK turns to mainnet unless told otherwise, so it is told first, and can fetch from nowhere else. */
async function sdkAt(url) {
  const strays = [];
  const { fetch } = globalThis;
  vi.stubGlobal("kleverProviders", { node: url, api: url });
  vi.stubGlobal("fetch", (address, options) => {
    if (String(address).startsWith(`${url}/`)) return fetch(address, options);
    strays.push(String(address));
    throw new Error(`${address} is not the test's server`);
  });
  const sdk = await import("@klever/sdk-node");
  expect(sdk.utils.getProviders()).toEqual({ node: url, api: url });
  return { sdk, strays };
}

test.each(["transfer", "call"])(
  "a %s with royalties has the bytes that Klever's SDK gives it",
  async (kind) => {
    const { server, chain, token, alice, bob } = await kleverWorld();
    const { sdk, strays } = await sdkAt(server.url);
    const terms = { token, target: 1n, deadline: (await chain.now()) + DAY };
    const campaign = await Crowdfunding.deploy(server.chain, server.chain.accounts.owner, terms);
    server.setRoyalties(token, { fixed: 7n, tiers: [{ amount: 1000n, percentage: 100n }] });
    const payments = [{ token, amount: 5000n }];
    const amounts = { Amount: 5000, KDARoyalties: 50, KLVRoyalties: 7 };
    const { request, type, contract, Data } = {
      transfer: {
        request: { kind, to: bob.address, payments },
        type: 0,
        contract: { ToAddress: addressToBytes(bob.address), AssetID: toUtf8(token), ...amounts },
        Data: [],
      },
      call: {
        request: { kind, to: campaign.address, endpoint: "fund", args: [], payments },
        type: 63,
        contract: { Type: 0, Address: addressToBytes(campaign.address), CallValue: { [token]: amounts } },
        Data: [toUtf8("fund")],
      },
    }[kind];
    const ours = await (await chain.prepare(alice.address, request, 3n)).sign(alice);
    const { RawData, Signature } = JSON.parse(ours.payload);

    const theirs = new sdk.Transaction({
      Nonce: 3,
      Sender: addressToBytes(alice.address),
      Data,
      KAppFee: RawData.KAppFee,
      BandwidthFee: RawData.BandwidthFee,
      Version: 1,
      ChainID: toUtf8(chain.chainId),
    });
    await theirs.addContract(type, contract);
    await theirs.sign(toHex(server.seeds.alice));

    expect(ours.hash).toBe(theirs.computeHash());
    expect(Signature).toEqual(theirs.toBroadcast().Signature);
    expect(RawData.Contract[0].Parameter.value).toBe(
      theirs.toBroadcast().RawData.Contract[0].Parameter.value,
    );
    expect(strays).toEqual([]);
  },
);
