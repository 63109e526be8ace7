import type { BuildTarget } from "../../interactors/contracts/stale-artifacts.ts";
import { checkModule } from "../../sandbox/wasm/check.ts";
import { failOn } from "../support/failure.ts";
import type { Files } from "../support/files.ts";
import {
  type BuildRecord,
  findManifest,
  hashOf,
  MANIFEST,
  type Manifest,
  type VariantFiles,
  variantFileNames,
} from "./manifest.ts";

/** One variant of a contract, as its meta crate built it. */
export interface Variant extends VariantFiles<Buffer> {
  /** `NAME` or `NAME-view`. */
  readonly name: string;
}

/** One contract, built for one chain. */
export interface Build extends BuildTarget, BuildRecord {
  readonly variants: readonly Variant[];
  /** Folders of this machine, which no artifact may name. */
  readonly localFolders: readonly string[];
}

/** The contents of artifacts/ once `build` has replaced that contract's files. Fails if the build is unfit. */
export function withBuild(artifacts: Files, build: Build): Files {
  const { chain, contract, sourceHash, toolchain, sources, variants, localFolders } = build;
  failOn(
    variants.flatMap(({ name, code }) =>
      checkModule(code, chain).map((reason) => `${chain}/${name}.wasm: ${reason}`),
    ),
    "A chain's VM would reject what was built",
    "artifacts/ is unchanged.",
  );

  const { contracts, builds } = findManifest(artifacts) ?? {
    contracts: { multiversx: {}, klever: {} } as Manifest["contracts"],
    builds: { multiversx: {}, klever: {} } as Manifest["builds"],
  };
  const files = new Map<string, Buffer>();
  for (const { name, code, abi, bundle } of variants) {
    const names = variantFileNames(chain, name);
    files.set(`${chain}/${names.code}`, code);
    files.set(`${chain}/${names.abi}`, abi);
    files.set(`${chain}/${names.bundle}`, bundle);
    contracts[chain][name] = {
      codeHash: hashOf(code),
      size: code.length,
      abiHash: hashOf(abi),
      bundleHash: hashOf(bundle),
    };
  }
  failOn(
    [...files].flatMap(([path, content]) =>
      localFolders.filter((folder) => content.includes(`${folder}/`)).map((folder) => `${path}: ${folder}`),
    ),
    "What was built names a folder of this machine, so nobody else could reproduce it",
    "artifacts/ is unchanged.",
  );

  builds[chain][contract] = { sourceHash, toolchain, sources };
  const sortedBuilds = sortedByName(builds);
  const hashes = Object.values(sortedBuilds).flatMap((ofChain) =>
    Object.values(ofChain).map((each) => each.sourceHash),
  );
  const manifest: Manifest = {
    sourceHash: hashOf(Buffer.from(hashes.join())),
    toolchain,
    contracts: sortedByName(contracts),
    builds: sortedBuilds,
  };
  return new Map([...artifacts, ...files, [MANIFEST, Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`)]]);
}

type PerChain<T> = Record<BuildTarget["chain"], Record<string, T>>;

/** Keeps the manifest the same in whichever order the contracts are built. */
function sortedByName<T>({ multiversx, klever }: PerChain<T>): PerChain<T> {
  const sorted = (entries: Record<string, T>): Record<string, T> =>
    Object.fromEntries(Object.entries(entries).sort(([one], [other]) => (one < other ? -1 : 1)));
  return { multiversx: sorted(multiversx), klever: sorted(klever) };
}
