import { describe, expect, test } from "vitest";
import { fromHex, fromName, fromUnsigned, toHex } from "../bytes.ts";
import { ALICE, BOB, CHAINS, hexOf, pay, STATUS, shown, TestChain } from "../testing/fixtures.ts";
import { contract, giveNumber } from "../testing/wat.ts";

const NOT_PAYABLE = "sending value to non payable contract";

/** A funded contract whose endpoints send what their arguments say: receiver, token, nonce, amount. */
function payer(chain) {
  const read = `(drop (mBufferGetArgument #0 #-1)) (drop (mBufferGetArgument #1 #1))
    (bigIntGetUnsignedArgument #3 #2) (i64.store #0 #0L) (i64.store #8 #0L)
    (i32.store8 #3 #1) (i64.store8 #11 (smallIntGetUnsignedArgument #2)) (i32.store8 #15 #2)
    (drop (mBufferSetBytes #-2 #0 #16))`;
  const multi = `managedMultiTransfer${chain === "klever" ? "KDA" : "ESDT"}NFTExecute`;
  const code = contract(chain, {
    send: `${read} (drop (${multi} #-1 #-2 #0L @'' @''))`,
    sendAndCall: `${read} (drop (${multi} #-1 #-2 #0L @'accept' @''))`,
    ...(chain === "multiversx" && {
      sendValue: `${read} (drop (managedTransferValueExecute #-1 #2 #0L @'' @''))`,
      tryTwice: `${read} (drop (storageStore 'k' 'v')) (drop (mBufferAppend #-2 #-2))
        ${giveNumber(`(${multi}WithReturn #-1 #-2 #0L @'' @'')`)}`,
    }),
  });
  const testChain = new TestChain(chain);
  const address = testChain.deploy(code);
  testChain.fund(address);
  const send = (
    to,
    { token, nonce, amount },
    { func = token === "EGLD" ? "sendValue" : "send", from = ALICE } = {},
  ) =>
    testChain.call(address, func, {
      from,
      args: [fromHex(to), fromName(token), fromUnsigned(nonce), fromUnsigned(amount)],
    });
  return {
    testChain,
    world: testChain.world,
    address,
    send,
    receiver: (flags) => testChain.deploy(code, flags),
  };
}

const logsOf = ({ logs }) => logs.map((log) => [log.identifier, log.topics.map(toHex), log.data.map(toHex)]);

describe.each(CHAINS)("on %s", (chain) => {
  describe.each(["native", "token"])("in the %s", (kind) => {
    test("a contract pays exactly, and no more than it holds", () => {
      const { testChain, world, address, send } = payer(chain);
      expect(send(BOB, pay(testChain[kind], 400n)).status).toBe(0);
      const message = expect.stringContaining("insufficient funds");
      expect(send(BOB, pay(testChain[kind], 601n))).toMatchObject({ status: STATUS[chain].failed, message });
      expect([world.balance(address, testChain[kind]), world.balance(BOB, testChain[kind])]).toEqual([
        600n,
        400n,
      ]);
    });

    test("a receiving contract's flags decide who may pay it", () => {
      const { testChain, send, receiver } = payer(chain);
      const payment = pay(testChain[kind], 1n);
      const receivers = [{}, { payable: true }, { payableByContracts: true }].map(receiver);
      expect(receivers.map((to) => shown(testChain.transfer(to, payment)))).toEqual([
        NOT_PAYABLE,
        [],
        NOT_PAYABLE,
      ]);
      const ifPayable = chain === "klever" ? NOT_PAYABLE : [];
      expect(receivers.map((to) => shown(send(to, payment)))).toEqual([NOT_PAYABLE, ifPayable, []]);
    });

    test("a contract that is not payable can be paid back by one that it calls", () => {
      const { testChain, send, receiver } = payer(chain);
      const caller = receiver({});
      const { logs } = send(caller, pay(testChain[kind], 1n), { from: caller });
      expect(logs[0].data[0]).toEqual(fromName("BackTransfer"));
    });
  });

  test("a transfer of several tokens moves all or none", () => {
    const testChain = new TestChain(chain);
    expect(testChain.transfer(BOB, pay(testChain.native, 1n), pay(testChain.token, 1001n)).message).toMatch(
      /insufficient/,
    );
    expect(testChain.world.holdings(BOB)).toEqual([]);
    testChain.transfer(BOB, pay(testChain.token, 2n), pay(testChain.native, 1n));
    expect(testChain.world.holdings(BOB)).toEqual([pay(testChain.native, 1n), pay(testChain.token, 2n)]);
  });

  test("a user cannot send more of the native token than they hold", () => {
    const testChain = new TestChain(chain);
    expect(testChain.transfer(BOB, pay(testChain.native, 1001n)).status).toBe(STATUS[chain].noFunds);
  });

  test("a paused token does not move", () => {
    const { testChain, send } = payer(chain);
    testChain.register({ paused: true });
    expect(send(BOB, pay(testChain.token, 1n)).message).toBe(
      chain === "klever" ? "asset is paused" : "esdt token is paused",
    );
  });

  test("a transfer that names a function still pays a user", () => {
    const { testChain, send } = payer(chain);
    expect(send(BOB, pay(testChain.token, 1n), { func: "sendAndCall" }).status).toBe(0);
    expect(testChain.world.balance(BOB, testChain.token)).toBe(1n);
  });
});

describe("on multiversx", () => {
  const [USD, CAR, DIRECT] = ["USD-123456", "CAR-123456", hexOf("DirectCall")];

  test("each kind of transfer writes its own log", () => {
    const { world, address, send } = payer("multiversx");
    world.setBalance(address, CAR, 2n, 9n);
    const [usd, car, egld] = [USD, CAR, "EGLD-000000"].map(hexOf);
    const payments = [pay("EGLD", 5n), pay(USD, 5n), pay(CAR, 5n, 2n), pay("EGLD-000000", 5n)];
    expect(payments.flatMap((payment) => logsOf(send(BOB, payment)))).toEqual([
      ["transferValueOnly", ["05", BOB], [DIRECT, ""]],
      ["ESDTTransfer", [usd, "", "05", BOB], [DIRECT, hexOf("ESDTTransfer"), usd, "05"]],
      ["ESDTNFTTransfer", [car, "02", "05", BOB], [DIRECT, hexOf("ESDTNFTTransfer"), car, "02", "05", BOB]],
      [
        "MultiESDTNFTTransfer",
        [egld, "", "05", BOB],
        [DIRECT, hexOf("MultiESDTNFTTransfer"), BOB, "01", egld, "", "05"],
      ],
    ]);
  });

  test("a frozen account neither receives nor sends, until it is unfrozen", () => {
    const { testChain, world, send } = payer("multiversx");
    world.setFrozen(ALICE, USD, true);
    expect(send(ALICE, pay(USD, 1n)).message).toBe("account is frozen for this esdt token");
    expect(testChain.transfer(BOB, pay(USD, 1n)).message).toBe("account is frozen for this esdt token");
    world.setFrozen(ALICE, USD, false);
    expect(send(ALICE, pay(USD, 1n)).status).toBe(0);
  });

  test.each([
    [pay(USD, 0n), "negative value"],
    [pay("EGLD", 1n), "insufficient funds"],
    [pay(CAR, 1n, 3n), "new NFT data on sender"],
    [pay(CAR, 10n, 2n), "invalid NFT quantity"],
    [pay("car", 1n, 2n), "invalid tokenID"],
    [pay("EGLD-000000", 1001n), "insufficient funds for token EGLD-000000"],
    [pay("EGLD-000000", 1n, 1n), "invalid nonce for esdt for token EGLD-000000"],
  ])("a token transfer of %o is refused: %s", (payment, message) => {
    const { world, address, send } = payer("multiversx");
    world.setBalance(address, CAR, 2n, 9n);
    expect(send(BOB, payment, { func: "send" }).message).toBe(message);
  });

  test("a transfer that may fail is undone alone, and the call goes on", () => {
    const { world, address, send } = payer("multiversx");
    const outcome = send(BOB, pay(USD, 600n), { func: "tryTwice" });
    expect([shown(outcome), outcome.logs]).toEqual([["01"], []]);
    expect([world.balance(address, USD), world.balance(BOB, USD)]).toEqual([1000n, 0n]);
    expect(world.storage(address, fromName("k"))).toEqual(fromName("v"));
  });
});

describe("on klever", () => {
  const LARGEST = 2n ** 63n - 1n;

  test("a transfer's log names the asset with its nonce", () => {
    const { world, address, send } = payer("klever");
    world.setBalance(address, "CAR-1A2B", 2n, 9n);
    expect(logsOf(send(BOB, pay("CAR-1A2B", 5n, 2n)))).toEqual([
      ["KleverTransfer", [hexOf("CAR-1A2B/2"), "", "05", BOB], [hexOf("DirectCall")]],
    ]);
  });

  test("a token with no name is KLV", () => {
    const { world, send } = payer("klever");
    send(BOB, pay("", 5n));
    expect(world.holdings(BOB)).toEqual([pay("KLV", 5n)]);
  });

  test("no amount or balance passes 63 bits", () => {
    const { testChain, world, send } = payer("klever");
    world.setBalance(BOB, "KLV", 0n, LARGEST - 1n);
    expect(send(BOB, pay("KLV", 2n)).message).toContain(`a balance of ${LARGEST + 1n} is above`);
    expect(send(BOB, pay("KLV", 1n)).status).toBe(0);
    expect(send(ALICE, pay("KLV", 2n ** 64n + 1n)).message).toContain("an amount of");
    expect(testChain.transfer(BOB, pay("KLV", LARGEST + 1n)).message).toContain("an amount of");
  });

  test("nobody pays themselves, or a contract's address that holds no code", () => {
    const testChain = new TestChain("klever");
    expect(testChain.transfer(ALICE, pay("KLV", 1n)).message).toMatch(/same sender and receiver/);
    expect(testChain.transfer("1".padStart(64, "0"), pay("KLV", 1n)).message).toBe(NOT_PAYABLE);
  });
});
