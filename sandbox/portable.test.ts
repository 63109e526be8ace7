import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { expect, test } from "vitest";

const ROOT = import.meta.dirname;
const BROWSER_PACKAGES = /^(@noble\/(hashes|curves)\/.+|@scure\/base|zod)$/;
const NODE_GLOBALS =
  /\b(Buffer|process|require|__dirname|__filename|setImmediate|globalThis|import\.meta)\b/g;

function offences(file, source) {
  const code = source.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, "");
  const imports = [...code.matchAll(/(?<!")\b(?:from|import)\s*\(?"([^"$]+)"/g)].map(([, target]) => target);
  const isOwn = (target) => !/^(\.\.|testing)/.test(relative(ROOT, resolve(ROOT, dirname(file), target)));
  const foreign = imports.filter(
    (target) => !(target.startsWith(".") ? isOwn(target) : BROWSER_PACKAGES.test(target)),
  );
  return [...foreign, ...(code.replace(/"[^"\n]*"/g, "").match(NODE_GLOBALS) ?? [])];
}

test("the sandbox uses nothing that a browser lacks, and nothing else of the project", () => {
  const files = readdirSync(ROOT, { recursive: true }).filter((file) =>
    /^(?!testing).*(?<!\.test)\.ts$/.test(file),
  );
  expect(files).toContain(join("hooks", "index.ts"));
  for (const file of files) expect(offences(file, readFileSync(join(ROOT, file), "utf8")), file).toEqual([]);
});

test("that check finds each kind of offence", () => {
  const source = 'import "node:fs"; import { a } from "../interactors/a.ts"; Buffer.from(process.env.A);';
  expect(offences("index.ts", source)).toEqual(["node:fs", "../interactors/a.ts", "Buffer", "process"]);
});
