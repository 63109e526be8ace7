import { describe, expect, test } from "vitest";
import { fromName, toHex } from "../bytes.ts";
import { Sandbox, UnsupportedError } from "../index.ts";
import { ALICE, Bench, BOB, hexOf, OWNER, pay, shown } from "../testing/fixtures.ts";
import { argument, encode, TokenBench, texts, type Value } from "../testing/token-bench.ts";
import { give, giveNumber } from "../testing/wat.ts";

const [USD, CAR] = ["USD-123456", "CAR-123456"];
const BAD_ARGUMENTS = "invalid arguments to process built-in function";
const NFT_ROLES = ["Create", "AddQuantity", "Burn", "AddURI", "UpdateAttributes"].map(
  (name) => `ESDTRoleNFT${name}`,
);

/** The contract holds 100 USD and 10 of CAR's first nonce, with every role. */
function setUp(endpoints = {}) {
  const bench = new TokenBench("multiversx", endpoints);
  bench.world.setStanding(bench.contract, USD, { roles: ["ESDTRoleLocalMint", "ESDTRoleLocalBurn"] });
  bench.world.setStanding(bench.contract, CAR, { roles: NFT_ROLES });
  bench.byContract("ESDTLocalMint", USD, 100);
  bench.byContract("ESDTNFTCreate", CAR, 10, "Golf", 500, "h", "red", "uri");
  return bench;
}

describe("a contract's own tokens", () => {
  test("minting and burning change its balance, and are logged", () => {
    const bench = setUp();
    expect(bench.byContract("ESDTLocalBurn", USD, 30).logs).toEqual([
      { address: bench.contract, identifier: "ESDTLocalBurn", topics: encode(USD, 0, 30), data: [] },
    ]);
    expect(bench.world.balance(bench.contract, USD)).toBe(70n);
  });

  test("a creation returns the next nonce, and logs the protocol's record of it", () => {
    const bench = setUp();
    const created = bench.byContract("ESDTNFTCreate", CAR, 3, "N", 500, "", "a", "");
    expect(shown(created)).toEqual(["02"]);
    expect(created.logs[0]?.topics.map(toHex)).toEqual([
      hexOf(CAR),
      "02",
      "03",
      `080112020003222f080212014e1a20${bench.contract}20f40332003a0161`,
    ]);
    expect(bench.world.balance(bench.contract, CAR, 2n)).toBe(3n);
  });

  test("a nonce's quantity, URIs and attributes change, and outlive a snapshot", () => {
    const bench = setUp();
    bench.byContract("ESDTNFTAddQuantity", CAR, 1, 5);
    bench.byContract("ESDTNFTBurn", CAR, 1, 2);
    bench.byContract("ESDTNFTAddURI", CAR, 1, "second");
    bench.byContract("ESDTNFTUpdateAttributes", CAR, 1, "blue");
    const { world } = Sandbox.restore(bench.sandbox.snapshot());
    expect(world.balance(bench.contract, CAR, 1n)).toBe(13n);
    expect(world.instance(CAR, 1n)).toMatchObject({
      creator: bench.contract,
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
    const bench = setUp();
    bench.world.setStanding(bench.contract, CAR, { roles: ["ESDTRoleNFTCreate"] });
    expect(bench.byContract("ESDTNFTCreate", CAR, 2, "", 0, "", "", "").message).toBe(
      "action is not allowed",
    );
  });

  test("a frozen account mints nothing", () => {
    const bench = setUp();
    bench.world.setFrozen(bench.contract, USD, true);
    expect(bench.byContract("ESDTLocalMint", USD, 1).message).toBe("account is frozen for this esdt token");
  });

  test("the older host functions read a nonce's data through memory", () => {
    const at = `#4096 '${CAR}' #1L`;
    const bench = setUp({
      read: `(getSCAddress #4096) ${giveNumber(`(getESDTNFTNameLength ${at})`)} ${giveNumber(`(getESDTNFTURILength ${at})`)}
        (drop (getESDTTokenData ${at} #1 #5000 #5100 #5200 #5300 #5400 #2 #5500))
        (bigIntFinishUnsigned #1) (finish #5200 #4) (finish #5300 #3) (bigIntFinishUnsigned #2)
        (managedSCAddress #9) (managedGetESDTTokenType #9 ${argument(0)} #1L #3) (bigIntFinishUnsigned #3) ${give("#100")}`,
    });
    expect(texts(bench.send(ALICE, bench.contract, "read", CAR))).toEqual([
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
    const bench = setUp();
    expect(bench.send(ALICE, bench.contract, "ChangeOwnerAddress", ALICE).message).toBe(
      "operation in account not permitted not the owner of the account",
    );
    bench.send(OWNER, bench.contract, "ChangeOwnerAddress", BOB);
    expect(bench.world.account(bench.contract)?.owner).toBe(BOB);
  });

  test("the owner claims developer rewards once", () => {
    const bench = setUp();
    const before = bench.world.balance(OWNER, "EGLD");
    bench.world.setDeveloperRewards(bench.contract, 7n);
    expect(bench.send(ALICE, bench.contract, "ClaimDeveloperRewards").message).toBe(
      "operation in account not permitted",
    );
    bench.send(OWNER, bench.contract, "ClaimDeveloperRewards");
    bench.send(OWNER, bench.contract, "ClaimDeveloperRewards");
    expect(bench.world.balance(OWNER, "EGLD")).toBe(before + 7n);
  });

  test("a user writes their own storage, but not the protocol's keys", () => {
    const bench = setUp();
    bench.send(ALICE, ALICE, "SaveKeyValue", "k", "v");
    expect(bench.world.storage(ALICE, fromName("k"))).toEqual(fromName("v"));
    expect(bench.send(ALICE, ALICE, "SaveKeyValue", "ELRONDx", "v").message).toMatch(
      /not allowed to save under key ELRONDx/,
    );
  });

  test("a name service sets a username", () => {
    const bench = setUp();
    bench.send(`00000000000000000500${hexOf("dns".padEnd(21, "_"))}07`, BOB, "SetUserName", "bob");
    expect(Sandbox.restore(bench.sandbox.snapshot()).world.account(BOB)?.username).toBe(hexOf("bob"));
  });

  test("a built-in function takes no value", () => {
    const bench = setUp();
    const outcome = bench.call(bench.contract, "ClaimDeveloperRewards", {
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
  const { world, sandbox } = new Bench("multiversx");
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
