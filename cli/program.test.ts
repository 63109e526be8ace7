import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { plainText } from "./output/print.ts";
import { describeProgram } from "./program.ts";
import { ROOT, terminal } from "./testing/terminal.ts";

test("every command's help has an example", async () => {
  const paths = (command, above) => [
    above,
    ...command.commands.flatMap((each) => paths(each, [...above, each.name()])),
  ];
  const all = paths(await describeProgram({}), []);
  expect(all).toContainEqual(["crowdfunding", "fund"]);
  for (const path of all) {
    expect(await terminal().succeed([...path, "--help"])).toMatch(
      new RegExp(`Examples?:\\n(.*\\n)* {2}commonwheel ${path.join(" ")}`),
    );
  }
});

test.each(["multiversx", "klever"])(
  "the demo on %s moves the money that its stories say, and saves nothing",
  async (chain) => {
    const { start, json, files } = terminal("--chain", chain);
    const { chapters } = await json("demo");
    const changes = chapters.map(({ balances }) =>
      balances.map(({ before, after }) => BigInt(after) - BigInt(before)),
    );
    expect(changes).toEqual([
      [5250_500000n, -3250_500000n, -2000_000000n],
      [0n, 0n, 0n],
      [
        100_000000n - 80_000000n,
        3150_000000n + 48_000000n - 60_000000n,
        2100_000000n + 32_000000n - 40_000000n,
        -5250_000000n,
      ],
      [96_000000n, -96_000000n],
    ]);
    expect(await start("demo").done).toMatchObject({
      status: 0,
      stderr: "",
      stdout: expect.stringContaining("+5250.5"),
    });
    expect(files()).toEqual([]);
  },
);

test("abi encodes a call and decodes results, from either chain's files", async () => {
  const { succeed, attempt } = terminal();
  const main = ["--abi", join(ROOT, "artifacts/multiversx/crowdfunding.abi.json")];
  const view = ["--abi", join(ROOT, "artifacts/klever/crowdfunding-view.kleversc.json")];
  expect(await succeed(["abi", "encode", ...main, "init", "EGLD", "1000", "0"])).toBe(
    "init@45474c44@03e8@\n",
  );
  expect(await succeed(["abi", "decode", ...main, "status", ""])).toBe('["FundingPeriod"]\n');
  expect(await succeed(["abi", "decode", ...view, "getDeposits", "01@@0x03e8"])).toBe('[["1","0","1000"]]\n');
  expect(await attempt(["abi", "encode", ...main, "init", "--", "EGLD", "-1", "0"])).toMatchObject({
    status: 2,
    stderr: "error: argument target: -1 does not fit BigUint, which starts at 0\n",
  });
  expect((await attempt("abi encode --abi missing.json f")).stderr).toBe(
    "error: cannot read missing.json: there is no such file\n",
  );
});

test("--version prints the package's", async () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(await terminal().succeed("--version")).toBe(`${version}\n`);
});

test.each([
  [["--target", "1", "000", "--deadline", "1d"], "Put a value with spaces in quotes"],
  [["--target", "1", "--deadline", "2099-03-01 14:00 CET"], 'names the zone "CET": write its offset'],
])("deploy %j says what to write instead", async (words, advice) => {
  expect(await terminal().attempt(["crowdfunding", "deploy", "--token", "TEST", ...words])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(advice),
  });
});

test("a contract that was deployed from its file is reached by its address", async () => {
  const { json, attempt } = terminal();
  const code = join(ROOT, "artifacts/multiversx/crowdfunding.mxsc.json");
  const { address } = await json(["deploy", "--code", code, "--name", "raw", "EGLD", "5", "4102444800000"]);
  expect((await attempt("crowdfunding status --contract raw")).stderr).toContain(
    `give its address, ${address}`,
  );
  expect(await json(`crowdfunding status --contract ${address}`)).toMatchObject({ target: "5" });
});

test("a file in the place of .commonwheel is named, and kept", async () => {
  const { cwd, attempt } = terminal();
  writeFileSync(join(cwd, ".commonwheel"), "mine");
  expect(await attempt("sandbox accounts")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/\.commonwheel: a file is in the folder's place/),
  });
  expect(readFileSync(join(cwd, ".commonwheel"), "utf8")).toBe("mine");
});

test("a list prints as CSV", async () => {
  const [header, first] = (await terminal().succeed("sandbox accounts --csv")).split("\n");
  expect(header).toMatch(/^name,address,EGLD,TEST-\w+$/);
  expect(first).toMatch(/^owner,erd1\w+,1000000,1000000$/);
});

test.each([
  "sandbox reset",
  "sandbox advance 1d",
  "sandbox issue USD",
  "sandbox freeze alice --token EUR",
  "scenario record old.scen.json --force",
  "wallet new me.pem",
  "ui --export site",
])("%s has no dry run, and says so in place of doing or claiming anything", async (command) => {
  const { succeed, attempt, files } = terminal();
  await succeed("sandbox issue EUR --freezable");
  await succeed("crowdfunding deploy --token EUR --target 1 --deadline 1d");
  const before = files();
  expect(await attempt(`${command} --dry-run`)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("has no --dry-run"),
  });
  expect(files()).toEqual(before);
});

test("text cannot steer a terminal", () => {
  expect(plainText("a\u001b[2J\u009b\nb\u202e")).toBe("a\\u001b[2J\\u009b\\nb\\u202e");
});
