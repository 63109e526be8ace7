import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT, terminal } from "../../testing/terminal.ts";

const TERMS = "100 4102444800000";
const OURS = "crowdfunding deploy --token TEST --target 1 --deadline 1d";

describe.each([
  ["multiversx", "mxsc", "EGLD", "12500000000000000000"],
  ["klever", "kleversc", "KLV", "12500000"],
])("on %s", (chain, bundle, native, paid) => {
  function withFiles() {
    const shell = terminal("--chain", chain);
    const copy = (from, to) => copyFileSync(join(ROOT, "artifacts", from), join(shell.cwd, to));
    for (const ending of [`${bundle}.json`, "wasm", "abi.json"])
      copy(`${chain}/crowdfunding.${ending}`, `c.${ending}`);
    copy(`${chain}/crowdfunding-view.wasm`, "other.wasm");
    copy(
      chain === "klever" ? "multiversx/crowdfunding.mxsc.json" : "klever/crowdfunding.kleversc.json",
      "foreign.json",
    );
    writeFileSync(join(shell.cwd, "broken.wasm"), "<html>");
    return shell;
  }

  test.each([`${bundle}.json`, "wasm"])(
    "a contract from a .%s is deployed, called and read",
    async (ending) => {
      const { json } = withFiles();
      const { address } = await json(`deploy --code c.${ending} --name mine ${native} ${TERMS}`);
      const { hash, events } = await json("call fund --contract mine --pay 12.5 --wallet alice");
      expect(events).toContainEqual({
        address,
        event: "funded",
        fields: { backer: expect.any(String), amount: paid },
      });
      expect(await json("query getTotalRaised --abi c.abi.json")).toEqual([paid]);
      expect(await json(`tx ${hash}`)).toMatchObject({
        state: "succeeded",
        to: address,
        endpoint: "fund",
        events,
      });
    },
  );

  test("one of our contracts needs no ABI, and a view's endpoint goes to the view", async () => {
    const { json, succeed } = withFiles();
    await succeed(OURS);
    await succeed(["call", "fund", "--pay", "1 000.5 test"]);
    expect(await json("query getCampaign")).toMatchObject([{ raised: "1000500000" }]);
  });

  test("a dry run shows the outcome and changes nothing", async () => {
    const { json, succeed, attempt, files } = withFiles();
    await succeed(OURS);
    const before = files();
    expect(await json("crowdfunding fund 2 --dry-run")).toMatchObject({
      dryRun: true,
      action: "fund",
      payments: [{ amount: "2000000" }],
      events: [{ event: "funded", fields: { amount: "2000000" } }],
    });
    expect(await succeed(`${OURS} --dry-run`)).toContain("a new contract");
    expect((await attempt("call claim --dry-run")).stderr).toContain("cannot claim before deadline");
    expect(files()).toEqual(before);
  });

  test("only the owner upgrades, until an upgrade is final; verify says which", async () => {
    const { json, succeed, attempt } = withFiles();
    await succeed(`${OURS} --upgradeable`);
    await succeed("crowdfunding fund 1");
    expect(await succeed("verify")).toContain("its owner can replace the code");
    expect((await attempt("upgrade --contract crowdfunding --wallet bob")).stderr).toContain(
      "only its owner",
    );
    await succeed("upgrade --contract crowdfunding --final");
    expect(await json("verify")).toMatchObject({ verified: true, upgradeable: false });
    expect((await attempt("upgrade --contract crowdfunding")).stderr).toContain("is not upgradeable");
    expect(await json("crowdfunding status")).toMatchObject({ name: "crowdfunding", raised: "1000000" });
  });

  test("other code, or another view, is not verified", async () => {
    const { json, attempt } = withFiles();
    const { address } = await json(OURS);
    for (const command of ["verify --code other.wasm", `verify --view ${address}`]) {
      expect(await attempt(command)).toMatchObject({
        status: 1,
        stdout: expect.stringContaining("NOT the same"),
      });
    }
  });

  test("a new wallet gets test funds, and can spend them", async () => {
    const { succeed, attempt } = withFiles();
    await succeed(OURS);
    await succeed("wallet new --wallet me.pem");
    expect((await attempt("crowdfunding fund 1 --wallet me.pem")).stderr).toContain("insufficient funds");
    await succeed("faucet --wallet me.pem");
    expect(await succeed("crowdfunding fund 1000 --wallet me.pem")).toContain("Funded 1000 TEST");
  });

  test.each([
    [`deploy --code foreign.json ${native} ${TERMS}`, "was built for"],
    ["deploy --code broken.wasm", "holds no contract's code"],
    ["deploy --abi c.abi.json", "holds no contract's code"],
    ["deploy --code other.wasm TEST", "--abi"],
    ["deploy", "with --code"],
    ["call claim --pay 1", "takes no payment"],
    ["call fund --pay lots", "is not an amount"],
    ["call init", "use the deploy command"],
    ["call fnd", 'no endpoint "fnd"'],
    ["tx 1234", "64 hex digits"],
    [`tx ${"0".repeat(64)} --forget`, "is not saved"],
  ])("%s is bad input", async (command, message) => {
    const { succeed, attempt } = withFiles();
    await succeed(OURS);
    expect(await attempt(command)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});

test.each([
  ["faucet --network mainnet", "has no faucet"],
  ["sandbox advance 1d --network devnet", "not for devnet"],
  ["tx --network http://127.0.0.1:1", "say which chain"],
  ["tx --network devnet --chain klever", "is a MultiversX network"],
  [
    "tx --network http://me:secret@127.0.0.1:1 --chain klever",
    /^error: the network's address cannot have a user name[^@]*$/,
  ],
])("%s is refused before any server is asked", async (command, message) => {
  const { status, stderr } = await terminal().attempt(command);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test("a faucet that needs a browser is named", async () => {
  expect(await terminal().succeed("faucet --network devnet")).toContain(
    "https://devnet-wallet.multiversx.com",
  );
});
