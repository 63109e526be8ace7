import { blake2b } from "@noble/hashes/blake2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import * as z from "zod";
import type { ChainKind } from "../../sandbox/types.ts";
import { Failure } from "../support/failure.ts";
import type { Files } from "../support/files.ts";

export const MANIFEST = "manifest.json";
export const REBUILD = "Run `npm run build:contracts`, and commit what it changes.";

const variants = z.record(
  z.string(),
  z.object({ codeHash: z.string(), size: z.number(), abiHash: z.string(), bundleHash: z.string() }),
);

const toolchain = z.object({ rustc: z.string(), host: z.string(), wasmOpt: z.string() });
const buildRecord = z.object({ sourceHash: z.string(), toolchain, sources: z.array(z.string()) });
const builds = z.record(z.string(), buildRecord);

const manifestSchema = z.object({
  sourceHash: z.string(),
  toolchain,
  contracts: z.object({ multiversx: variants, klever: variants }),
  builds: z.object({ multiversx: builds, klever: builds }),
});

/** What one contract was built from, and with. */
export type BuildRecord = z.infer<typeof buildRecord>;
export type Manifest = z.infer<typeof manifestSchema>;

/** The three files of one variant. A bundle holds code and ABI together, for scenarios. */
export type VariantFiles<T> = { readonly code: T; readonly abi: T; readonly bundle: T };

export function variantFileNames(chain: ChainKind, variant: string): VariantFiles<string> {
  const bundle = chain === "klever" ? "kleversc" : "mxsc";
  return { code: `${variant}.wasm`, abi: `${variant}.abi.json`, bundle: `${variant}.${bundle}.json` };
}

/** BLAKE2b-256 in hex. Of a wasm file, it is the code hash that a chain reports. */
export function hashOf(content: Uint8Array): string {
  return bytesToHex(blake2b(content, { dkLen: 32 }));
}

/** The manifest among these files, or nothing if it is missing or damaged. */
export function findManifest(artifacts: Files): Manifest | undefined {
  try {
    return manifestSchema.parse(JSON.parse(artifacts.get(MANIFEST)?.toString() ?? ""));
  } catch {
    return undefined;
  }
}

export function readManifest(artifacts: Files): Manifest {
  const manifest = findManifest(artifacts);
  if (manifest) return manifest;
  throw new Failure(`artifacts/${MANIFEST} is missing or damaged. ${REBUILD}`);
}

/** Whether two builds of the same sources must have the same bytes. package-lock.json pins wasm-opt. */
export function sameCompiler(one: BuildRecord, other: BuildRecord): boolean {
  return one.toolchain.rustc === other.toolchain.rustc && one.toolchain.host === other.toolchain.host;
}
