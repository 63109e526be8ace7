import { rmSync } from "node:fs";
import { join } from "node:path";
import { CHAIN_TITLES } from "../../interactors/values/chain-kind.ts";
import { differingPaths, type Files, writeFiles } from "../support/files.ts";
import { type Build, withBuild } from "./assemble.ts";
import { findManifest, MANIFEST, sameCompiler, variantFileNames } from "./manifest.ts";
import { fileProblems, readArtifacts } from "./verify.ts";

export interface PublishOptions {
  /** Replaces a contract's artifacts even if only the compiler has changed. */
  readonly force?: boolean;
  /** These builds are all that there are, so any other file is removed. */
  readonly complete?: boolean;
}

/** Writes the builds to artifacts/, or none of them if one is unfit. Returns a line about each. */
export function publish(root: string, builds: readonly Build[], options: PublishOptions = {}): string[] {
  const before = readArtifacts(root);
  let after: Files = options.complete ? new Map() : before;
  const lines = builds.map((build) => {
    const subject = `${build.contract} for ${CHAIN_TITLES[build.chain]}`;
    const kept = options.force ? undefined : builtByAnotherCompiler(before, build);
    after = withBuild(after, kept ?? build);
    const sizes = build.variants.map(({ code }) => code.length.toLocaleString("en"));
    return kept
      ? `${subject}: its sources are unchanged, so the build by ${kept.toolchain.rustc} is kept. ` +
          `To replace it, run \`npm run build:contracts -- --force ${build.contract}\`.`
      : `${subject} is up to date in artifacts/: ${sizes.join(" + ")} bytes.`;
  });
  replaceArtifacts(join(root, "artifacts"), before, after);
  return lines;
}

/** Another compiler makes other bytes from the same sources. Keeping the earlier build leaves the checkout clean. */
function builtByAnotherCompiler(artifacts: Files, build: Build): Build | undefined {
  const manifest = findManifest(artifacts);
  const recorded = manifest?.builds[build.chain][build.contract];
  if (!manifest || recorded?.sourceHash !== build.sourceHash || sameCompiler(recorded, build))
    return undefined;
  if (fileProblems(artifacts, manifest).length > 0) return undefined;
  const variants = build.variants.map(({ name }) => {
    const { code, abi, bundle } = variantFileNames(build.chain, name);
    const read = (file: string): Buffer => artifacts.get(`${build.chain}/${file}`) ?? Buffer.alloc(0);
    return { name, code: read(code), abi: read(abi), bundle: read(bundle) };
  });
  return { ...build, ...recorded, variants };
}

/** The manifest is written last, so a build that is cut short leaves the artifacts marked as stale. */
function replaceArtifacts(folder: string, before: Files, after: Files): void {
  const changed = differingPaths(before, after);
  for (const path of changed.toSorted(
    (one, other) => Number(one === MANIFEST) - Number(other === MANIFEST),
  )) {
    const content = after.get(path);
    if (content) writeFiles(folder, new Map([[path, content]]));
    else rmSync(join(folder, path));
  }
}
