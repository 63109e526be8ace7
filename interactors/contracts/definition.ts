import type { Abi } from "../abi/abi.ts";
import { codeHashOf } from "../chains/code-hash.ts";
import { fromHex } from "../values/bytes.ts";
import type { ChainKind } from "../values/chain-kind.ts";

/** An endpoint's types. */
export interface Signature {
  readonly args: readonly unknown[];
  readonly result: unknown;
  /** The tokens that it accepts. Absent if it is not payable. */
  readonly payableIn?: string;
}

/** A contract's ABI as TypeScript types. `commonwheel types` writes one for any contract. */
export interface ContractTypes {
  readonly init: readonly unknown[];
  readonly calls: Record<string, Signature>;
  readonly queries: Record<string, Signature>;
  readonly event: { readonly event: string };
}

type ArtifactLoader = () => Promise<{ readonly default: { readonly code: string } }>;

/** One of Commonwheel's contracts: its name, its types and its lazily loaded artifacts. */
export interface ContractDefinition<Types extends ContractTypes> {
  readonly name: string;
  readonly artifacts: Record<ChainKind, Record<keyof Build, ArtifactLoader>>;
  /** Never set: it only carries the types. */
  readonly types?: Types;
}

export interface Artifact {
  readonly abi: Abi;
  readonly code: Uint8Array;
  readonly codeHash: string;
}

/** A contract's main and view variants, compiled for one chain. */
export interface Build {
  readonly main: Artifact;
  readonly view: Artifact;
}

export async function loadBuild(
  definition: ContractDefinition<ContractTypes>,
  chain: ChainKind,
): Promise<Build> {
  const loaders = definition.artifacts[chain];
  const [main, view] = await Promise.all([loadArtifact(loaders.main), loadArtifact(loaders.view)]);
  return { main, view };
}

/** By the artifact's JSON, which every import of it shares. */
const parsed = new WeakMap<object, Omit<Artifact, "code">>();

async function loadArtifact(load: ArtifactLoader): Promise<Artifact> {
  // The ABI codec is imported lazily, to keep start-up fast.
  const [{ default: file }, { Abi }] = await Promise.all([load(), import("../abi/abi.ts")]);
  const code = fromHex(file.code);
  const derived = parsed.get(file) ?? { abi: new Abi(file, { camelCase: true }), codeHash: codeHashOf(code) };
  parsed.set(file, derived);
  return { ...derived, code };
}
