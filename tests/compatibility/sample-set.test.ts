import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { codeHashOf } from "../../interactors/chains/code-hash.ts";
import { readFiles } from "../../scripts/support/files.ts";
import { ARTIFACTS, ROOT } from "../../scripts/support/paths.ts";
import { temporaryFolder } from "../helpers/temporary.ts";
import { RELEASES_FILE, sampledReleases } from "./releases.ts";
import { loadSampleSet, saveSampleSet } from "./sample-set.ts";

const code = Buffer.from("\0asm and the rest of a contract");
const set = {
  release: "9.0.0",
  codes: new Map([["klever/rental", code]]),
  files: new Map([
    [
      ".commonwheel/short.json",
      Buffer.from(`["${code.toString("hex")}", "${code.toString("base64")}", "車"]`),
    ],
    ["long.jsonl", Buffer.from("{}\n".repeat(30_000))],
  ]),
};

test("a set comes back byte for byte, is never written over, and shows an edit", () => {
  const folder = join(temporaryFolder(), "1");
  saveSampleSet(folder, set);
  const frozen = readFiles(folder);
  expect(String(frozen.get("dot-commonwheel/short.json"))).toBe(
    '["{{hex:klever/rental}}", "{{base64:klever/rental}}", "車"]',
  );
  expect(loadSampleSet(folder)).toEqual(set);

  expect(() => saveSampleSet(folder, { ...set, files: new Map() })).toThrow("never rewritten");
  expect(readFiles(folder)).toEqual(frozen);
  writeFileSync(join(folder, "dot-commonwheel/short.json"), "[]");
  expect(() => loadSampleSet(folder)).toThrow("has been edited");
});

test("the library knows the code of every release that has samples", () => {
  const advice =
    "Only `npm run samples` may change releases.json. Restore the file, or make the newest set again";
  expect(JSON.parse(readFileSync(RELEASES_FILE, "utf8")), advice).toEqual(sampledReleases());
});

test("contracts that have changed since the newest samples belong to a new version", () => {
  const [{ version, codeHashes }] = sampledReleases();
  const changed = Object.keys(codeHashes).filter(
    (name) => codeHashOf(readFileSync(join(ARTIFACTS, `${name}.wasm`))) !== codeHashes[name],
  );
  const raised = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version !== version;
  const advice =
    `The code of these contracts differs from that of release ${version}, which has samples. ` +
    'If you meant to change them, raise "version" in package.json and follow "Changing a contract" in ' +
    "docs/compatibility.md. If not, restore their sources and run `git restore artifacts`";
  expect(raised ? [] : changed, advice).toEqual([]);
});
