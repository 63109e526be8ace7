import { describe, expect, test } from "vitest";
import { TOKEN_CONTRACT } from "../builtins/multiversx/checks.ts";
import { fromName, toHex, toName, toUnsigned } from "../bytes.ts";
import { Sandbox } from "../index.ts";
import { ALICE, BOB, hexOf, OWNER, pay } from "../testing/fixtures.ts";
import {
  argument,
  encode,
  ISSUE_COST,
  LIST_OF_REST,
  TokenBench,
  texts,
  type Value,
} from "../testing/token-bench.ts";
import { contract, give } from "../testing/wat.ts";
import { NO_FLAGS } from "../world/records.ts";

const POWERS = ["canFreeze", "canWipe", "canPause", "canChangeOwner"].flatMap((name) => [name, "true"]);

/** OWNER has issued 1000 of a token, and ALICE holds 100 of them. */
function issued(settings: string[] = POWERS) {
  const bench = new TokenBench("multiversx");
  bench.issue("issue", "Dollar", "USD", 1000, 6, ...settings);
  const id = bench.world.tokens()[0]?.id ?? "";
  bench.sandbox.execute({ kind: "transfer", from: OWNER, to: ALICE, payments: [pay(id, 100n)] });
  return { bench, id, move: () => texts(bench.transfer(BOB, pay(id, 1n))) };
}

describe("issuing", () => {
  test("it takes the fee, and gives the supply under an id made from the ticker", () => {
    const { bench, id } = issued();
    expect(id).toMatch(/^USD-[0-9a-f]{6}$/);
    expect(bench.world.holdings(OWNER)).toEqual(
      expect.arrayContaining([pay("EGLD", 9n * ISSUE_COST), pay(id, 900n)]),
    );
    expect(bench.world.token(id)).toMatchObject({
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
    const bench = new TokenBench("multiversx");
    const ids = [1, 2].flatMap(() => texts(bench.issue(func, "Shares", "CAR", ...rest)));
    expect(bench.world.tokens().map((token) => [token.id, token.kind])).toEqual(ids.map((id) => [id, kind]));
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
    const bench = new TokenBench("multiversx");
    expect(bench.issue("issue", ...args)).toMatchObject({ status, message });
    expect(bench.world.balance(OWNER, "EGLD")).toBe(10n * ISSUE_COST);
  });

  test("the fee must be the one that the configuration gives", () => {
    const bench = new TokenBench("multiversx");
    expect(bench.manage("getContractConfig").results.map(toUnsigned)[1]).toBe(ISSUE_COST);
    expect(bench.manage("issueSemiFungible", "Car", "CAR")).toMatchObject({
      status: 7,
      message: "callValue not equals with baseIssuingCost",
    });
  });
});

describe("issuing from a contract", () => {
  const ENDPOINTS = {
    ask: `(local $i i32) ${LIST_OF_REST} (bigIntGetCallValue #1)
      (managedAsyncCall @'${TOKEN_CONTRACT.replace(/../g, "\\$&")}' #1 ${argument(0)} #50)`,
    callBack: `(bigIntGetCallValue #1) (bigIntFinishUnsigned #1) ${give(argument(0))}
      (if (getNumESDTTransfers) (then (bigIntGetESDTCallValue #2) (bigIntFinishUnsigned #2)) (else ${give(argument(1))}))`,
  };

  /** The callback gives its EGLD, the status, and then its tokens or its next argument. */
  function ask(...args: Value[]) {
    const bench = new TokenBench("multiversx", ENDPOINTS);
    const { results } = bench.call(bench.contract, "ask", {
      args: encode(...args),
      payments: [pay("EGLD", ISSUE_COST)],
    });
    return { bench, seen: results };
  }

  test("the callback gets the id, and the contract can create shares", () => {
    const { bench, seen } = ask("registerAndSetAllRoles", "Shares", "CAR", "SFT", 0);
    const [value, status, id = ""] = seen.map(toName);
    expect([value, status]).toEqual(["", "\0"]);
    expect(texts(bench.byContract("ESDTNFTCreate", id, 10, "", 0, "", "", ""))).toEqual(["\x01"]);
  });

  test("an initial supply is the callback's payment", () => {
    expect(ask("issue", "Dollar", "USD", 100, 6).seen.map(toHex)).toEqual(["", "00", "64"]);
  });

  test("a failed issue returns its fee with the callback", () => {
    const { bench, seen } = ask("issueSemiFungible", "Shares", "car");
    expect(seen).toEqual(encode(ISSUE_COST, 4, "ticker name is not valid"));
    expect(bench.world.balance(bench.contract, "EGLD")).toBe(ISSUE_COST);
  });
});

describe("a token's owner", () => {
  test("freezes and unfreezes a holder, and wipes a frozen one", () => {
    const { bench, id, move } = issued();
    expect(bench.manage("wipe", id, ALICE).message).toMatch(/account is not frozen/);
    bench.manage("freeze", id, ALICE);
    expect(move()).toBe("account is frozen for this esdt token");
    bench.manage("unFreeze", id, ALICE);
    expect(move()).toEqual([]);
    bench.manage("freeze", id, ALICE);
    bench.manage("wipe", id, ALICE);
    expect(bench.world.balance(ALICE, id)).toBe(0n);
  });

  test("pauses and resumes every transfer", () => {
    const { bench, id, move } = issued();
    bench.manage("pause", id);
    expect(move()).toBe("esdt token is paused");
    bench.manage("unPause", id);
    expect(move()).toEqual([]);
  });

  test("has only the powers that are on, and can give up changing them", () => {
    const { bench, id } = issued([]);
    expect(bench.manage("freeze", id, ALICE).message).toBe("cannot freeze");
    expect(bench.manage("transferOwnership", id, ALICE).message).toBe("cannot change owner of the token");
    bench.manage("controlChanges", id, "canFreeze", "true", "canUpgrade", "false");
    expect(bench.manage("freeze", id, ALICE).status).toBe(0);
    expect(bench.manage("controlChanges", id, "canWipe", "true").message).toBe("token is not upgradable");
  });

  test("loses them with the ownership", () => {
    const { bench, id } = issued();
    bench.manage("transferOwnership", id, ALICE);
    expect(bench.manage("pause", id).message).toBe("can be called by owner only");
  });

  test("gives and takes the role that mints, while any holder burns", () => {
    const { bench, id } = issued();
    expect(bench.manage("setSpecialRole", id, ALICE, "ESDTRoleNFTCreate").message).toBe("invalid argument");
    bench.manage("setSpecialRole", id, ALICE, "ESDTRoleLocalMint");
    bench.send(ALICE, ALICE, "ESDTLocalMint", id, 5);
    bench.manage("unSetSpecialRole", id, ALICE, "ESDTRoleLocalMint");
    expect(bench.send(ALICE, ALICE, "ESDTLocalMint", id, 5).message).toBe("action is not allowed");
    bench.send(ALICE, ALICE, "ESDTLocalBurn", id, 2);
    expect(bench.world.balance(ALICE, id)).toBe(103n);
  });

  test("limits transfers for as long as anybody has the transfer role", () => {
    const { bench, id, move } = issued();
    bench.manage("setSpecialRole", id, OWNER, "ESDTTransferRole");
    expect(move()).toBe("action is not allowed");
    expect(bench.transfer(OWNER, pay(id, 1n)).status).toBe(0);
    bench.manage("unSetSpecialRole", id, OWNER, "ESDTTransferRole");
    expect(move()).toEqual([]);
  });
});

test("code at the token contract's address answers instead of it", () => {
  const bench = new TokenBench("multiversx");
  bench.world.setCode(TOKEN_CONTRACT, contract("multiversx", { pause: give("@'mock'") }), NO_FLAGS);
  expect(bench.manage("pause").results.map(toHex)).toEqual([hexOf("mock")]);
});

test("a sandbox without system contracts has nothing at that address, even once restored", () => {
  const sandbox = Sandbox.restore(new Sandbox("multiversx", { systemContracts: false }).snapshot());
  const outcome = sandbox.execute({
    kind: "call",
    from: OWNER,
    to: TOKEN_CONTRACT,
    func: "pause",
    args: [fromName("USD-123456")],
    payments: [],
  });
  expect(outcome.message).toBe("invalid contract code (not found)");
});
