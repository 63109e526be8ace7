import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { startKleverServer } from "../../tests/helpers/klever-server.ts";
import { ROOT, terminal } from "../testing/terminal.ts";

function project(config) {
  const shell = terminal();
  const inner = join(shell.cwd, "a/b");
  mkdirSync(inner, { recursive: true });
  writeFileSync(
    join(shell.cwd, "commonwheel.json"),
    typeof config === "string" ? config : JSON.stringify(config),
  );
  const attempt = (command, env = {}) => shell.attempt(command, env, undefined, { cwd: inner });
  const json = async (command, env) => {
    const { status, stdout, stderr } = await attempt(`${command} --json`, env);
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  };
  return { top: shell, inner, attempt, json };
}

test("a whole campaign runs from a sub-folder, on the network that the config names", async () => {
  const { top, inner, json } = project({ network: "klever-sandbox" });
  expect((await json("crowdfunding deploy --token TEST --target 5 --deadline 1d")).address).toMatch(/^klv1/);
  await json("crowdfunding fund 5 --wallet alice");
  await json("sandbox advance 2d");
  expect(await json("crowdfunding claim")).toMatchObject({ outcome: "claimed", amount: "5000000" });
  expect((await top.json("crowdfunding status")).status).toBe("Successful");
  expect([top.cwd, inner].map((folder) => existsSync(join(folder, ".commonwheel/klever-sandbox")))).toEqual([
    true,
    false,
  ]);
});

test("flags override the environment, which overrides the file", async () => {
  const { json } = project({
    network: "klever-sandbox",
    wallet: "alice",
    networks: { sandbox: { wallet: "carol" } },
  });
  const address = async (flags, env) => (await json(`balance${flags}`, env)).address;
  const of = async (name, network) => (await json(`wallet show ${name} --network ${network}`)).address;
  expect(await address("")).toBe(await of("alice", "klever-sandbox"));
  expect(await address("", { COMMONWHEEL_WALLET: "bob" })).toBe(await of("bob", "klever-sandbox"));
  expect(await address("", { COMMONWHEEL_NETWORK: "sandbox" })).toBe(await of("carol", "sandbox"));
  expect(await address(" --chain multiversx")).toBe(await of("carol", "sandbox"));
  const env = { COMMONWHEEL_NETWORK: "sandbox", COMMONWHEEL_WALLET: "bob" };
  expect(await address(" --network klever-sandbox --wallet owner", env)).toBe(
    await of("owner", "klever-sandbox"),
  );
});

test("a named network has its own wallet, and a mainnet still asks", async () => {
  const server = await startKleverServer({ chainId: "108" });
  onTestFinished(() => server.stop());
  const { top, attempt, json } = project({
    network: "live",
    networks: { live: { url: server.url, chain: "klever", wallet: "keys/me.pem" } },
  });
  mkdirSync(join(top.cwd, "keys"));
  const { address } = await json("wallet new");
  await server.chain.mint(address, "KLV", 10n ** 9n);
  const transfer = `transfer ${server.chain.accounts.bob.address} 1`;
  expect(await attempt(transfer)).toMatchObject({ status: 2, stderr: expect.stringContaining("add --yes") });
  expect((await json(`${transfer} --yes`)).amount).toBe("1000000");
  expect(existsSync(join(top.cwd, "keys/me.pem"))).toBe(true);
});

test("a saved ABI is found from any folder, and the scenario runner ignores the default network", async () => {
  const { top, inner, attempt, json } = project({ network: "sandbox" });
  const { cpSync } = await import("node:fs");
  cpSync(join(ROOT, "artifacts/multiversx/crowdfunding.mxsc.json"), join(inner, "raw.mxsc.json"));
  await json("deploy --code raw.mxsc.json EGLD 7 9000000000000");
  expect(top.files().find(([path]) => path.endsWith("contracts.json"))[1]).toContain("a/b/raw.mxsc.json");
  expect(await top.json("query getTarget")).toEqual(["7"]);
  await json("scenario record story.scen.json");
  expect((await attempt("scenario run story.scen.json")).status).toBe(0);
});

test.each([
  ['{"network": ', "commonwheel.json"],
  [{ netwrok: "devnet" }, "netwrok"],
  [{ yes: true }, "yes"],
  [{ network: "staging" }, '"staging" is not a network'],
  [{ networks: { mine: {} } }, 'it needs a "url"'],
  [{ networks: { mine: { url: "https://example.org" } } }, "say which chain"],
  [{ networks: { sandbox: { url: "https://example.org", chain: "klever" } } }, "give yours another name"],
])("the config %j is refused", async (config, reason) => {
  const { status, stderr } = await project(config).attempt("contracts");
  expect([status, stderr]).toEqual([2, expect.stringContaining(reason)]);
  expect(stderr).toContain("commonwheel.json");
});

test("state that the config hides is pointed out", async () => {
  const { inner, attempt } = project({});
  mkdirSync(join(inner, ".commonwheel"));
  expect((await attempt("contracts")).stderr).toContain("the .commonwheel folder here is not used");
});
