import { describe, expect, test } from "vitest";
import { addressFromBytes } from "../../interactors/values/address.ts";
import { toHex, toUtf8 } from "../../interactors/values/bytes.ts";
import { translateToKlever, UntranslatableError } from "./index.ts";

const translate = (step: unknown) => translateToKlever({ steps: [step] }).steps[0];
const call = (tx: object, outcome = {}) => ({ step: "scCall", tx, expect: outcome });
const account = (fields: object) => ({ step: "checkState", accounts: { "address:a": fields } });
const block = (currentBlockInfo: object) => ({ step: "setState", currentBlockInfo });
const hex = (text: string) => `0x${toHex(toUtf8(text))}`;
const KEY = new Uint8Array(32).fill(7);

describe("a value", () => {
  test.for([
    ["str:USD-123456", "str:USD-PKK6"],
    ["``USD-000001|''USD-000002", "``USD-0001|''USD-0002"],
    ["str:EGLD", "str:KLV"],
    ["nested:str:EGLD-000000|u64:0", "nested:str:KLV|u64:0"],
    ["str:WEGLD-000000", "str:WEGLD-0000"],
    ["str:owedUSD-123456", "str:owedUSD-PKK6"],
    ["keccak256:str:USD-123456", "keccak256:str:USD-PKK6"],
    ["u32:10|str:USD-123456|u32:10", "u32:8|str:USD-PKK6|u32:10"],
    [
      ["0x00000004", "str:EGLD"],
      ["u32:3", "str:KLV"],
    ],
    [
      { "1-id": "str:USD-123456", "0-length": "u32:10" },
      { "0-length": "u32:8", "1-id": "str:USD-PKK6" },
    ],
    [hex("USD-123456"), hex("USD-PKK6")],
    [hex("\x01\0\0\0\nUSD-123456a\0\0\0\x04EGLD"), hex("\x01\0\0\0\x08USD-PKK6a\0\0\0\x03KLV")],
    ["mxsc:../artifacts/multiversx/a.mxsc.json", "kleversc:../artifacts/klever/a.kleversc.json"],
    ["file:artifacts/multiversx/a.wasm", "file:artifacts/klever/a.wasm"],
    ["mxsc:../output/adder.mxsc.json", "kleversc:../output/adder.kleversc.json"],
    [`bech32:${addressFromBytes(KEY, "multiversx")}`, `bech32:${addressFromBytes(KEY, "klever")}`],
  ])("%j becomes %j", ([before, after]) => {
    expect(translate(call({ arguments: [before] })).tx.arguments).toEqual([after]);
  });

  test.for([
    "str:usd-123456",
    "str:USD-1234567",
    "str:pay in EGLD",
    "u32:9|str:other",
    "0x0a",
    "sc:a",
    "*",
    "",
  ])("%j stays", (same) => {
    expect(translate(call({}, { out: [same] })).expect.out).toEqual([same]);
  });
});

test("an account's fields, keys and roles are translated", () => {
  const instances = (token: string) => [{ nonce: "1", balance: "6", attributes: `nested:str:${token}` }];
  const roles = ["ESDTRoleNFTCreate", "ESDTRoleNFTAddQuantity", "ESDTRoleNFTBurn"];
  const before = account({
    esdt: { "str:CAR-00000a": { instances: instances("USD-123456"), roles, frozen: "false" }, "+": "" },
    storage: { "str:owed|nested:str:EGLD-000000": "str:USD-123456" },
    asyncCallData: "*",
  });
  expect(translate(before)).toEqual(
    account({
      kda: { "str:CAR-000A": { instances: instances("USD-PKK6"), roles: ["KDARoleMint"] }, "+": "" },
      storage: { "str:owed|nested:str:KLV": "str:USD-PKK6" },
    }),
  );
});

test.for([
  [call({ egldValue: "5" }), call({ klvValue: "5" })],
  [
    call({ esdt: { tokenIdentifier: "str:EGLD-000000" } }),
    call({ kdaValue: [{ tokenIdentifier: "str:KLV" }] }),
  ],
  [block({ blockTimestampMs: "5,000", blockTimestamp: "9" }), block({ blockTimestamp: "5" })],
  [block({ blockTimestamp: "9" }), block({ blockTimestamp: "9" })],
  [
    { step: "setState", newAddresses: [{ creatorNonce: "0x0f" }, {}] },
    { step: "setState", newAddresses: [{ creatorNonce: "16" }, { creatorNonce: "1" }] },
  ],
])("%j becomes %j", ([before, after]) => {
  expect(translate(before)).toEqual(after);
});

test.for([
  ["", "", "0", ""],
  ["*", "*", "*", "*"],
  ["4", "str:not USD-123456", "57", "str:not USD-PKK6"],
  ["1", "str:invalid function (not found)", "55", "str:invalid function (not found)"],
  ["10", "str:function does not accept ESDT payment", "62", "str:function does not accept KDA payment"],
  [
    "4",
    "str:storage decode error (key: a): input too short",
    "57",
    "str:storage decode error: input too short",
  ],
  ["4", "str:sending value to non payable contract", "62", "str:sending value to non payable contract"],
])("status %j with %j becomes %j with %j", ([status, message, kleverStatus, kleverMessage]) => {
  expect(translate(call({}, { status, message })).expect).toEqual({
    status: kleverStatus,
    message: kleverMessage,
  });
});

test.for([
  [{ step: "validatorReward" }, "validatorReward", "step"],
  [block({ blockTimestampMs: "5,001" }), "5,001 ms", "currentBlockInfo.blockTimestampMs"],
  [call({ egldValue: "9,223,372,036,854,775,808" }), "the amount 9,223", "tx.egldValue"],
  [call({ function: "ESDTNFTTransfer" }), "ESDTNFTTransfer", "tx.function"],
  [call({ to: `0x${"00".repeat(9)}01${"00".repeat(19)}02ffff` }), "system account", "tx.to"],
  [call({ contractCode: "0x0061736d01000000" }), "inline code", "tx.contractCode"],
  [call({ arguments: [hex("keyUSD-123456")] }), "USD-123456 inside", "tx.arguments.0"],
  [call({ arguments: ["str:USD-000000", "str:USD-19a100"] }), "both become USD-0000", "tx.arguments.1"],
  [call({}, { status: "11" }), 'status "11"', "expect.status"],
  [call({}, { message: "str:account is frozen for this esdt token" }), "frozen", "expect.message"],
  [call({}, { logs: [{ endpoint: "str:ESDTTransfer" }] }), "log of ESDTTransfer", "expect.logs.0.endpoint"],
  [account({ esdt: { a: { frozen: "true" } } }), "frozen", "accounts.address:a.esdt.a.frozen"],
  [account({ esdt: { a: { roles: ["ESDTRoleNFTAddURI"] } } }), "AddURI", "accounts.address:a.esdt.a.roles.0"],
  [account({ developerRewards: "5" }), "developerRewards", "accounts.address:a.developerRewards"],
  [
    account({ storage: { "str:EGLD": "1", "str:KLV": "2" } }),
    "both become",
    "accounts.address:a.storage.str:KLV",
  ],
] as const)("%j is refused by name and place", ([step, name, path]) => {
  const attempt = () => translate(step);
  expect(attempt).toThrow(UntranslatableError);
  expect(attempt).toThrow(name);
  const keys = path.split(".").map((key) => (/^\d$/.test(key) ? Number(key) : key));
  expect(attempt).toThrow(expect.objectContaining({ path: ["steps", 0, ...keys] }));
});

test.for([
  null,
  { steps: "none" },
  { steps: [7, { step: "constructor" }] },
  { extra: "str:EGLD", steps: [call({ toString: "x", arguments: [5] }, { gas: "5", status: 4 })] },
])("what is unknown or malformed passes through: %j", (document) => {
  expect(translateToKlever(document)).toEqual(document);
});

test("the original is left as it was", () => {
  const original = { steps: [call({ egldValue: "1", arguments: [["str:EGLD"]] }, { status: "4" })] };
  const copy = structuredClone(original);
  expect(translateToKlever(original)).not.toEqual(copy);
  expect(original).toEqual(copy);
});
