// Scenarios about rules of MultiversX's VM that are easy to miss. Each must pass on every engine.

import { contract, give, giveNumber } from "../../sandbox/testing/wat.ts";
import { hexOf } from "../value.ts";

const NONE = "(mBufferNew)";
const FAILED = { status: "10", message: "str:execution failed" };

interface Case {
  body: string;
  expect: object;
  gasSchedule?: string;
  account?: object;
  tx?: object;
}

function scenario({ body, expect, gasSchedule = "v4", account = {}, tx = {} }: Case): object {
  const callBack = `(drop (mBufferGetArgument #1 #0)) ${give("#0")}`;
  const code = `0x${hexOf(contract("multiversx", { go: body, idle: "", back: callBack }))}`;
  const accounts = { "address:alice": { balance: "9" }, "sc:a": { code, ...account }, "sc:b": { code } };
  const call = { from: "address:alice", to: "sc:a", function: "go", gasLimit: "90,000,000", ...tx };
  return {
    gasSchedule,
    steps: [
      { step: "setState", accounts },
      { step: "scCall", tx: call, expect },
    ],
  };
}

function grow(pages: number, times = 1): string {
  return `(drop (memory.grow #${pages}))`.repeat(times);
}

/** Pays the caller 5 EGLD through the multi-transfer. A payment is a token's handle, a nonce and an amount's handle. */
const PAY = `(drop (mBufferSetBytes #-1 'EGLD-000000')) (bigIntSetInt64 #-1 #5L) (managedCaller #-2)
  (drop (managedMultiTransferESDTNFTExecute #-2
    @'\\ff\\ff\\ff\\ff\\00\\00\\00\\00\\00\\00\\00\\00\\ff\\ff\\ff\\ff' #0L ${NONE} ${NONE}))`;

const isFrozen = (nonce: number): string => giveNumber(`(managedIsESDTFrozen #-1 @'CAR-123456' #${nonce}L)`);

const CASES: Record<string, Case> = {
  "EGLD that a contract held before can leave as a token": {
    body: PAY,
    account: { balance: "5" },
    expect: {},
  },
  "EGLD that came as this call's value cannot leave as a token": {
    body: PAY,
    account: { balance: "4" },
    tx: { egldValue: "9" },
    expect: { status: "10", message: "str:insufficient funds for token EGLD-000000" },
  },
  "setState freezes each nonce that it puts in place": {
    body: `(managedSCAddress #-1) ${isFrozen(3)} ${isFrozen(4)}`,
    account: { esdt: { "str:CAR-123456": { instances: [{ nonce: "3", balance: "1" }], frozen: "true" } } },
    expect: { out: ["true", "false"] },
  },
  "a promise with too little gas to load its contract fails": {
    body: `(drop (mBufferGetArgument #0 #-1))
      (drop (managedCreateAsyncCall #-1 %0 @'idle' ${NONE} 'back' 'back' #1000000L #9000000L ${NONE}))`,
    tx: { arguments: ["sc:b"] },
    expect: { out: ["str:not enough gas"] },
  },
  "the gas left is less the price of loading the contract": {
    body: giveNumber("(i64.lt_u (getGasLeft) #89000000L)"),
    expect: { out: ["true"] },
  },
  "only a name service deletes a username": {
    body: `(managedCaller #-1) (drop (managedExecuteOnDestContext #9000000L #-1 %0 @'DeleteUserName' ${NONE} #-2))`,
    expect: { status: "10", message: "str:not a dns address" },
  },
  "v4 does not grow memory by two pages": { body: grow(2), expect: FAILED },
  "v4 grows memory nine times": { body: grow(1, 9), expect: {} },
  ...Object.fromEntries(
    ["v3", "dummy"].flatMap((gasSchedule) => [
      [`${gasSchedule} grows memory by ten pages`, { gasSchedule, body: grow(10), expect: {} }],
      [`${gasSchedule} does not grow it by eleven`, { gasSchedule, body: grow(11), expect: FAILED }],
      [`${gasSchedule} grows memory eight times`, { gasSchedule, body: grow(1, 8), expect: {} }],
      [`${gasSchedule} does not grow it nine times`, { gasSchedule, body: grow(1, 9), expect: FAILED }],
    ]),
  ),
};

export const VM_RULES: [name: string, scenario: object][] = Object.entries(CASES).map(([name, rule]) => [
  name,
  scenario(rule),
]);
