import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, terminal } from "./testing/terminal.ts";

const script = (source) => `data:text/javascript,${encodeURIComponent(source)}`;
const HOOK = `
  import { appendFileSync } from "node:fs";
  export function load(url, context, next) {
    appendFileSync("loaded.txt", url + "\\n");
    return next(url, context);
  }`;
const RECORDER = `import { register } from "node:module"; register(${JSON.stringify(script(HOOK))});`;

const PARTS = {
  zod: "/node_modules/zod/",
  "sdk-core": "/node_modules/@multiversx/sdk-core/",
  sandbox: "/dist/sandbox/",
  network: "/chains/http.js",
  artifacts: "/artifacts/multiversx/",
};

/** The parts and the command groups that the built command imports. */
function loadedBy(line) {
  const { cwd } = terminal();
  execFileSync(process.execPath, ["--import", script(RECORDER), BIN, ...line.split(" ")], { cwd });
  const urls = readFileSync(join(cwd, "loaded.txt"), "utf8");
  return {
    parts: Object.keys(PARTS).filter((part) => urls.includes(PARTS[part])),
    groups: [...urls.matchAll(/\/cli\/commands\/(\w+)\/index\.js/g)].map(([, group]) => group),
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
