import { concatBytes } from "@noble/hashes/utils.js";
import { expect, test } from "vitest";
import { fromHex, toName } from "../bytes.ts";
import { Sandbox } from "../index.ts";
import { ALICE, BOB, hexOf, OWNER, pay, shown } from "../testing/fixtures.ts";
import { argument, TokenTestChain, texts, type Value } from "../testing/token-test-chain.ts";
import { give } from "../testing/wat.ts";

const [MINT, BURN, WIPE, PAUSE, RESUME, CHANGE_OWNER, ADD_ROLE, REMOVE_ROLE, METADATA] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8,
];
const [FUNGIBLE, NFT, SFT] = [0, 1, 2];
const OUTPUTS = Array.from({ length: 17 }, (_, index) => `#${index + 301}`).join(" ");

/** The handle at a position in the buffer under a handle, if it is below 256. */
const field = (handle: string, index: number) =>
  `(block (result i32) (drop (mBufferGetBytes ${handle} #0)) (i32.load8_u #${index * 4 + 3}))`;
const number = (handle: string) => `(bigIntFinishUnsigned ${handle})`;

const READERS = {
  data: `(managedSCAddress #9) (managedGetKDATokenData #9 ${argument(0)} #0L ${OUTPUTS}) ${give("#303")} ${give("#304")}
    ${number("#309")} ${number("#312")} ${number("#314")}`,
  nonce: `(managedGetSftMetadata ${argument(0)} #1L #99) ${number(field("#99", 1))} ${give(field(field("#99", 2), 2))}`,
  roles: `(managedGetKDARoles ${argument(0)} #99) ${give(field("#99", 0))} (smallIntFinishUnsigned (i64.extend_i32_u ${field("#99", 1)}))`,
  holding: `(managedGetUserKDA ${argument(1)} ${argument(0)} #1L #301 #302 #303 #304 #305 #306) ${number("#301")} ${give("#305")}`,
};

/** The switches are freeze, wipe, pause, mint, burn, change owner, add roles and limit transfer. */
function setUp({
  kind = SFT,
  name = "Car shares",
  ticker = "CAR",
  decimals = 0,
  initial = 0,
  max = 0,
  switches = "01111110",
  royalties = new Uint8Array(60),
} = {}) {
  const testChain = new TokenTestChain("klever", READERS);
  const flags = [...`${switches}0000`].map(Number);
  const created = testChain.byContract(
    "KleverCreateAsset",
    kind,
    name,
    ticker,
    decimals,
    testChain.contract,
    "",
    initial,
    max,
    ...flags,
    new Uint8Array(4),
    royalties,
  );
  const id = created.results.map(toName).join();
  const trigger = (type: number, ...args: Value[]) =>
    texts(testChain.byContract("KleverAssetTrigger", type, id, ...args));
  const read = (reader: string, ...args: Value[]) =>
    shown(testChain.send(ALICE, testChain.contract, reader, id, ...args));
  return { testChain, world: testChain.world, self: testChain.contract, created, id, trigger, read };
}

test("a new asset gets an id after its ticker, and its owner the initial supply", () => {
  const { world, self, id, trigger, read } = setUp({ kind: FUNGIBLE, initial: 100, max: 150 });
  expect(id).toMatch(/^CAR-[A-Z0-9]{4}$/);
  expect(trigger(MINT, 0, 51, self)).toBe("max supply exceeded");
  trigger(BURN, 0, 10);
  trigger(MINT, 0, 60, self);
  expect(world.balance(self, id)).toBe(150n);
  expect(read("data")).toEqual([hexOf("Car shares"), self, "96", "0a", "7e"]);
});

test.each([
  [{ name: "Car!" }, "token name is not human readable"],
  [{ ticker: "KLV" }, "ticker name is not valid"],
  [{ ticker: "AB" }, "invalid asset ticker length"],
  [{ decimals: 9 }, "invalid asset precision"],
  [{ initial: 1 }, "invalid value provided"],
  [{ kind: FUNGIBLE, initial: 2, max: 1 }, "supply is not valid"],
  [{ kind: 3 }, "invalid asset type"],
])("an asset with %j is refused", (options, message) => {
  expect(setUp(options).created).toMatchObject({ status: 62, message });
});

test("a mint with nonce 0 makes a nonce, and a mint with that nonce adds to it", () => {
  const { testChain, world, self, id, trigger, read } = setUp();
  expect(trigger(MINT, 0, 6, self, 10)).toEqual(["\x01"]);
  expect(trigger(MINT, 1, 4, self)).toEqual([]);
  expect(trigger(MINT, 1, 1, self)).toBe("max supply exceeded");
  expect(trigger(MINT, 2, 1, self)).toBe("invalid asset id");
  expect(trigger(BURN, 1, 11)).toBe("insufficient funds");
  trigger(BURN, 1, 3);
  trigger(METADATA, 1, self, "", "red", "Golf");
  expect(read("nonce")).toEqual(["07", hexOf("red")]);
  expect(world.balance(self, id, 1n)).toBe(7n);
  const restored = Sandbox.restore(JSON.parse(JSON.stringify(testChain.sandbox.snapshot()))).world;
  expect([restored.token(id), restored.instance(id, 1n)]).toEqual([world.token(id), world.instance(id, 1n)]);
});

test("a non-fungible mint makes one nonce for each unit", () => {
  const { trigger, read } = setUp({ kind: NFT });
  expect(trigger(MINT, 0, 2, BOB)).toEqual(["\x01", "\x02"]);
  trigger(METADATA, 1, BOB, "text/plain", "red");
  expect(read("holding", BOB)).toEqual(["01", hexOf("text/plain")]);
});

test("another account mints only while it has the role", () => {
  const { testChain, id, trigger, read } = setUp();
  const mintAsAlice = () => texts(testChain.send(ALICE, ALICE, "KleverAssetTrigger", MINT, id, 0, 1, ALICE));
  trigger(ADD_ROLE, ALICE, 1, 0, 0, 1);
  expect(read("roles")).toEqual([ALICE, "09"]);
  expect(mintAsAlice()).toEqual(["\x01"]);
  trigger(REMOVE_ROLE, ALICE);
  expect(mintAsAlice()).toBe("role was not found");
});

test("the owner pauses, resumes, wipes and hands over", () => {
  const { testChain, world, id, trigger } = setUp();
  trigger(MINT, 0, 5, ALICE);
  trigger(PAUSE);
  expect(testChain.transfer(BOB, pay(id, 1n, 1n)).message).toBe("asset is paused");
  trigger(RESUME);
  testChain.transfer(BOB, pay(id, 1n, 1n));
  trigger(WIPE, 1, 3, ALICE);
  expect(world.balance(ALICE, id, 1n)).toBe(1n);
  trigger(CHANGE_OWNER, BOB);
  expect(trigger(CHANGE_OWNER, ALICE)).toBe("account is not the owner");
});

test("what an asset's properties leave off stays off", () => {
  const { testChain, id, trigger } = setUp({ switches: "00010001" });
  trigger(MINT, 0, 5, ALICE);
  for (const refused of [
    trigger(PAUSE),
    trigger(WIPE, 1, 1, ALICE),
    trigger(BURN, 1, 1),
    trigger(ADD_ROLE, BOB, 1),
  ]) {
    expect(refused).toBe("invalid asset trigger");
  }
  expect(testChain.transfer(BOB, pay(id, 1n, 1n)).message).toBe("kda transfer is not allowed");
});

test("a token that a scenario put in place is minted by its role, and stays unregistered", () => {
  const { testChain, world, self } = setUp();
  const mint = (nonce: number, amount: number) =>
    texts(testChain.byContract("KleverAssetTrigger", MINT, "SHARE-1A2B", nonce, amount, self));
  expect(mint(0, 1)).toBe("asset was not found");
  world.setPermissions(self, "SHARE-1A2B", { roles: ["KDARoleMint"] });
  expect([mint(0, 1), mint(1, 9), mint(0, 1)]).toEqual([["\x01"], [], ["\x02"]]);
  expect(world.balance(self, "SHARE-1A2B", 1n)).toBe(10n);
  expect(world.token("SHARE-1A2B")).toBeUndefined();
});

test("only the owner hands a contract over", () => {
  const { testChain, world, self } = setUp();
  expect(testChain.send(ALICE, self, "ChangeOwnerAddress", ALICE).message).toBe(
    "operation in account not permitted",
  );
  testChain.send(OWNER, self, "ChangeOwnerAddress", BOB);
  expect(world.account(self)?.owner).toBe(BOB);
});

test("staking and royalties are refused by name", () => {
  const { testChain, id, trigger } = setUp();
  expect(() => testChain.byContract("KleverFreeze", id, 1)).toThrow(/does not implement .*KleverFreeze/);
  expect(() => trigger(13)).toThrow(/does not implement .*UpdateStaking/);
  const royalties = new Uint8Array(
    concatBytes(new Uint8Array(36), fromHex("0000000105"), new Uint8Array(20)),
  );
  expect(() => setUp({ royalties })).toThrow(/does not implement a Klever asset with royalties/);
});
