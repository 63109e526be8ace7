import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Abi, Contract, connect, DAY, InputError, RefusedError } from "../index.ts";

const read = (path) => readFileSync(new URL(`../../artifacts/${path}`, import.meta.url));
const built = (kind) => ({
  code: read(`${kind}/crowdfunding.wasm`),
  json: JSON.parse(read(`${kind}/crowdfunding.abi.json`).toString()),
});

describe.each(["sandbox", "klever-sandbox"])("on %s", (network) => {
  async function setUp(options) {
    const chain = await connect(network);
    const { code, json } = built(chain.kind);
    const args = [chain.testToken, 100n, (await chain.now()) + DAY];
    const deploy = (files) => Contract.deploy(chain, chain.accounts.owner, files, args, options);
    const contract = await deploy({ code, abi: new Abi(json) });
    const payments = [{ token: chain.testToken, amount: 40n }];
    return { chain, contract, code, json, deploy, payments, ...chain.accounts };
  }

  test("a call pays and gives its events, and a second handle sees what it did", async () => {
    const { chain, contract, payments, alice } = await setUp();
    expect(await contract.call(alice, "fund", [], { payments })).toMatchObject({
      results: [],
      events: [{ name: "funded", fields: { backer: alice.address, amount: 40n } }],
    });
    const again = await Contract.at(chain, contract.address.toUpperCase(), contract.abi);
    expect(again.address).toBe(contract.address);
    expect(await again.query("getDeposit", [alice.address])).toEqual([40n]);
    expect((await again.call(alice, "getTarget")).results).toEqual([100n]);
  });

  test("it is only readable, unless other flags are asked for", async () => {
    const flagsWith = async (options) => {
      const { chain, contract } = await setUp(options);
      return (await chain.contract(contract.address)).flags;
    };
    const usual = { upgradeable: false, readable: true, payable: false, payableByContracts: false };
    expect(await flagsWith()).toEqual(usual);
    expect(await flagsWith({ upgradeable: true, readable: false })).toEqual({
      ...usual,
      upgradeable: true,
      readable: false,
    });
  });

  test("a refusal has the contract's own words", async () => {
    const { contract, owner } = await setUp();
    const error = await contract.call(owner, "claim").catch((error) => error);
    expect(error).toBeInstanceOf(RefusedError);
    expect(error.reason).toBe("cannot claim before deadline");
  });

  test("wrong files, names and addresses are refused before anything is sent", async () => {
    const { chain, contract, code, json, deploy, alice } = await setUp();
    const other = built(chain.kind === "klever" ? "multiversx" : "klever");
    const sent = chain.history.length;
    for (const [attempt, message] of [
      [
        () => deploy({ code: Buffer.from(JSON.stringify(json)), abi: contract.abi }),
        "not the content of a .wasm",
      ],
      [() => deploy({ code, abi: new Abi(other.json) }), "was built for"],
      [() => contract.call(alice, "fnud"), "has no endpoint"],
      [() => contract.query("getDeposit"), "backer"],
      [() => Contract.at(chain, alice.address, contract.abi), "holds no contract"],
    ]) {
      const error = await attempt().catch((error) => error);
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toContain(message);
    }
    expect(chain.history.length).toBe(sent);
  });

  test("an ABI that does not fit what a call gave does not hide that the call succeeded", async () => {
    const { chain, contract, json, payments, alice } = await setUp();
    json.endpoints.find(({ name }) => name === "fund").outputs = [{ type: "u8" }];
    const misread = await Contract.at(chain, contract.address, new Abi(json));
    const error = await misread.call(alice, "fund", [], { payments }).catch((error) => error);
    expect(error).not.toBeInstanceOf(InputError);
    expect(error.message).toMatch(/^fund succeeded in transaction [0-9a-f]{64}, but the ABI does not fit/);
    expect(await contract.query("getTotalRaised")).toEqual([40n]);
  });
});
