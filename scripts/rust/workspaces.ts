import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { BuildTarget } from "../../interactors/contracts/stale-artifacts.ts";
import type { ChainKind } from "../../sandbox/types.ts";
import { Failure } from "../support/failure.ts";
import { CACHE, ROOT } from "../support/paths.ts";

/** One chain's Cargo workspace. */
export interface Workspace {
  readonly chain: ChainKind;
  readonly title: string;
  /** Holds the workspace's Cargo.toml. */
  readonly folder: string;
  /** Cargo's target folder, which all checkouts share. */
  readonly target: string;
}

export const WORKSPACES: readonly Workspace[] = [
  {
    chain: "multiversx",
    title: "MultiversX",
    folder: ROOT,
    target: join(CACHE, "target", "multiversx"),
  },
  {
    chain: "klever",
    title: "Klever",
    folder: join(ROOT, "contracts", "klever"),
    target: join(CACHE, "target", "klever"),
  },
];

/** A contract is what sc-meta takes for one: a folder with a multiversx.json. Each is built for both chains. */
export function contractNames(root: string): string[] {
  const folder = join(root, "contracts");
  const names = readdirSync(folder).filter((name) => existsSync(join(folder, name, "multiversx.json")));
  if (names.length === 0) throw new Failure(`No folder in ${folder} has a multiversx.json.`);
  for (const name of names) {
    for (const meta of [`contracts/${name}/meta`, `contracts/klever/${name}/meta`]) {
      if (!existsSync(join(root, meta, "Cargo.toml"))) {
        throw new Failure(`The contract ${name} needs a meta crate for each chain, and ${meta} has none.`);
      }
    }
  }
  return names.sort();
}

/** The contract's crate on that chain, relative to the checkout. */
export function contractFolder({ chain, contract }: BuildTarget): string {
  return chain === "klever" ? `contracts/klever/${contract}` : `contracts/${contract}`;
}

/** The contracts that a developer named on the command line, or all of them if none is named. */
export function chooseContracts(root: string, wanted: readonly string[]): string[] {
  const names = contractNames(root);
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new Failure(`There is no contract "${unknown}". Choose from ${names.join(", ")}.`);
  return wanted.length === 0 ? names : names.filter((name) => wanted.includes(name));
}
