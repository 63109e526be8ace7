import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { ChainKind } from "../../interactors/values/chain-kind.ts";
import { contractNames } from "../rust/workspaces.ts";
import { ROOT } from "../support/paths.ts";
import { currentLibrary } from "../surface/current.ts";
import { commandReference } from "./command-reference.ts";
import { contractReference, errorList, type Variants } from "./contract-reference.ts";
import { libraryReference } from "./library-reference.ts";
import { page } from "./markdown.ts";
import { idleProgram } from "./program.ts";

export const REFERENCE_FOLDER: string = join(ROOT, "docs/reference");

/** Every page of the reference, by file name. */
export async function generateReference(): Promise<Map<string, string>> {
  const names = contractNames(ROOT);
  return new Map([
    ["commands.md", commandReference(await idleProgram())],
    ["library.md", libraryReference(currentLibrary().exports)],
    ["errors.md", sharedErrors(names)],
    ...names.map((name) => [`${name}.md`, contractPage(name)] as const),
  ]);
}

function contractPage(name: string): string {
  const variants = (chain: ChainKind): Variants => ({
    main: read(`artifacts/${chain}/${name}.abi.json`),
    view: read(`artifacts/${chain}/${name}-view.abi.json`),
  });
  const errors = read(`contracts/${name}/src/errors.rs`);
  const hasGuide = existsSync(join(ROOT, `docs/${name}.md`));
  return contractReference({
    name,
    multiversx: variants("multiversx"),
    klever: variants("klever"),
    errors,
    hasGuide,
  });
}

function sharedErrors(names: readonly string[]): string {
  return page([
    "# Errors that the contracts share",
    "A reverted call changes nothing, and its payment stays with the sender.",
    errorList(read("contracts/chain/src/errors.rs")),
    `Each contract has more: ${names.map((name) => `[${name}](${name}.md#errors)`).join(", ")}.`,
  ]);
}

function read(path: string): string {
  return readFileSync(join(ROOT, path), "utf8");
}
