import { describe, expect, test } from "vitest";
import { fromHex, toName } from "../bytes.ts";
import { deriveContractAddress } from "../chains/addresses.ts";
import { hexOf, OWNER, shown, TestChain } from "../testing/fixtures.ts";
import { contract, give } from "../testing/wat.ts";

const NONE = "(mBufferNew)";
// Deploys a readable, upgradeable copy of the contract in buffer -1, and puts its address in -2.
const COPY = `(drop (managedDeployFromSourceContract #20000000L %0 #-1 @'\\05\\00' ${NONE} #-2 #-3))`;
const MAKE = `(drop (mBufferGetArgument #0 #-1)) ${COPY}`;
const FIND = "(drop (mBufferGetArgument #0 #-2))";
const ask = (func, args = NONE) =>
  `(drop (managedExecuteOnDestContext #50000000L #-2 %0 @'${func}' ${args} #-3))`;

function setUp(chain) {
  const testChain = new TestChain(chain);
  const source = testChain.deploy(
    contract(chain, {
      init: "(drop (storageStore 'k' 'v'))",
      upgrade: "",
      greet: "(finish 'hi')",
      owner: `(managedOwnerAddress #0) ${give("#0")}`,
      copy: `(managedSCAddress #-1) ${COPY}`,
    }),
  );
  return { testChain, args: [fromHex(source)] };
}

/** Does `body` to a new contract in the transaction that deploys it, or in the next. */
function factoryFor(body) {
  const { testChain, args } = setUp("multiversx");
  const callBack = `(drop (mBufferGetArgument #1 #0)) ${give("#0")}`;
  const endpoints = { atOnce: `${MAKE} ${body}`, make: MAKE, later: `${FIND} ${body}`, callBack };
  const factory = testChain.deploy(contract("multiversx", endpoints));
  testChain.fund(factory);
  const made = deriveContractAddress(factory, 0n, new Uint8Array());
  const later = () => {
    testChain.call(factory, "make", { args });
    return testChain.call(factory, "later", { args: [fromHex(made)] });
  };
  return { made, later, atOnce: () => testChain.call(factory, "atOnce", { args }) };
}

test("a contract can deploy another from its init on Klever, but not on MultiversX", () => {
  const deployOn = (chain) => {
    const { testChain, args } = setUp(chain);
    return testChain.tryDeploy(contract(chain, { init: MAKE }), {}, { args });
  };
  expect(deployOn("klever").status).toBe(0);
  expect(deployOn("multiversx")).toMatchObject({
    status: 10,
    message: `account not found: ${deriveContractAddress(OWNER, 1n, new Uint8Array())}`,
  });
});

describe("on MultiversX, until the transaction that deploys it has ended, a contract", () => {
  test("can be called", () => {
    expect(shown(factoryFor(ask("greet")).atOnce())).toEqual([hexOf("hi")]);
  });

  test.each([
    ["has no owner", ask("owner"), /^execution failed$/],
    ["cannot deploy", ask("copy"), /^execution failed$/],
    ["has no flags", "(managedGetCodeMetadata #-2 #0)", /^account not found: 0{16}0500/],
    [
      "cannot be given away",
      ask("ChangeOwnerAddress", "@'\\ff\\ff\\ff\\fe'"),
      /not the owner of the account/,
    ],
  ])("%s", (_, body, message) => {
    expect(factoryFor(body).atOnce()).toMatchObject({ status: 10, message: expect.stringMatching(message) });
    expect(factoryFor(body).later().status).toBe(0);
  });

  test("has storage that reads as empty from outside", () => {
    const read = `(mBufferStorageLoadFromAddress #-2 @'k' #0) ${give("#0")}`;
    expect([shown(factoryFor(read).atOnce()), shown(factoryFor(read).later())]).toEqual([[""], [hexOf("v")]]);
  });

  test.each([
    ["upgraded", `(managedUpgradeFromSourceContract #-2 #50000000L %0 #-1 @'\\05\\00' ${NONE} #-3)`],
    ["deleted", `(managedDeleteContract #-2 #50000000L ${NONE})`],
  ])("cannot be %s", (_, body) => {
    const { made, atOnce } = factoryFor(body);
    expect(atOnce().results.map(toName)).toEqual([`account not found: ${made}`]);
  });

  test("cannot be paid here without a call", () => {
    const { atOnce } = factoryFor(`(drop (managedTransferValueExecute #-2 %3 #0L ${NONE} ${NONE}))`);
    expect(atOnce).toThrow("paying a contract, without a call, in the transaction that deploys it");
  });

  test("is not guessed at once it holds a token", () => {
    const { testChain, args } = setUp("multiversx");
    testChain.fund(deriveContractAddress(OWNER, 1n, new Uint8Array()));
    expect(() => testChain.tryDeploy(contract("multiversx", { init: MAKE }), {}, { args })).toThrow(
      "a contract that got tokens as it was being deployed",
    );
  });
});
