import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { bundleCli } from "../scripts/bundle/cli.ts";
import { BIN, terminal } from "./testing/terminal.ts";

const RECORDER = `process.on("exit", () => require("fs").writeFileSync("loaded.json", JSON.stringify(Object.keys(require.cache))));`;

const PARTS = {
  zod: "/node_modules/zod/",
  "zod's translations": "/zod/v4/locales/de.js",
  "sdk-core": "/node_modules/@multiversx/sdk-core/",
  sandbox: "/sandbox/vm/",
  network: "/chains/http.ts",
  artifacts: "/artifacts/multiversx/",
};

const { output } = await bundleCli({ write: false });

/** The sources that a file of the bundle has code from. Any other file stands for itself. */
function sourcesOf(path) {
  if (!path.includes("/dist/bin/")) return [path];
  const { modules } = output.find(({ fileName }) => fileName === basename(path));
  return Object.keys(modules).filter((source) => modules[source].renderedLength > 0);
}

/** The parts and the command groups that the built command loads. */
function loadedBy(line) {
  const { cwd } = terminal();
  writeFileSync(join(cwd, "recorder.cjs"), RECORDER);
  execFileSync(process.execPath, ["--require", "./recorder.cjs", BIN, ...line.split(" ")], { cwd });
  const sources = JSON.parse(readFileSync(join(cwd, "loaded.json"), "utf8"))
    .flatMap(sourcesOf)
    .join("\n");
  return {
    parts: Object.keys(PARTS).filter((part) => sources.includes(PARTS[part])),
    groups: [...sources.matchAll(/\/cli\/commands\/(\w+)\/index\.ts/g)].map(([, group]) => group),
  };
}

test.each([
  ["--help", []],
  ["help hub", ["hub"]],
  ["sandbox --help", ["sandbox"]],
  ["--network sandbox fleet --help", ["fleet"]],
  ["rewards list --contract rental --help", ["rewards"]],
])("%s loads no chain, no codec and no other group", (line, groups) => {
  expect(loadedBy(line)).toEqual({ parts: [], groups });
});

test("a command in a sandbox loads no network's client", () => {
  expect(loadedBy("crowdfunding deploy --token TEST --target 1 --deadline 1d")).toEqual({
    parts: ["zod", "sdk-core", "sandbox", "artifacts"],
    groups: ["crowdfunding"],
  });
});
