import { describe, expect, it } from "vitest";
import {
  CODE,
  call,
  checkAccounts,
  fund,
  gist,
  runSteps,
  setAccounts,
  target,
} from "../testing/scenarios.ts";

const USD = "str:USD-123456";
const NFT = "str:CAR-123456";
const LOG = { address: "*", endpoint: "*", topics: "*", data: "*" };
const CAR = {
  nonce: "1",
  balance: "1",
  creator: "address:owner",
  royalties: "5",
  hash: "0x01",
  uri: ["str:a"],
};

const bob = (state, check) => [
  setAccounts({ "address:bob": state }),
  checkAccounts({ "address:bob": check }),
];
const campaign = (check) => [checkAccounts({ "sc:campaign": { code: "*", ...check } })];
const car = (check) =>
  bob(
    { esdt: { [NFT]: { instances: [{ ...CAR, attributes: "u32:7" }] } } },
    { esdt: { [NFT]: { instances: [{ ...CAR, ...check }] } } },
  );
const HELD = "of CAR-123456 nonce 1 held by address:bob";
const NONE = ", as none is stated";

describe("a wrong expectation fails, and says why", () => {
  it("names the file, the line, the step and both values", async () => {
    const { message } = await runSteps([target({ out: ["6"] })]);
    expect(message).toMatch(
      /^a\.scen\.json:\d+ {2}step "target"\n {2}result\n {4}expected {2}6\n {4}found {5}5$/,
    );
  });

  it.each([
    ["result / expected 6 / found 5", [target({ out: ["6"] })]],
    ["result: 1 value, not 2 / expected [5, *] / found [5]", [target({ out: ["5", "*"] })]],
    [`result: 1 value, not 0 / expected []${NONE} / found [5]`, [target({})]],
    ["status / expected 4 / found 0", [fund({ status: "4" })]],
    [`status / expected 0${NONE} / found 1 / message: invalid function (not found)`, [call("nothing", {})]],
    [
      "message / expected str:no / found str:invalid function (not found)",
      [call("nothing", { status: "1", message: "str:no" })],
    ],
    ["logs / expected 0 logs / found 1 log: fund str:funded", [fund({ logs: [] })]],
    ["logs / expected at least 2 logs / found 1 log: fund str:funded", [fund({ logs: [LOG, LOG, "+"] })]],
    ["address of log 1 / expected sc:x / found sc:campaign", [fund({ logs: [{ ...LOG, address: "sc:x" }] })]],
    [
      "endpoint of log 1 / expected str:x / found str:fund",
      [fund({ logs: [{ ...LOG, endpoint: "str:x" }] })],
    ],
    [
      "topics of log 1, item 2 of 2 / expected address:bob / found address:alice",
      [fund({ logs: [{ ...LOG, topics: ["*", "address:bob"] }] })],
    ],
    ["data of log 1 / expected 4 / found 3", [fund({ logs: [{ ...LOG, data: "4" }] })]],
    [
      `endpoint of log 1 / expected ""${NONE} / found str:fund`,
      [fund({ logs: [{ ...LOG, endpoint: undefined }] })],
    ],
    [
      "status / expected 0, as none is stated / found 4 / message: wrong number of arguments",
      [
        {
          step: "scDeploy",
          tx: { from: "address:owner", contractCode: CODE, gasLimit: "50,000,000" },
          expect: {},
        },
      ],
    ],
    [
      "storage of address:alice at str:ELRONDreward / expected 3 / found 2",
      [
        { step: "validatorReward", tx: { to: "address:alice", egldValue: "2" } },
        checkAccounts({ "address:alice": { balance: "*", esdt: "*", storage: { "str:ELRONDreward": "3" } } }),
      ],
    ],
    [
      "storage of address:bob at str:k / expected 1 / found 0",
      bob({}, { storage: { "str:k": "1", "+": "" } }),
    ],
    [
      "roles of address:bob in USD-123456 / expected [ESDTRoleLocalBurn] / found [ESDTRoleLocalMint]",
      bob(
        { esdt: { [USD]: { roles: ["ESDTRoleLocalMint"] } } },
        { esdt: { [USD]: { roles: ["ESDTRoleLocalBurn"] } } },
      ),
    ],
    [
      "whether address:bob is frozen in USD-123456 / expected false / found true",
      bob(
        { esdt: { [USD]: { balance: "1", frozen: "true" } } },
        { esdt: { [USD]: { balance: "1", frozen: "false" } } },
      ),
    ],
    [
      `balance of address:bob in CAR-123456 nonce 1 / expected 0${NONE} / found 1`,
      bob({ esdt: { [NFT]: { instances: [CAR] } } }, { esdt: { [NFT]: { instances: [] } } }),
    ],
    [
      `last nonce of address:bob in CAR-123456 / expected 0${NONE} / found 1`,
      bob({ esdt: { [NFT]: { lastNonce: "1" } } }, {}),
    ],
    ["account address:bob / expected an account / found none", [checkAccounts({ "address:bob": {} })]],
    [
      'account sc:campaign / expected no such account, as it is not listed and there is no "+" / found an account',
      [{ step: "checkState", accounts: {} }],
    ],
    [`nonce of address:bob / expected 0${NONE} / found 2`, bob({ nonce: "2" }, {})],
    ["balance of address:bob / expected 1,000 / found 2,000", bob({ balance: "2000" }, { balance: "1,000" })],
    [
      "username of address:bob / expected str:b / found str:a",
      bob({ username: "str:a" }, { username: "str:b" }),
    ],
    [`code of address:bob / expected ${CODE} / found no code`, bob({}, { code: CODE })],
    ["code metadata of sc:campaign / expected 0x0100 / found 0x0506", campaign({ codeMetadata: "0x0100" })],
    ["owner of sc:campaign / expected address:bob / found address:owner", campaign({ owner: "address:bob" })],
    [
      'owner of sc:campaign / expected * / found address:owner / to the Go runner "*" means no owner here: to accept any, leave "owner" out',
      campaign({ owner: "*" }),
    ],
    ["developer rewards of sc:campaign / expected 1 / found 0", campaign({ developerRewards: "1" })],
    [
      "storage of address:bob at str:k / expected u32:1|u8:3 / found u32:1|u8:2",
      bob({ storage: { "str:k": "0x0000000102" } }, { storage: { "str:k": { b: "u8:3", a: "u32:1" } } }),
    ],
    [
      'storage of address:bob at str:key / expected nothing, as the key is not listed and there is no "+" / found 9',
      bob({ storage: { "str:key": "9" } }, { storage: {} }),
    ],
    ["balance of address:bob in USD-123456 / expected 100 / found 0", bob({}, { esdt: { [USD]: "100" } })],
    [`balance of address:bob in USD-123456 / expected 0${NONE} / found 7`, bob({ esdt: { [USD]: "7" } }, {})],
    [
      `balance of address:bob in USD-123456 / expected 0${NONE} / found 7 / the Go runner gives "+" no meaning among tokens: list them all, or write "*"`,
      bob({ esdt: { [USD]: "7" } }, { esdt: { "+": "" } }),
    ],
    [
      "last nonce of address:bob in CAR-123456 / expected 2 / found 1",
      bob({ esdt: { [NFT]: { lastNonce: "1" } } }, { esdt: { [NFT]: { lastNonce: "2" } } }),
    ],
    [
      `roles of address:bob in USD-123456 / expected []${NONE} / found [ESDTRoleLocalMint]`,
      bob({ esdt: { [USD]: { roles: ["ESDTRoleLocalMint"] } } }, {}),
    ],
    [
      "whether address:bob is frozen in USD-123456 / expected true / found false",
      bob({}, { esdt: { [USD]: { frozen: "true" } } }),
    ],
    ["balance of address:bob in CAR-123456 nonce 2 / expected 1 / found 0", car({ nonce: "2" })],
    [`creator ${HELD} / expected address:bob / found address:owner`, car({ creator: "address:bob" })],
    [`royalties ${HELD} / expected 6 / found 5`, car({ royalties: "6" })],
    [`hash ${HELD} / expected 0x02 / found 0x01`, car({ hash: "0x02" })],
    [`URIs ${HELD} / expected str:b / found str:a`, car({ uri: ["str:b"] })],
    [`attributes ${HELD} / expected u32:8 / found u32:7`, car({ attributes: "u32:8" })],
  ])("%s", async (message, steps) => {
    const result = await runSteps(steps);
    expect([result.status, result.invalid, gist(result)]).toEqual(["failed", undefined, message]);
  });

  it("describes code that differs by its size and hash", async () => {
    const result = await runSteps(campaign({ code: "0x00" }));
    expect([result.status, gist(result)]).toEqual([
      "failed",
      expect.stringMatching(
        /^code of sc:campaign \/ expected 0x00 \/ found \d+ bytes with the hash 0x[0-9a-f]{64}$/,
      ),
    ]);
  });
});

describe("a step that cannot be carried out fails, whatever it expects", () => {
  const any = { status: "*", message: "*" };
  it.each([
    ["the sender address:bob does not exist", fund(any, { from: "address:bob" })],
    ["the receiver sc:x does not exist", fund(any, { to: "sc:x" })],
    ["the receiver address:owner is not a contract", fund(any, { to: "address:owner" })],
    [
      "the sender address:alice has 1000, but gasLimit × gasPrice comes to 50000000",
      fund(any, { gasPrice: "1" }),
    ],
    [
      "the sender address:owner cannot send these tokens: insufficient funds",
      fund(any, { from: "address:owner" }),
    ],
    ["address:bob cannot be updated: it does not exist", setAccounts({ "address:bob": { update: true } })],
  ])("%s", async (message, step) => {
    const result = await runSteps([step]);
    expect([result.status, gist(result)]).toEqual(["failed", message]);
  });
});
