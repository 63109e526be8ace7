import { readdirSync, realpathSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import type { ChainKind } from "../interactors/values/chain-kind.ts";
import { CommonwheelError, InputError, messageOf } from "../interactors/values/errors.ts";
import { quote } from "../interactors/values/words.ts";
import { Document } from "./document.ts";
import { Files } from "./files.ts";
import { onlyChainOf } from "./load.ts";

const SUFFIX = ".scen.json";

/** Options for `findScenarios`. */
export interface FindOptions {
  /** The folder that paths are relative to. Defaults to the working directory. */
  cwd?: string | undefined;
  /** Excludes scenarios named for the other chain, such as `x.klever.scen.json`. By default none is excluded. */
  chain?: ChainKind | undefined;
  /** Keeps only the scenarios whose path or `name` field contains this text. */
  filter?: string | undefined;
}

/**
 * Lists the given scenario files, and the `*.scen.json` files under the given folders. The paths returned are
 * relative to `cwd`, sorted and unique. `otherChain` holds those that the `chain` option excluded from `files`.
 *
 * @throws InputError if `paths` is empty, a path is unreadable or has no scenarios, or `filter` matches nothing.
 * @example
 * import { assertScenario, findScenarios } from "commonwheel/scenario";
 *
 * for (const file of findScenarios(["scenarios"], { filter: "refund" }).files) await assertScenario(file);
 */
export function findScenarios(
  paths: readonly string[],
  { cwd = ".", chain, filter }: FindOptions = {},
): { files: string[]; otherChain: string[] } {
  if (paths.length === 0) throw new InputError("name a scenario file, or a folder of them");
  const byRealPath = new Map<string, string>();
  for (const file of paths.flatMap((path) => scenariosAt(resolve(cwd, path), path))) {
    const real = statSync(file, { throwIfNoEntry: false }) ? realpathSync(file) : file;
    if (!byRealPath.has(real)) byRealPath.set(real, relative(cwd, file));
  }
  const found = [...byRealPath.values()]
    .filter((file) => !filter || file.includes(filter) || nameOf(resolve(cwd, file)).includes(filter))
    .sort();
  if (found.length === 0) throw new InputError(`no scenario has ${quote(filter ?? "")} in its path or name`);
  const belongs = (file: string): boolean => !chain || (onlyChainOf(file) ?? chain) === chain;
  return { files: found.filter(belongs), otherChain: found.filter((file) => !belongs(file)) };
}

function scenariosAt(path: string, name: string): string[] {
  let found: string[] | undefined;
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    found = stats && (stats.isDirectory() ? walk(path, new Set()) : [path]);
  } catch (error) {
    throw new InputError(`cannot read ${name}: ${messageOf(error)}`);
  }
  if (!found) throw new InputError(`${name} does not exist`);
  if (!found[0]?.endsWith(".json")) {
    throw new InputError(`${name} holds no scenarios: their names end in ${SUFFIX}`);
  }
  return found;
}

function walk(folder: string, seen: Set<string>): string[] {
  const real = realpathSync(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    const target = entry.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : entry;
    if (target?.isDirectory()) return /^(node_modules|\.git)$/.test(entry.name) ? [] : walk(path, seen);
    return entry.name.endsWith(SUFFIX) ? [path] : [];
  });
}

/** A file that cannot be read has no name to match. */
function nameOf(path: string): string {
  try {
    return new Document(new Files().read(path, path)).root.get("name")?.text() ?? "";
  } catch (error) {
    if (error instanceof CommonwheelError) return "";
    throw error;
  }
}
