import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, ROOT, terminal } from "../../testing/terminal.ts";

const MANIFEST = { name: "mine", scripts: { test: "cargo test" }, dependencies: { commonwheel: "*" } };

/** Stands in for `npm install`, which the tests of the installed package run. */
function linkPackages(cwd) {
  mkdirSync(join(cwd, "node_modules/.bin"), { recursive: true });
  symlinkSync(ROOT, join(cwd, "node_modules/commonwheel"));
  symlinkSync(join(ROOT, "node_modules/vitest"), join(cwd, "node_modules/vitest"));
  for (const tool of ["tsc", "tsx", "vitest"])
    symlinkSync(join(ROOT, "node_modules/.bin", tool), join(cwd, "node_modules/.bin", tool));
  writeFileSync(join(cwd, "node_modules/.bin/commonwheel"), `#!/bin/sh\nexec node "${BIN}" "$@"`, {
    mode: 0o755,
  });
}

function withOutput(chain, ending, names) {
  const shell = terminal();
  for (const name of names)
    cpSync(
      join(ROOT, "artifacts", chain, name + ending),
      join(shell.cwd, "my contracts/output", name + ending),
    );
  writeFileSync(join(shell.cwd, "package.json"), JSON.stringify(MANIFEST));
  return { ...shell, read: (path) => readFileSync(join(shell.cwd, path), "utf8") };
}

test("a folder with sc-meta's output gets tests that pass, and a deploy script whose contract the CLI knows", async () => {
  const { cwd, json, read } = withOutput("klever", ".kleversc.json", [
    "crowdfunding",
    "crowdfunding-view",
    "campaign-hub",
  ]);
  writeFileSync(join(cwd, ".gitignore"), "mine");
  const { chain, kept } = await json("init --no-install");
  expect([chain, kept, read(".gitignore")]).toEqual(["klever", [".gitignore"], "mine"]);
  expect(JSON.parse(read("package.json"))).toMatchObject(MANIFEST);

  linkPackages(cwd);
  const npm = (script) =>
    spawnSync("npm", ["run", script], { cwd, encoding: "utf8", env: { ...process.env, NO_COLOR: "1" } });
  const tested = npm("test:contracts");
  expect([tested.status, tested.stdout + tested.stderr]).toEqual([
    0,
    expect.stringMatching(/Tests +2 passed/),
  ]);
  expect(npm("deploy").stdout).toContain("Deployed crowdfunding on klever-sandbox");
  expect(await json("query getTarget --contract crowdfunding")).toEqual(["1"]);
});

test("a constructor that rejects the samples is reported, and a second run changes nothing", async () => {
  const { succeed, files, read } = withOutput("multiversx", ".mxsc.json", ["rewards"]);
  expect(await succeed("init --no-install")).toContain(
    "The constructor of rewards rejects the sample arguments",
  );
  expect(read("tests/rewards.test.mts")).toContain("toRevertWith");
  const before = files();
  await succeed("init --no-install");
  expect(files()).toEqual(before);
});

test("bad input writes nothing", async () => {
  const { cwd, attempt } = withOutput("multiversx", ".mxsc.json", ["rewards"]);
  expect((await attempt("init --chain klever")).stderr).toContain("built for MultiversX");
  writeFileSync(join(cwd, "package.json"), '{ "scripts": [] }');
  expect((await attempt("init")).stderr).toContain("package.json is not valid");
  expect(existsSync(join(cwd, "commonwheel.json"))).toBe(false);
});
