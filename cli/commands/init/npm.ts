// A new project's package.json, and the packages that it needs.

import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as z from "zod";
import { packageRoot } from "../../../engines/package-root.ts";
import { parseWithSchema } from "../../../interactors/formats.ts";
import { CommonwheelError } from "../../../interactors/values.ts";
import type { Host } from "../../host.ts";
import { readInputJson } from "../../input/file.ts";

const TOOLS = ["tsx", "typescript", "vitest"];
/** What `npm init` writes. */
const PLACEHOLDER = /no test specified/;

const names = z.record(z.string(), z.string()).optional();
const manifestSchema = z.looseObject({ scripts: names, dependencies: names, devDependencies: names });

export type Manifest = z.output<typeof manifestSchema>;

/** The folder's package.json with its keys in their order, or a new one. */
export function readManifest(host: Host): Manifest {
  if (!existsSync(join(host.cwd, "package.json"))) return { private: true, type: "module" };
  const json = readInputJson(host, "package.json");
  parseWithSchema(manifestSchema, json, "package.json is not valid");
  return JSON.parse(JSON.stringify(json, (_, value) => (typeof value === "bigint" ? Number(value) : value)));
}

/** Adds the scripts and tools that are missing. A script whose name is taken gets `:contracts` after it. */
export function extendManifest(
  host: Host,
  manifest: Manifest,
  scripts: Readonly<Record<string, string>>,
): Manifest {
  const merged = { ...manifest.scripts };
  for (const [name, command] of Object.entries(scripts)) {
    const present = merged[name];
    const isFree = present === undefined || present === command || PLACEHOLDER.test(present);
    if (isFree) merged[name] = command;
    else merged[`${name}:contracts`] ??= command;
  }
  const listed = { ...manifest.dependencies, ...manifest.devDependencies };
  const devDependencies = { ...manifest.devDependencies };
  if (!listed.commonwheel) devDependencies.commonwheel = `file:${packInto(host)}`;
  for (const tool of TOOLS)
    if (!listed[tool]) devDependencies[tool] = ownManifest().devDependencies?.[tool] ?? "latest";
  return { ...manifest, scripts: merged, devDependencies };
}

export function install(host: Host): void {
  npm(host, host.cwd, "install", "--no-audit", "--no-fund", "--prefer-offline");
}

function ownManifest(): Manifest & { readonly files: readonly string[] } {
  return JSON.parse(readFileSync(join(packageRoot(), "package.json"), "utf8"));
}

/** Commonwheel is on no registry, so the project gets a tarball of the running copy. Returns its name. */
function packInto(host: Host): string {
  const copy = mkdtempSync(join(tmpdir(), "commonwheel-"));
  try {
    // With its scripts, npm would build the package again.
    const { scripts: _, ...manifest } = ownManifest();
    for (const path of ["README.md", "LICENSE", ...manifest.files.filter((each) => !each.startsWith("!"))])
      cpSync(join(packageRoot(), path), join(copy, path), { recursive: true });
    writeFileSync(join(copy, "package.json"), JSON.stringify(manifest, undefined, 2));
    const name = npm(host, copy, "pack", "--silent").trim();
    if (!existsSync(join(host.cwd, name))) cpSync(join(copy, name), join(host.cwd, name));
    return name;
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

function npm({ env }: Host, cwd: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync("npm", args, {
    cwd,
    env,
    encoding: "utf8",
    shell: process.platform === "win32",
  });
  if (status === 0) return stdout;
  throw new CommonwheelError(`\`npm ${args[0]}\` failed: ${error?.message ?? stderr.trim()}`);
}
