import { describe, expect, test } from "vitest";
import { fromName, toHex } from "../bytes.ts";
import { Sandbox, UnsupportedError } from "../index.ts";
import { ALICE, BOB, hexOf, OWNER, pay, shown, TestChain } from "../testing/fixtures.ts";
import { argument, encode, TokenTestChain, texts, type Value } from "../testing/token-test-chain.ts";
import { give, giveNumber } from "../testing/wat.ts";

const [USD, CAR] = ["USD-123456", "CAR-123456"];
const BAD_ARGUMENTS = "invalid arguments to process built-in function";
const NFT_ROLES = ["Create", "AddQuantity", "Burn", "AddURI", "UpdateAttributes"].map(
  (name) => `ESDTRoleNFT${name}`,
);

/** The contract holds 100 USD and 10 of CAR's first nonce, with every role. */
function setUp(endpoints = {}) {
  const testChain = new TokenTestChain("multiversx", endpoints);
  testChain.world.setPermissions(testChain.contract, USD, {
    roles: ["ESDTRoleLocalMint", "ESDTRoleLocalBurn"],
  });
  testChain.world.setPermissions(testChain.contract, CAR, { roles: NFT_ROLES });
  testChain.byContract("ESDTLocalMint", USD, 100);
  testChain.byContract("ESDTNFTCreate", CAR, 10, "Golf", 500, "h", "red", "uri");
  return testChain;
}

describe("a contract's own tokens", () => {
  test("minting and burning change its balance, and are logged", () => {
    const testChain = setUp();
    expect(testChain.byContract("ESDTLocalBurn", USD, 30).logs).toEqual([
      { address: testChain.contract, identifier: "ESDTLocalBurn", topics: encode(USD, 0, 30), data: [] },
    ]);
    expect(testChain.world.balance(testChain.contract, USD)).toBe(70n);
  });

  test("a creation returns the next nonce, and logs the protocol's record of it", () => {
    const testChain = setUp();
    const created = testChain.byContract("ESDTNFTCreate", CAR, 3, "N", 500, "", "a", "");
    expect(shown(created)).toEqual(["02"]);
    expect(created.logs[0]?.topics.map(toHex)).toEqual([
      hexOf(CAR),
      "02",
      "03",
      `080112020003222f080212014e1a20${testChain.contract}20f40332003a0161`,
    ]);
    expect(testChain.world.balance(testChain.contract, CAR, 2n)).toBe(3n);
  });

  test("a nonce's quantity, URIs and attributes change, and outlive a snapshot", () => {
    const testChain = setUp();
    testChain.byContract("ESDTNFTAddQuantity", CAR, 1, 5);
    testChain.byContract("ESDTNFTBurn", CAR, 1, 2);
    testChain.byContract("ESDTNFTAddURI", CAR, 1, "second");
    testChain.byContract("ESDTNFTUpdateAttributes", CAR, 1, "blue");
    const { world } = Sandbox.restore(testChain.sandbox.snapshot());
    expect(world.balance(testChain.contract, CAR, 1n)).toBe(13n);
    expect(world.instance(CAR, 1n)).toMatchObject({
      creator: testChain.contract,
      royalties: 500,
      attributes: hexOf("blue"),
      uris: [hexOf("uri"), hexOf("second")],
    });
  });

  test.each<[string, Value[], string]>([
    ["ESDTLocalMint", [CAR, 1], "action is not allowed"],
    ["ESDTLocalMint", [USD, 0], "negative value"],
    ["ESDTLocalMint", [USD], BAD_ARGUMENTS],
    ["ESDTLocalMint", [USD, 1n << 800n], `${BAD_ARGUMENTS}: max length for esdt local mint value is 100`],
    ["ESDTLocalBurn", [USD, 101], "insufficient funds"],
    ["ESDTNFTCreate", [CAR, 1, "", 10_001, "", "", ""], `${BAD_ARGUMENTS}, invalid max royality value`],
    ["ESDTNFTCreate", [CAR, 0, "", 0, "", "", ""], `${BAD_ARGUMENTS}, invalid quantity`],
    ["ESDTNFTCreate", [CAR, 1, "", 0, "", ""], `${BAD_ARGUMENTS}, wrong number of arguments`],
    ["ESDTNFTAddQuantity", [CAR, 2, 1], "new NFT data on sender"],
    ["ESDTNFTBurn", [CAR, 1, 11], "invalid NFT quantity"],
    ["ESDTNFTAddURI", [CAR, 0, "x"], "NFT does not have metadata"],
    ["ESDTSetRole", [USD, "ESDTRoleNFTCreate"], "destination is not system sc address"],
    ["ESDTFreeze", [USD], "destination is not system sc address"],
    [
      "SaveKeyValue",
      ["k", "v"],
      "operation in account not permitted key-value builtin function not allowed for smart contracts",
    ],
    ["SetUserName", ["me"], "not a dns address"],
  ])("%s with %s is refused", (func, args, message) => {
    expect(setUp().byContract(func, ...args)).toMatchObject({ status: 10, message });
  });

  test("more than one of a nonce needs the role that adds quantity", () => {
    const testChain = setUp();
    testChain.world.setPermissions(testChain.contract, CAR, { roles: ["ESDTRoleNFTCreate"] });
    expect(testChain.byContract("ESDTNFTCreate", CAR, 2, "", 0, "", "", "").message).toBe(
      "action is not allowed",
    );
  });

  test("a frozen account mints nothing", () => {
    const testChain = setUp();
    testChain.world.setFrozen(testChain.contract, USD, true);
    expect(testChain.byContract("ESDTLocalMint", USD, 1).message).toBe(
      "account is frozen for this esdt token",
    );
  });

  test("the older host functions read a nonce's data through memory", () => {
    const at = `#4096 '${CAR}' #1L`;
    const testChain = setUp({
      read: `(getSCAddress #4096) ${giveNumber(`(getESDTNFTNameLength ${at})`)} ${giveNumber(`(getESDTNFTURILength ${at})`)}
        (drop (getESDTTokenData ${at} #1 #5000 #5100 #5200 #5300 #5400 #2 #5500))
        (bigIntFinishUnsigned #1) (finish #5200 #4) (finish #5300 #3) (bigIntFinishUnsigned #2)
        (managedSCAddress #9) (managedGetESDTTokenType #9 ${argument(0)} #1L #3) (bigIntFinishUnsigned #3) ${give("#100")}`,
    });
    expect(texts(testChain.send(ALICE, testChain.contract, "read", CAR))).toEqual([
      "\x04",
      "\x03",
      "\x0a",
      "Golf",
      "red",
      "\x01\xf4",
      "\x01",
      CAR,
    ]);
  });
});

describe("accounts", () => {
  test("only the owner hands a contract over", () => {
    const testChain = setUp();
    expect(testChain.send(ALICE, testChain.contract, "ChangeOwnerAddress", ALICE).message).toBe(
      "operation in account not permitted not the owner of the account",
    );
    testChain.send(OWNER, testChain.contract, "ChangeOwnerAddress", BOB);
    expect(testChain.world.account(testChain.contract)?.owner).toBe(BOB);
  });

  test("the owner claims developer rewards once", () => {
    const testChain = setUp();
    const before = testChain.world.balance(OWNER, "EGLD");
    testChain.world.setDeveloperRewards(testChain.contract, 7n);
    expect(testChain.send(ALICE, testChain.contract, "ClaimDeveloperRewards").message).toBe(
      "operation in account not permitted",
    );
    testChain.send(OWNER, testChain.contract, "ClaimDeveloperRewards");
    testChain.send(OWNER, testChain.contract, "ClaimDeveloperRewards");
    expect(testChain.world.balance(OWNER, "EGLD")).toBe(before + 7n);
  });

  test("a user writes their own storage, but not the protocol's keys", () => {
    const testChain = setUp();
    testChain.send(ALICE, ALICE, "SaveKeyValue", "k", "v");
    expect(testChain.world.storage(ALICE, fromName("k"))).toEqual(fromName("v"));
    expect(testChain.send(ALICE, ALICE, "SaveKeyValue", "ELRONDx", "v").message).toMatch(
      /not allowed to save under key ELRONDx/,
    );
  });

  test("a name service sets a username", () => {
    const testChain = setUp();
    testChain.send(`00000000000000000500${hexOf("dns".padEnd(21, "_"))}07`, BOB, "SetUserName", "bob");
    expect(Sandbox.restore(testChain.sandbox.snapshot()).world.account(BOB)?.username).toBe(hexOf("bob"));
  });

  test("a built-in function takes no value", () => {
    const testChain = setUp();
    const outcome = testChain.call(testChain.contract, "ClaimDeveloperRewards", {
      from: OWNER,
      payments: [pay("EGLD", 1n)],
    });
    expect(outcome.message).toBe("built in function called with tx value is not allowed");
  });

  test("another built-in function is refused by name", () => {
    expect(() => setUp().byContract("ESDTModifyCreator", CAR, 1)).toThrow(
      new UnsupportedError("a call to the built-in function ESDTModifyCreator"),
    );
  });
});

test("a name service sets and deletes a username", () => {
  const { world, sandbox } = new TestChain("multiversx");
  const from = `${"00".repeat(8)}0500${hexOf("dns".padEnd(21, "_"))}00`;
  const nameAfter = (func, ...args) => {
    sandbox.execute({ kind: "call", from, to: ALICE, func, args: args.map(fromName), payments: [] });
    return world.account(ALICE).username;
  };
  expect([nameAfter("SetUserName", "al"), nameAfter("DeleteUserName", "al")]).toEqual([
    hexOf("al"),
    hexOf("al"),
  ]);
  expect(nameAfter("DeleteUserName")).toBe("");
});
