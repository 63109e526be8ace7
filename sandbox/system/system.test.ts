import { describe, expect, test } from "vitest";
import { ESDT_SYSTEM_CONTRACT } from "../builtins/multiversx/checks.ts";
import { fromName, toHex, toName, toUnsigned } from "../bytes.ts";
import { Sandbox } from "../index.ts";
import { ALICE, BOB, hexOf, OWNER, pay } from "../testing/fixtures.ts";
import {
  argument,
  encode,
  ISSUE_COST,
  LIST_OF_REST,
  TokenTestChain,
  texts,
  type Value,
} from "../testing/token-test-chain.ts";
import { contract, give } from "../testing/wat.ts";
import { NO_FLAGS } from "../world/records.ts";

const POWERS = ["canFreeze", "canWipe", "canPause", "canChangeOwner"].flatMap((name) => [name, "true"]);

/** OWNER has issued 1000 of a token, and ALICE holds 100 of them. */
function issued(settings: string[] = POWERS) {
  const testChain = new TokenTestChain("multiversx");
  testChain.issue("issue", "Dollar", "USD", 1000, 6, ...settings);
  const id = testChain.world.tokens()[0]?.id ?? "";
  testChain.sandbox.execute({ kind: "transfer", from: OWNER, to: ALICE, payments: [pay(id, 100n)] });
  return { testChain, id, move: () => texts(testChain.transfer(BOB, pay(id, 1n))) };
}

describe("issuing", () => {
  test("it takes the fee, and gives the supply under an id made from the ticker", () => {
    const { testChain, id } = issued();
    expect(id).toMatch(/^USD-[0-9a-f]{6}$/);
    expect(testChain.world.holdings(OWNER)).toEqual(
      expect.arrayContaining([pay("EGLD", 9n * ISSUE_COST), pay(id, 900n)]),
    );
    expect(testChain.world.token(id)).toMatchObject({
      name: "Dollar",
      decimals: 6,
      issuer: OWNER,
      canWipe: true,
    });
  });

  test.each<[string, Value[], string]>([
    ["issueSemiFungible", [], "semiFungible"],
    ["issueNonFungible", [], "nonFungible"],
    ["registerMetaESDT", [18], "meta"],
    ["registerAndSetAllRoles", ["FNG", 2], "fungible"],
  ])("%s returns a new id each time", (func, rest, kind) => {
    const testChain = new TokenTestChain("multiversx");
    const ids = [1, 2].flatMap(() => texts(testChain.issue(func, "Shares", "CAR", ...rest)));
    expect(testChain.world.tokens().map((token) => [token.id, token.kind])).toEqual(
      ids.map((id) => [id, kind]),
    );
  });

  test.each<[Value[], number, string]>([
    [["My car", "CAR", 1, 0], 4, "token name is not human readable"],
    [["Ab", "CAR", 1, 0], 2, "token name length not in parameters"],
    [["Car", "car", 1, 0], 4, "ticker name is not valid"],
    [["Car", "EGLD", 1, 0], 4, "token identifier could not be created"],
    [["Car", "CAR", 1, 19], 4, "invalid number of decimals, minimum: 0, maximum: 18, provided: 19"],
    [["Car", "CAR", 1, 0, "canFly", "true"], 4, "invalid argument"],
    [["Car", "CAR", 1, 0, "canWipe"], 4, "invalid number of arguments"],
  ])("%j is refused, and costs nothing", (args, status, message) => {
    const testChain = new TokenTestChain("multiversx");
    expect(testChain.issue("issue", ...args)).toMatchObject({ status, message });
    expect(testChain.world.balance(OWNER, "EGLD")).toBe(10n * ISSUE_COST);
  });

  test("the fee must be the one that the configuration gives", () => {
    const testChain = new TokenTestChain("multiversx");
    expect(testChain.manage("getContractConfig").results.map(toUnsigned)[1]).toBe(ISSUE_COST);
    expect(testChain.manage("issueSemiFungible", "Car", "CAR")).toMatchObject({
      status: 7,
      message: "callValue not equals with baseIssuingCost",
    });
  });
});

describe("issuing from a contract", () => {
  const ENDPOINTS = {
    ask: `(local $i i32) ${LIST_OF_REST} (bigIntGetCallValue #1)
      (managedAsyncCall @'${ESDT_SYSTEM_CONTRACT.replace(/../g, "\\$&")}' #1 ${argument(0)} #50)`,
    callBack: `(bigIntGetCallValue #1) (bigIntFinishUnsigned #1) ${give(argument(0))}
      (if (getNumESDTTransfers) (then (bigIntGetESDTCallValue #2) (bigIntFinishUnsigned #2)) (else ${give(argument(1))}))`,
  };

  /** The callback gives its EGLD, the status, and then its tokens or its next argument. */
  function ask(...args: Value[]) {
    const testChain = new TokenTestChain("multiversx", ENDPOINTS);
    const { results } = testChain.call(testChain.contract, "ask", {
      args: encode(...args),
      payments: [pay("EGLD", ISSUE_COST)],
    });
    return { testChain, seen: results };
  }

  test("the callback gets the id, and the contract can create shares", () => {
    const { testChain, seen } = ask("registerAndSetAllRoles", "Shares", "CAR", "SFT", 0);
    const [value, status, id = ""] = seen.map(toName);
    expect([value, status]).toEqual(["", "\0"]);
    expect(texts(testChain.byContract("ESDTNFTCreate", id, 10, "", 0, "", "", ""))).toEqual(["\x01"]);
  });

  test("an initial supply is the callback's payment", () => {
    expect(ask("issue", "Dollar", "USD", 100, 6).seen.map(toHex)).toEqual(["", "00", "64"]);
  });

  test("a failed issue returns its fee with the callback", () => {
    const { testChain, seen } = ask("issueSemiFungible", "Shares", "car");
    expect(seen).toEqual(encode(ISSUE_COST, 4, "ticker name is not valid"));
    expect(testChain.world.balance(testChain.contract, "EGLD")).toBe(ISSUE_COST);
  });
});

describe("a token's owner", () => {
  test("freezes and unfreezes a holder, and wipes a frozen one", () => {
    const { testChain, id, move } = issued();
    expect(testChain.manage("wipe", id, ALICE).message).toMatch(/account is not frozen/);
    testChain.manage("freeze", id, ALICE);
    expect(move()).toBe("account is frozen for this esdt token");
    testChain.manage("unFreeze", id, ALICE);
    expect(move()).toEqual([]);
    testChain.manage("freeze", id, ALICE);
    testChain.manage("wipe", id, ALICE);
    expect(testChain.world.balance(ALICE, id)).toBe(0n);
  });

  test("pauses and resumes every transfer", () => {
    const { testChain, id, move } = issued();
    testChain.manage("pause", id);
    expect(move()).toBe("esdt token is paused");
    testChain.manage("unPause", id);
    expect(move()).toEqual([]);
  });

  test("has only the powers that are on, and can give up changing them", () => {
    const { testChain, id } = issued([]);
    expect(testChain.manage("freeze", id, ALICE).message).toBe("cannot freeze");
    expect(testChain.manage("transferOwnership", id, ALICE).message).toBe("cannot change owner of the token");
    testChain.manage("controlChanges", id, "canFreeze", "true", "canUpgrade", "false");
    expect(testChain.manage("freeze", id, ALICE).status).toBe(0);
    expect(testChain.manage("controlChanges", id, "canWipe", "true").message).toBe("token is not upgradable");
  });

  test("loses them with the ownership", () => {
    const { testChain, id } = issued();
    testChain.manage("transferOwnership", id, ALICE);
    expect(testChain.manage("pause", id).message).toBe("can be called by owner only");
  });

  test("gives and takes the role that mints, while any holder burns", () => {
    const { testChain, id } = issued();
    expect(testChain.manage("setSpecialRole", id, ALICE, "ESDTRoleNFTCreate").message).toBe(
      "invalid argument",
    );
    testChain.manage("setSpecialRole", id, ALICE, "ESDTRoleLocalMint");
    testChain.send(ALICE, ALICE, "ESDTLocalMint", id, 5);
    testChain.manage("unSetSpecialRole", id, ALICE, "ESDTRoleLocalMint");
    expect(testChain.send(ALICE, ALICE, "ESDTLocalMint", id, 5).message).toBe("action is not allowed");
    testChain.send(ALICE, ALICE, "ESDTLocalBurn", id, 2);
    expect(testChain.world.balance(ALICE, id)).toBe(103n);
  });

  test("limits transfers for as long as anybody has the transfer role", () => {
    const { testChain, id, move } = issued();
    testChain.manage("setSpecialRole", id, OWNER, "ESDTTransferRole");
    expect(move()).toBe("action is not allowed");
    expect(testChain.transfer(OWNER, pay(id, 1n)).status).toBe(0);
    testChain.manage("unSetSpecialRole", id, OWNER, "ESDTTransferRole");
    expect(move()).toEqual([]);
  });
});

test("code at the token contract's address answers instead of it", () => {
  const testChain = new TokenTestChain("multiversx");
  testChain.world.setCode(ESDT_SYSTEM_CONTRACT, contract("multiversx", { pause: give("@'mock'") }), NO_FLAGS);
  expect(testChain.manage("pause").results.map(toHex)).toEqual([hexOf("mock")]);
});

test("a sandbox without system contracts has nothing at that address, even once restored", () => {
  const sandbox = Sandbox.restore(new Sandbox("multiversx", { systemContracts: false }).snapshot());
  const outcome = sandbox.execute({
    kind: "call",
    from: OWNER,
    to: ESDT_SYSTEM_CONTRACT,
    func: "pause",
    args: [fromName("USD-123456")],
    payments: [],
  });
  expect(outcome.message).toBe("invalid contract code (not found)");
});
