import { rmSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { CommonwheelError } from "../../interactors/values/errors.ts";
import { parseJson } from "../../interactors/values/json.ts";
import { translateToKlever } from "../../scenario-runner/translate/index.ts";
import { failOn } from "../support/failure.ts";
import { type Files, readFiles, writeFiles } from "../support/files.ts";
import { requireListedAccounts, unsupportedFields } from "./debugger-format.ts";

/** The folder that Klever's Rust tests read. Git ignores every `target` folder. */
export const TRANSLATED: string = join("contracts", "klever", "target", "translated");

/** Writes the scenarios as Klever's Rust debugger reads them, and returns how many there are. */
export function writeTranslatedTree(root: string): number {
  const tree = join(root, TRANSLATED);
  // Delete first, so that after a failure the tests cannot pass on an older translation.
  rmSync(tree, { recursive: true, force: true });
  const originals = readFiles(join(root, "scenarios"));
  const translated = translateFiles(originals);
  writeFiles(join(tree, "scenarios"), translated);
  // The Rust tests compare these with scenarios/, to notice a translation that is out of date.
  writeFiles(join(tree, "originals"), originals);
  symlinkSync(relative(tree, join(root, "artifacts")), join(tree, "artifacts"));
  return [...translated.keys()].filter((path) => path.endsWith(".scen.json")).length;
}

function translateFiles(originals: Files): Files {
  const translated = new Map<string, Buffer>();
  const problems: string[] = [];
  for (const [path, content] of originals) {
    const [suffix, chain] = /(?:\.(klever|multiversx))?\.(?:scen|steps?)\.json$/.exec(path) ?? [];
    if (suffix === undefined) translated.set(path, content);
    if (suffix === undefined || chain === "multiversx") continue;
    try {
      const source = parseJson(content.toString("utf8"), "the file");
      const document = chain === "klever" ? source : translateToKlever(source);
      problems.push(...unsupportedFields(document).map((problem) => `scenarios/${path}: ${problem}`));
      translated.set(path, Buffer.from(JSON.stringify(requireListedAccounts(document), rejectBareNumber, 2)));
    } catch (error) {
      if (!(error instanceof CommonwheelError)) throw error;
      problems.push(`scenarios/${path}: ${error.message}`);
    }
  }
  failOn(problems, "These scenarios cannot be translated for Klever's debugger", "See docs/two-chains.md.");
  return translated;
}

function rejectBareNumber(key: string, node: unknown): unknown {
  if (typeof node === "bigint") throw new CommonwheelError(`${key} is ${node}; write a number in quotes`);
  return node;
}
