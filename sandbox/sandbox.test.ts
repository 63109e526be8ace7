import { Address, AddressComputer } from "@multiversx/sdk-core";
import { describe, expect, test } from "vitest";
import { fromHex, fromName, fromUnsigned, toHex } from "./bytes.ts";
import { Sandbox, SandboxInputError } from "./index.ts";
import { ALICE, artifact, BOB, CHAINS, OWNER, pay, STATUS, shown, TestChain } from "./testing/fixtures.ts";

const DEADLINE = 1_000_000n;

function campaign(chain, kind = "token", flags = { readable: true }) {
  const testChain = new TestChain(chain);
  const token = testChain[kind];
  const args = [fromName(token), fromUnsigned(100n), fromUnsigned(DEADLINE)];
  const address = testChain.deploy(artifact(chain, "crowdfunding"), flags, { args });
  return {
    testChain,
    world: testChain.world,
    token,
    address,
    fund: (amount) => testChain.call(address, "fund", { payments: [pay(token, amount)] }),
    claim: (from) => testChain.call(address, "claim", { from }),
    end: () => testChain.world.setBlock({ timestampMs: DEADLINE }),
  };
}

describe.each(CHAINS)("on %s", (chain) => {
  describe.each(["native", "token"])("a campaign in the %s", (kind) => {
    test("pays its owner alone, once the deadline has come", () => {
      const { world, token, address, fund, claim, end } = campaign(chain, kind);
      const topics = [fromName("funded"), fromHex(ALICE)];
      expect(fund(120n).logs).toEqual([{ address, identifier: "fund", topics, data: [fromUnsigned(120n)] }]);
      expect(claim(OWNER)).toMatchObject({
        status: STATUS[chain].user,
        message: "cannot claim before deadline",
      });
      end();
      expect(claim(ALICE).message).toBe("only owner can claim successful funding");
      expect(claim(OWNER).status).toBe(0);
      expect([OWNER, ALICE, address].map((holder) => world.balance(holder, token))).toEqual([
        1120n,
        880n,
        0n,
      ]);
    });

    test("refunds exactly when it misses its target", () => {
      const { world, token, address, fund, claim, end } = campaign(chain, kind);
      fund(99n);
      end();
      expect(fund(1n).message).toBe("cannot fund after deadline");
      claim(ALICE);
      expect([world.balance(ALICE, token), world.holdings(address)]).toEqual([1000n, []]);
    });
  });

  test("the view variant reads the campaign only if that is readable", () => {
    const deposits = (readable) => {
      const { testChain, address, fund } = campaign(chain, "token", { readable });
      fund(7n);
      const view = testChain.deploy(artifact(chain, "crowdfunding-view"), {}, { args: [fromHex(address)] });
      return shown(
        testChain.sandbox.query({ to: view, func: "getDeposits", args: [ALICE, BOB].map(fromHex) }),
      );
    };
    expect(deposits(true)).toEqual(["07", ""]);
    expect(deposits(false)).toEqual(
      chain === "klever" ? "operation not permitted in read only mode" : ["", ""],
    );
  });

  test("a campaign goes on from a snapshot that has been through JSON", () => {
    const { testChain, world, token, address, fund, end } = campaign(chain);
    fund(100n);
    end();
    testChain.register();
    world.setPermissions(BOB, token, {
      roles: ["ESDTRoleLocalMint"],
      lastNonce: 4n,
      frozen: chain !== "klever",
    });
    world.setInstance({
      token,
      nonce: 4n,
      name: "61",
      royalties: 5,
      hash: "",
      attributes: "00",
      uris: ["62"],
    });
    world.planAddress({ creator: BOB, nonce: 2n ** 60n, address: ALICE });
    world.setPreviousBlock({ epoch: 3n });
    world.setCode("5c".padStart(64, "0"), artifact(chain, "crowdfunding"), world.account(address).flags);

    const snapshot = testChain.sandbox.snapshot();
    const restored = Sandbox.restore(JSON.parse(JSON.stringify(snapshot)));
    expect(Object.keys(snapshot.codes)).toEqual([world.account(address).codeHash]);
    for (const list of ["accounts", "tokens", "instances", "plannedAddresses"]) {
      expect(restored.world[list]()).toEqual(world[list]());
    }
    expect(restored.snapshot()).toStrictEqual(snapshot);
    restored.execute({ kind: "call", from: OWNER, to: address, func: "claim", args: [], payments: [] });
    expect([restored.world.balance(OWNER, token), world.balance(OWNER, token)]).toEqual([1100n, 1000n]);
  });
});

test("a MultiversX contract gets the address that the chain's SDK computes", () => {
  const { address } = campaign("multiversx");
  const expected = new AddressComputer().computeContractAddress(Address.newFromHex(OWNER), 0n);
  expect(address).toBe(toHex(expected.getPublicKey()));
});

test.each([
  [
    "another version",
    (saved) => Object.assign(saved, { version: 3 }),
    /version: this release reads versions up to 2/,
  ],
  ["a missing part", (saved) => delete saved.block, /damaged: block/],
  [
    "an amount in floating point",
    (saved) => saved.accounts[ALICE].balances[0].splice(2, 1, "1e3"),
    /whole number/,
  ],
  [
    "an amount above the ledger's",
    (saved) => saved.accounts[ALICE].balances[0].splice(2, 1, "9".repeat(19)),
    /largest/,
  ],
  [
    "a bad address",
    (saved) => Object.assign(saved.accounts, { bob: saved.accounts[BOB] }),
    /"bob" is not 64/,
  ],
  [
    "bad storage",
    (saved) => Object.assign(saved.accounts[BOB], { storage: [["0g", "00"]] }),
    /storage key "0g"/,
  ],
  ["lost code", (saved) => Object.assign(saved, { codes: {} }), /code of .* is missing/],
  [
    "altered code",
    (saved) => Object.assign(saved.codes, { [Object.keys(saved.codes)[0]]: "AAAA" }),
    /the hash/,
  ],
])("a snapshot with %s is refused", (_, damage, reason) => {
  const saved = campaign("klever").testChain.sandbox.snapshot();
  damage(saved);
  expect(() => Sandbox.restore(saved)).toThrow(reason);
});

test.each([null, "text", []])("%j is no snapshot", (value) => {
  expect(() => Sandbox.restore(value)).toThrow(SandboxInputError);
});
