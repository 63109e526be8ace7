// Converts a set of samples between its packed form in the repository and the files that the release wrote.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { Failure } from "../../scripts/support/failure.ts";
import { type Files, readFiles, writeFiles } from "../../scripts/support/files.ts";

export const SAMPLES: string = join(import.meta.dirname, "samples");

const INDEX = "index.json";
const PACKED = ".gz.base64";
const LONGEST_PLAIN = 50_000;
const ENCODINGS = ["hex", "base64"] as const;

export interface SampleSet {
  /** The version of the package that made it. */
  readonly release: string;
  /** That release's contracts, by `CHAIN/VARIANT`. */
  readonly codes: Files;
  /** Byte for byte as they were written. */
  readonly files: Files;
}

interface Index {
  readonly release: string;
  readonly sha256: Readonly<Record<string, string>>;
}

/** The sets' numbers, oldest first. */
export function setNumbers(root = SAMPLES): number[] {
  const names = existsSync(root) ? readdirSync(root) : [];
  return names
    .filter((name) => /^\d+$/.test(name))
    .map(Number)
    .sort((one, other) => one - other);
}

/** Stores each contract's code once, replacing every occurrence with a placeholder such as `{{hex:CHAIN/VARIANT}}`. */
export function saveSampleSet(folder: string, { release, codes, files }: SampleSet): void {
  if (existsSync(folder)) throw new Failure(`${folder} exists, and a set of samples is never rewritten.`);
  const frozen = new Map<string, Buffer>();
  for (const [name, code] of codes) frozen.set(`code/${name}${PACKED}`, pack(code));
  for (const [path, content] of files) {
    let text = content.toString();
    for (const [name, code] of codes) {
      for (const encoding of ENCODINGS)
        text = text.replaceAll(code.toString(encoding), `{{${encoding}:${name}}}`);
    }
    if (text.length > LONGEST_PLAIN) frozen.set(visible(path) + PACKED, pack(text));
    else frozen.set(visible(path), Buffer.from(text));
  }
  const sha256 = Object.fromEntries([...files].map(([path, content]) => [path, hashOf(content)]));
  frozen.set(INDEX, Buffer.from(`${JSON.stringify({ release, sha256 } satisfies Index, null, 2)}\n`));
  writeFiles(folder, frozen);
}

export function loadSampleSet(folder: string): SampleSet {
  const { release, sha256 }: Index = JSON.parse(readFileSync(join(folder, INDEX), "utf8"));
  const codes = new Map(
    [...readFiles(join(folder, "code"))].map(([path, packed]) => [
      path.slice(0, -PACKED.length),
      unpack(packed),
    ]),
  );
  const files = Object.entries(sha256).map(([path, hash]): [string, Buffer] => {
    const file = join(folder, visible(path));
    const frozen = existsSync(file + PACKED) ? unpack(readFileSync(file + PACKED)) : readFileSync(file);
    const text = frozen
      .toString()
      .replace(
        /\{\{(hex|base64):([\w/-]+)\}\}/g,
        (_, encoding: BufferEncoding, name: string) => codes.get(name)?.toString(encoding) ?? "",
      );
    const content = Buffer.from(text);
    if (hashOf(content) !== hash) throw new Failure(`${path} in ${folder} has been edited: take that back.`);
    return [path, content];
  });
  return { release, codes, files: new Map(files) };
}

function pack(content: Buffer | string): Buffer {
  return Buffer.from(
    gzipSync(content, { level: 9 })
      .toString("base64")
      .replace(/.{1,110}/g, "$&\n"),
  );
}

function unpack(packed: Buffer): Buffer {
  return gunzipSync(Buffer.from(packed.toString(), "base64"));
}

/** Git would ignore `.commonwheel`, and obey the `.gitignore` beside a key. */
function visible(path: string): string {
  return path.replace(/(^|\/)\./g, "$1dot-");
}

function hashOf(content: Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}
