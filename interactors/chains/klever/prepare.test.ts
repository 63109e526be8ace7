import { describe, expect, test, vi } from "vitest";
import { decode, fromBase64, pack, toBase64 } from "../../../engines/sandbox-node/klever/messages.ts";
import { Crowdfunding, DAY, InputError, NetworkError, RefusedError } from "../../index.ts";
import { addressToBytes } from "../../values/address.ts";
import { keySigner } from "../../wallets/key-signer.ts";
import { declare } from "./assets.ts";
import { kleverWorld } from "./testing/world.ts";

const STRANGER = toBase64(new Uint8Array(32).fill(7));

async function campaignWorld(options) {
  const world = await kleverWorld(options);
  const { server, token, bob } = world;
  const terms = { token, target: 1n, deadline: (await server.chain.now()) + DAY };
  const { address } = await Crowdfunding.deploy(server.chain, server.chain.accounts.owner, terms);
  const payments = [{ token, amount: 1000n }];
  const call = { kind: "call", to: address, endpoint: "fund", args: [], payments };
  return { ...world, call, transfer: { kind: "transfer", to: bob.address, payments } };
}

function tamperWithBuilt(server, change) {
  server.tamper((route, { body }) => route === "POST /transaction/send" && change(body.data.result.RawData));
}

const inParameter = (name) => (change) => (raw) => {
  const message = decode(name, raw.Contract[0].Parameter.value);
  change(message, Object.values(message.CallValue ?? {})[0]);
  raw.Contract[0].Parameter = pack(name, message);
};
const inCall = inParameter("SmartContract");
const inTransfer = inParameter("TransferContract");
const set = (fields) => (target) => Object.assign(target, fields);
const inValue = (fields) => inCall((_, value) => Object.assign(value, fields));
const appending =
  (...bytes) =>
  ({ Contract: [{ Parameter }] }) => {
    Parameter.value = toBase64(Buffer.concat([fromBase64(Parameter.value), Buffer.from(bytes)]));
  };

describe("nothing is signed when the node changes", () => {
  test.each([
    ["the sender", "call", set({ Sender: STRANGER }), "another sender"],
    ["the nonce", "call", set({ Nonce: 1n }), "another nonce"],
    ["the chain id", "call", set({ ChainID: toBase64("108") }), "another chain id"],
    ["the permission id", "call", set({ PermissionID: 1n }), "another permission id"],
    [
      "the fee's token",
      "call",
      set({ KDAFee: { KDA: toBase64("KFI"), Amount: 1n } }),
      "a fee in another token",
    ],
    ["the data", "call", set({ Data: [toBase64("claim")] }), "other data"],
    ["the data, by adding some", "transfer", set({ Data: [toBase64("note")] }), "other data"],
    [
      "the contracts, by adding one",
      "call",
      (raw) => raw.Contract.push(raw.Contract[0]),
      "another number of contracts",
    ],
    ["the contracts, by dropping all", "call", set({ Contract: null }), "another number of contracts"],
    ["the contract's type", "call", (raw) => set({ Type: 22n })(raw.Contract[0]), "another type of contract"],
    [
      "the type's URL",
      "call",
      (raw) => set({ type_url: "x" })(raw.Contract[0].Parameter),
      "another type of contract",
    ],
    ["a call to a deploy", "call", inCall(set({ Type: 1n })), "another type of call"],
    ["a call's receiver", "call", inCall(set({ Address: STRANGER })), "another receiver"],
    ["a call's amount", "call", inValue({ Amount: 1001n }), "another amount"],
    ["a call's token", "call", inCall(set({ CallValue: { KLV: { Amount: 1000n } } })), "other tokens"],
    [
      "a call's payments",
      "call",
      inCall(({ CallValue }) => set({ KLV: { Amount: 1n } })(CallValue)),
      "other tokens",
    ],
    ["a call's royalty in the token", "call", inValue({ KDARoyalties: 1n }), "other royalties"],
    ["a call's royalty in KLV", "call", inValue({ KLVRoyalties: 1n }), "other royalties"],
    ["a transfer's receiver", "transfer", inTransfer(set({ ToAddress: STRANGER })), "another receiver"],
    ["a transfer's amount", "transfer", inTransfer(set({ Amount: 2n ** 32n + 1000n })), "another amount"],
    ["a transfer's token", "transfer", inTransfer(set({ AssetID: toBase64("KLV") })), "other tokens"],
    ["a transfer's royalty", "transfer", inTransfer(set({ KLVRoyalties: 1n })), "other royalties"],
    ["the transaction, by a new field", "call", set({ Expiry: 1n }), "an unknown field"],
    [
      "the contract, by a new field",
      "call",
      (raw) => set({ Expiry: 1n })(raw.Contract[0]),
      "an unknown field",
    ],
    ["the contract's bytes, by a new field", "call", appending(0x48, 1), "an unknown field"],
    ["the contract's bytes, to no message", "call", appending(0x4a, 9), "a contract that cannot be read"],
    ["the fee to a negative one", "call", set({ KAppFee: -1n }), "KAppFee"],
  ])("%s", async (_, kind, change, complaint) => {
    const { server, chain, alice, [kind]: request } = await campaignWorld();
    const sign = vi.fn(alice.sign);
    tamperWithBuilt(server, change);
    const sending = chain.send({ ...alice, sign }, request);

    await expect(sending).rejects.toThrow(NetworkError);
    await expect(sending).rejects.toThrow(complaint);
    expect(sign).not.toHaveBeenCalled();
  });
});

describe("the fee", () => {
  test("is the node's price with a tenth more gas, and all of it is charged", async () => {
    const { server, chain, alice, call } = await campaignWorld();
    const before = await chain.balance(alice.address, "KLV");
    const { expected } = await chain.prepare(alice.address, call);
    const { fee } = await chain.send(alice, call);

    const { kAppFee, bandwidthFee, gasEstimated } = server.node.estimate(server.node.mined[0].RawData);
    expect(fee).toBe(kAppFee + bandwidthFee + (gasEstimated * 11n) / 10n);
    expect(expected.fee).toBe(fee);
    expect(await chain.balance(alice.address, "KLV")).toBe(before - fee);
  });

  test.each([
    ["POST /transaction/send", (data) => set({ KAppFee: 500_000000n })(data.result.RawData)],
    ["POST /transaction/send", (data) => set({ BandwidthFee: 500_000000n })(data.result.RawData)],
  ])("is bounded, whatever %s says", async (tampered, change) => {
    const { server, chain, alice, call } = await campaignWorld();
    server.tamper((route, { body }) => route === tampered && change(body.data));
    await expect(chain.prepare(alice.address, call)).rejects.toThrow("is above the limit of 500.08 KLV");
  });

  test("may reach maxFee, and not pass it", async () => {
    const prepareUnder = async (maxFee) => {
      const { chain, alice, transfer } = await campaignWorld({ maxFee });
      return await chain.prepare(alice.address, transfer);
    };
    expect((await prepareUnder(1_500000n)).expected.fee).toBe(1_500000n);
    await expect(prepareUnder(1_499999n)).rejects.toThrow(
      "its fee of 1.5 KLV is above the limit of 1.499999 KLV",
    );
  });

  test("has one margin of a tenth, whether or not the node adds it, and none if the node cannot estimate", async () => {
    const { server, chain, alice, call: fund } = await campaignWorld();
    const fee = async () => (await chain.prepare(alice.address, fund)).expected.fee;
    const withNodesMargin = await fee();
    server.node.addsMargin = false;
    expect(await fee()).toBe(withNodesMargin);
    server.tamper((route, reply) => {
      if (route.endsWith("/estimate-fee")) reply.status = 404;
    });
    // The server's gas for this call is 3,000,600.
    expect(await fee()).toBe(withNodesMargin - 300_060n);
    await chain.send(alice, fund);
  });

  test("buys no more gas than a transaction may use", async () => {
    const { server, chain, alice, call: fund } = await campaignWorld();
    const { fee } = (await chain.prepare(alice.address, fund)).expected;
    const base = fee - 3_300_660n;
    server.tamper((route, { body: { data } }) => {
      if (route.endsWith("/send")) data.result.RawData.BandwidthFee += 390_000_000n - 3_300_660n;
      if (route.endsWith("/estimate-fee")) data.gasEstimated = 390_000_000n;
    });
    expect((await chain.prepare(alice.address, fund)).expected.fee).toBe(base + 400_000_000n);
  });

  test("that a sender cannot pay is named", async () => {
    const { server, chain, token, transfer } = await campaignWorld();
    const poor = keySigner(new Uint8Array(32).fill(1), "klever");
    await expect(chain.prepare(poor.address, transfer)).rejects.toThrow(
      `${poor.address} has no KLV for the fee`,
    );
    await server.chain.mint(poor.address, token, 1000n);
    await server.chain.mint(poor.address, "KLV", 250000n);
    await expect(chain.send(poor, transfer)).rejects.toThrow(
      `the fee is 1.5 KLV or more, and ${poor.address} has 0.25 KLV`,
    );
  });
});

describe("royalties", () => {
  const tiers = [
    { width: 100n, rate: 1050n },
    { width: 200n, rate: 250n },
  ];

  test.each([
    [9n, 0n],
    [99n, 10n],
    [100n, 10n],
    [139n, 10n],
    [140n, 11n],
    [300n, 15n],
    [339n, 15n],
    [1300n, 40n],
    [2n ** 62n + 300n, 15n + 2n ** 62n / 40n],
  ])("on %s are %s, rounded down in each tier", (amount, royalty) => {
    expect(declare({ token: "ABC-1234", amount }, { fixed: 0n, tiers }).assetRoyalty).toBe(royalty);
  });

  test.each(["call", "transfer"])("on a %s are reported, and charged on top", async (kind) => {
    const { server, chain, token, alice, [kind]: request } = await campaignWorld();
    server.setRoyalties(token, {
      fixed: 3_000000n,
      tiers: tiers.map(({ width, rate }) => ({ amount: width, percentage: rate })),
    });
    const held = (address) => Promise.all([token, "KLV"].map((id) => chain.balance(address, id)));
    const [[tokens, klv], [received]] = [await held(alice.address), await held(request.to)];

    expect((await chain.prepare(alice.address, request)).royalties).toEqual([
      { token, amount: 32n },
      { token: "KLV", amount: 3_000000n },
    ]);
    const { fee } = await chain.send(alice, request);
    expect(await held(alice.address)).toEqual([tokens - 1032n, klv - fee - 3_000000n]);
    expect(await chain.balance(request.to, token)).toBe(received + 1000n);
  });

  test("that rise after signing fail the transaction", async () => {
    const { server, chain, token, alice, transfer } = await campaignWorld();
    const supervisor = { keep: async () => server.setRoyalties(token, { fixed: 1n }) };
    await expect(chain.send(alice, transfer, { supervisor })).rejects.toThrow("royalties that have changed");
  });
});

describe("a request is refused at no cost", () => {
  test.each([
    ["that reverts", ({ call }) => ({ ...call, payments: [{ token: "KLV", amount: 1n }] }), "wrong token"],
    [
      "in no token",
      ({ call }) => ({ ...call, payments: [{ token: "NO-0", amount: 1n }] }),
      'there is no token "NO-0"',
    ],
    [
      "to oneself",
      ({ transfer, alice }) => ({ ...transfer, to: alice.address }),
      expect.stringContaining("same sender"),
    ],
    [
      "to a contract that takes no money",
      ({ transfer, call }) => ({ ...transfer, to: call.to }),
      "sending value to non payable contract",
    ],
  ])("%s", async (_, requestIn, reason) => {
    const world = await campaignWorld();
    const preparing = world.chain.prepare(world.alice.address, requestIn(world));
    await expect(preparing).rejects.toThrow(RefusedError);
    await expect(preparing).rejects.toMatchObject({ reason, hash: undefined });
  });

  test.each([
    ["with arguments in its endpoint's name", ({ call }) => ({ ...call, endpoint: "fund@01" })],
    ["to transfer nothing", ({ transfer }) => ({ ...transfer, payments: [] })],
    [
      "whose payments add up to 2^63",
      ({ call }) => ({ ...call, payments: ["KLV", ""].map((token) => ({ token, amount: 2n ** 62n })) }),
    ],
  ])("%s", async (_, requestIn) => {
    const world = await campaignWorld();
    await expect(world.chain.prepare(world.alice.address, requestIn(world))).rejects.toThrow(InputError);
  });
});

describe("a signer", () => {
  test("is shown the transaction as plain JSON, in the form of Klever's extension", async () => {
    const { chain, alice, call } = await campaignWorld();
    const sign = vi.fn(alice.sign);
    const { hash } = await (await chain.prepare(alice.address, call, 2n)).sign({ ...alice, sign });

    const [{ bytes, transaction }] = sign.mock.calls[0];
    expect(Buffer.from(bytes).toString("hex")).toBe(hash);
    expect(transaction).toEqual({
      RawData: {
        Nonce: 2,
        Sender: toBase64(addressToBytes(alice.address)),
        Contract: [
          {
            Type: 63,
            Parameter: { type_url: "type.googleapis.com/proto.SmartContract", value: expect.any(String) },
          },
        ],
        Data: [toBase64("fund")],
        KAppFee: 2_000000,
        BandwidthFee: expect.any(Number),
        Version: 1,
        ChainID: toBase64(chain.chainId),
      },
    });
  });

  test.each([
    ["another account's signature", ({ bob }) => bob.sign, "is not that of"],
    ["no signature", () => async () => new Uint8Array(), "is missing"],
  ])("that gives %s sends nothing", async (_, signIn, problem) => {
    const world = await campaignWorld();
    const { server, chain, alice, call } = world;
    await expect(chain.send({ ...alice, sign: signIn(world) }, call)).rejects.toThrow(problem);
    expect([...server.node.pool, ...server.node.mined]).toEqual([]);
  });
});
