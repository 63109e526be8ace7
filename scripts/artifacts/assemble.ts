import type { ChainKind } from "../../sandbox/types.ts";
import { checkModule } from "../../sandbox/wasm/check.ts";
import { failOn } from "../support/failure.ts";
import type { Files } from "../support/files.ts";
import { hashOf, MANIFEST, type Manifest, type VariantFiles, variantFileNames } from "./manifest.ts";

/** One variant of one contract, as its meta crate built it. */
export interface Variant extends VariantFiles<Buffer> {
  readonly chain: ChainKind;
  /** `NAME` or `NAME-view`. */
  readonly name: string;
}

export interface Build extends Omit<Manifest, "contracts"> {
  readonly variants: readonly Variant[];
  /** Folders of this machine, which no artifact may name. */
  readonly localFolders: readonly string[];
}

/** Makes the contents of artifacts/ from a build, or fails if any part of it is unfit. */
export function assemble({ sourceHash, toolchain, variants, localFolders }: Build): Files {
  failOn(
    variants.flatMap(({ chain, name, code }) =>
      checkModule(code, chain).map((reason) => `${chain}/${name}.wasm: ${reason}`),
    ),
    "A chain's VM would reject what was built",
    "artifacts/ is unchanged.",
  );

  const files = new Map<string, Buffer>();
  const contracts: Manifest["contracts"] = { multiversx: {}, klever: {} };
  for (const { chain, name, code, abi, bundle } of variants) {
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

  const manifest: Manifest = { sourceHash, toolchain, contracts };
  return files.set(MANIFEST, Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`));
}
