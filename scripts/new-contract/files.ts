import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pascalCase } from "../../interactors/abi/typescript/syntax.ts";
import { Failure, failOn } from "../support/failure.ts";
import { readFiles } from "../support/files.ts";

/** The contract whose manifests are copied, so that a new one always has the current versions. */
const MODEL = "crowdfunding";
const CRATE_FILES = ["Cargo.toml", "meta/Cargo.toml", "meta/src/main.rs"];
const COPIED = [
  ...["multiversx.json", "tests/debugger/world.rs", ...CRATE_FILES].map(
    (file) => `contracts/${MODEL}/${file}`,
  ),
  ...CRATE_FILES.map((file) => `contracts/klever/${MODEL}/${file}`),
];
/** Rust's keywords and own crates, and the names that this repository's folders and generated files use. */
const RESERVED = (
  "abstract alloc as async await become box break const continue core crate do dyn else enum extern false final fn for gen " +
  "if impl in let loop macro match mod move mut override priv pub ref return self static std struct super test trait true try " +
  "type typeof unsafe unsized use virtual where while yield commands errors index library proxy scenarios support world"
).split(" ");

/** The text of each file of a new contract, by its path. Throws if the name is unfit or taken. */
export function newContractFiles(root: string, name: string): Map<string, string> {
  if (!/^[a-z][a-z0-9]*(-[a-z][a-z0-9]*)*$/.test(name) || name.length > 24)
    throw new Failure(
      `"${name}" is not a contract's name. Use up to 24 lower-case letters, digits and dashes, as in tip-jar.`,
    );
  if (RESERVED.includes(name) || /-(view|meta|wasm)$/.test(name))
    throw new Failure(`The name ${name} is reserved. Choose another.`);

  const crate = name.replaceAll("-", "_");
  const files = new Map<string, string>();
  for (const path of COPIED) {
    const text = readFileSync(join(root, path), "utf8");
    files.set(path.replace(MODEL, name), text.replaceAll(`${MODEL}::`, `${crate}::`).replaceAll(MODEL, name));
  }
  for (const [path, content] of readFiles(join(import.meta.dirname, "template"))) {
    const text = String(content).replaceAll("{{name}}", name).replaceAll("{{Pascal}}", pascalCase(name));
    files.set(path.replace("NAME", name).replace(/\.txt$/, ""), text);
  }
  const taken = [`contracts/${name}`, `contracts/klever/${name}`, ...files.keys()].filter((path) =>
    existsSync(join(root, path)),
  );
  failOn(taken.slice(0, 1), `The name ${name} is taken`, "Choose another.");
  return files;
}
