// In a checkout, artifacts/ can fall behind the Rust sources. These checks stop such code from being tested or deployed.
// An installed package has no sources, and a browser has no files, so there they do nothing.

import { CHAIN_KINDS, CHAIN_TITLES, type ChainKind } from "../values/chain-kind.ts";
import { CommonwheelError } from "../values/errors.ts";

/** One contract, as it is built for one chain. */
export interface BuildTarget {
  readonly chain: ChainKind;
  readonly contract: string;
}

/** What `artifacts/manifest.json` records about the sources of one build. */
interface RecordedSources {
  /** Files and folders, relative to the checkout. */
  readonly sources: readonly string[];
  readonly sourceHash: string;
}

/** An artifact is older than its sources. `target` is the one that was about to be used. */
export class StaleArtifactError extends CommonwheelError {
  override readonly name = "StaleArtifactError";
  readonly target: BuildTarget;

  constructor(target: BuildTarget, allStale: readonly BuildTarget[]) {
    const names = allStale.map(({ chain, contract }) => `${contract} for ${CHAIN_TITLES[chain]}`);
    super(`stale artifacts: the sources of ${names.join(", ")} have changed. ${rebuildAdvice(allStale)}`);
    this.target = target;
  }
}

/** The sentence that tells a developer how to rebuild these. */
export function rebuildAdvice(targets: readonly BuildTarget[]): string {
  const contracts = new Set(targets.map(({ contract }) => contract));
  return `Run \`npm run build:contracts -- ${[...contracts].join(" ")}\`.`;
}

/** Node's modules are not imported, because this file is also bundled for browsers. */
function builtin<Name extends "fs" | "path" | "url" | "crypto">(name: Name) {
  return process.getBuiltinModule(`node:${name}` as const);
}

/** Throws a `StaleArtifactError` if this library runs from a checkout in which the contract needs a rebuild. */
export function requireFreshBuild(target: BuildTarget): void {
  const url: string | undefined = import.meta.url;
  if (!url?.startsWith("file:") || url.includes("/node_modules/") || !globalThis.process?.getBuiltinModule)
    return;
  const { dirname, join } = builtin("path");
  let root = dirname(builtin("url").fileURLToPath(url));
  while (!builtin("fs").existsSync(join(root, "package.json")) && root !== dirname(root))
    root = dirname(root);
  requireFresh(root, target);
}

/**
 * Throws a `StaleArtifactError` if the absolute `path` is a checkout's artifact that needs a rebuild.
 * `onRead` is told of the files that decide this, so that a watcher can wait for them to change.
 */
export function requireFreshFile(path: string, onRead?: (path: string) => void): void {
  const match = /^(.*)[\\/]artifacts[\\/](\w+)[\\/]([\w-]+?)(?:-view)?\.(?:wasm|\w+\.json)$/.exec(path);
  const [, root, folder, contract] = match ?? [];
  const chain = CHAIN_KINDS.find((kind) => kind === folder);
  if (root !== undefined && chain && contract) requireFresh(root, { chain, contract }, onRead);
}

/** Throws a `StaleArtifactError` if any contract in the checkout at `root` needs a rebuild. */
export function requireAllFresh(root: string): void {
  const stale = staleBuilds(root);
  if (stale[0]) throw new StaleArtifactError(stale[0], stale);
}

/** Whether `root` holds the contracts' sources. */
export function isCheckout(root: string): boolean {
  return builtin("fs").existsSync(builtin("path").join(root, "contracts", "meta-support"));
}

function requireFresh(root: string, target: BuildTarget, onRead?: (path: string) => void): void {
  if (!isCheckout(root)) return;
  const recorded = recordedBuilds(root, onRead)[target.chain]?.[target.contract];
  if (recorded && hashSources(root, recorded.sources, onRead) !== recorded.sourceHash) {
    throw new StaleArtifactError(target, staleBuilds(root));
  }
}

/** Every build in the checkout at `root` whose sources have changed since. */
export function staleBuilds(root: string): BuildTarget[] {
  const builds = recordedBuilds(root);
  return CHAIN_KINDS.flatMap((chain) =>
    Object.entries(builds[chain] ?? {})
      .filter(([, { sources, sourceHash }]) => hashSources(root, sources) !== sourceHash)
      .map(([contract]) => ({ chain, contract })),
  );
}

function recordedBuilds(
  root: string,
  onRead?: (path: string) => void,
): Partial<Record<ChainKind, Record<string, RecordedSources>>> {
  const path = builtin("path").join(root, "artifacts", "manifest.json");
  onRead?.(path);
  try {
    const { builds } = JSON.parse(builtin("fs").readFileSync(path, "utf8"));
    return { multiversx: builds.multiversx, klever: builds.klever };
  } catch (cause) {
    throw new CommonwheelError(`${path} is missing or damaged. Run \`npm run build:contracts\`.`, { cause });
  }
}

/** SHA-256 of the names and contents of the source files at `paths`. It does not depend on where the checkout is. */
export function hashSources(root: string, paths: readonly string[], onRead?: (path: string) => void): string {
  const hash = builtin("crypto").createHash("sha256");
  for (const file of paths.flatMap((path) => sourceFiles(root, path))) {
    const path = builtin("path").join(root, file);
    onRead?.(path);
    const content = builtin("fs").readFileSync(path);
    hash.update(`${file} ${content.length}\n`).update(content);
  }
  return hash.digest("hex");
}

/** A file stands for itself, and a folder for the Rust files in it. That leaves out notes and editors' backups. */
function sourceFiles(root: string, path: string): string[] {
  const [fs, location] = [builtin("fs"), builtin("path").join(root, path)];
  const stats = fs.statSync(location, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return fs
    .readdirSync(location, { recursive: true, encoding: "utf8" })
    .map((file) => `${path}/${file.replaceAll("\\", "/")}`)
    .filter((file) => /\/\w[^/]*\.rs$/.test(file))
    .sort();
}
