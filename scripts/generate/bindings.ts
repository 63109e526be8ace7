import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Abi } from "../../interactors/abi/abi.ts";
import { contractTypes } from "../../interactors/abi/typescript/contract-types.ts";
import { pascalCase } from "../../interactors/abi/typescript/syntax.ts";
import { CHAIN_KINDS, type ChainKind } from "../../interactors/values/chain-kind.ts";

const ROOT = join(import.meta.dirname, "../..");
const ARTIFACTS = join(ROOT, "artifacts");
const BUNDLE_ENDINGS: Record<ChainKind, string> = { multiversx: "mxsc.json", klever: "kleversc.json" };

const HEADING = "// Written by `npm run generate` from the ABIs in artifacts/. Do not edit.";

export const BINDINGS_FOLDER: string = join(ROOT, "interactors/contracts/generated");

/** The generated TypeScript for every contract in `artifacts/`, by file name. */
export function generateBindings(): Map<string, string> {
  const names = readdirSync(join(ARTIFACTS, "multiversx"))
    .flatMap((file) => /^(.*)-view\.abi\.json$/.exec(file)?.[1] ?? [])
    .sort();
  const abisOf = (name: string): Abi[] =>
    CHAIN_KINDS.flatMap((chain) => [readAbi(chain, name), readAbi(chain, `${name}-view`)]);
  const bindings = names.map((name) => [`${name}.ts`, format(bindingFor(name, abisOf(name)))] as const);
  return new Map([...bindings, ["index.ts", format(catalog(names))]]);
}

function readAbi(chain: ChainKind, name: string): Abi {
  const source = join(ARTIFACTS, chain, `${name}.abi.json`);
  return new Abi(JSON.parse(readFileSync(source, "utf8")), { source, camelCase: true });
}

/** One set of types serves both chains and both variants. The first ABI is a main variant's. */
export function bindingFor(name: string, abis: readonly Abi[]): string {
  const types = contractTypes(abis);
  return [header(types), types, definition(name)].join("\n\n");
}

/** The list that `verify`, `upgrade`, `call` and `query` use to recognize a contract. */
function catalog(names: readonly string[]): string {
  return [
    HEADING,
    'import type { ContractDefinition, ContractTypes } from "../definition.ts";',
    ...names.map((name) => `import { definition as ${pascalCase(name)} } from "./${name}.ts";`),
    `\nexport const DEFINITIONS: readonly ContractDefinition<ContractTypes>[] = [${names.map(pascalCase).join(", ")}];\n`,
  ].join("\n");
}

function header(types: string): string {
  const code = types.replace(/\/\*\*.*\*\//g, "");
  return [
    HEADING,
    ...(/\bAddress\b/.test(code) ? ['import type { Address } from "../../values/address.ts";'] : []),
    ...(/\bTokenId\b/.test(code) ? ['import type { TokenId } from "../../values/token.ts";'] : []),
    'import type { ContractDefinition } from "../definition.ts";',
  ].join("\n");
}

function definition(name: string): string {
  const loader = (chain: ChainKind, file: string): string =>
    `() => import("#artifacts/${chain}/${file}.${BUNDLE_ENDINGS[chain]}", { with: { type: "json" } })`;
  const chains = CHAIN_KINDS.map(
    (chain) => `${chain}: { main: ${loader(chain, name)}, view: ${loader(chain, `${name}-view`)} }`,
  );
  return `export const definition: ContractDefinition<Types> = { name: "${name}", artifacts: { ${chains.join(", ")} } };\n`;
}

function format(source: string): string {
  const biome = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome");
  return execFileSync(process.execPath, [biome, "format", "--stdin-file-path=binding.ts"], {
    cwd: ROOT,
    input: source,
    encoding: "utf8",
  });
}
