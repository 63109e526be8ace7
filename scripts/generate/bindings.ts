import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Abi, type Endpoint } from "../../interactors/abi/abi.ts";
import { CHAIN_KINDS, type ChainKind } from "../../interactors/values/chain-kind.ts";
import { TypeWriter } from "./typescript-types.ts";

const ROOT = join(import.meta.dirname, "../..");
const ARTIFACTS = join(ROOT, "artifacts");
const BUNDLE_ENDINGS: Record<ChainKind, string> = { multiversx: "mxsc.json", klever: "kleversc.json" };

export const BINDINGS_FOLDER: string = join(ROOT, "interactors/contracts/generated");

/** The generated TypeScript for every contract in `artifacts/`, by file name. */
export function generateBindings(): Map<string, string> {
  const names = readdirSync(join(ARTIFACTS, "multiversx"))
    .flatMap((file) => /^(.*)-view\.abi\.json$/.exec(file)?.[1] ?? [])
    .sort();
  const abisOf = (name: string): Abi[] =>
    CHAIN_KINDS.flatMap((chain) => [readAbi(chain, name), readAbi(chain, `${name}-view`)]);
  return new Map(names.map((name) => [`${name}.ts`, format(bindingFor(name, abisOf(name)))]));
}

function readAbi(chain: ChainKind, name: string): Abi {
  const source = join(ARTIFACTS, chain, `${name}.abi.json`);
  return new Abi(JSON.parse(readFileSync(source, "utf8")), { source, camelCase: true });
}

/**
 * One set of types serves both chains and both variants, so an endpoint or event that two of `abis`
 * describe differently is an error. The first ABI is the main variant's, which has the constructor.
 */
export function bindingFor(name: string, abis: readonly Abi[]): string {
  const writer = new TypeWriter();
  const [calls, queries, events] = [
    new Map<string, string>(),
    new Map<string, string>(),
    new Map<string, string>(),
  ];
  const shapes = new Map<string, string>();
  const agree = (member: string, write: (own: TypeWriter) => string): string => {
    const own = new TypeWriter();
    const shape = [write(own), ...own.declarations].join();
    if ((shapes.get(member) ?? shape) !== shape) throw new Error(`the ABIs of ${name} disagree on ${member}`);
    shapes.set(member, shape);
    return write(writer);
  };

  for (const abi of abis) {
    for (const endpoint of abi.endpointNames.map((each) => abi.endpoint(each))) {
      const text = agree(`endpoint ${endpoint.name}`, (own) => signature(own, endpoint));
      (endpoint.readonly ? queries : calls).set(endpoint.name, `${comment(endpoint.docs)}${text}`);
    }
    for (const { name: event, topics, data } of abi.events) {
      const write = (own: TypeWriter): string =>
        `{ readonly event: "${event}"; ${own.members([...topics, ...data])} }`;
      events.set(event, agree(`event ${event}`, write));
    }
  }

  const types = `export interface Types {
    readonly init: ${writer.argumentTuple(abis[0]?.endpoint("init").inputs ?? [])};
    readonly calls: {\n${[...calls.values()].join("\n")}};
    readonly queries: {\n${[...queries.values()].join("\n")}};
    readonly event: Event;
  }`;
  const body = [
    ...writer.declarations,
    `export type Event = ${[...events.values()].join(" | ") || "never"};`,
    types,
  ];
  return [header(body.join()), ...body, definition(name)].join("\n\n");
}

function signature(writer: TypeWriter, { name, inputs, outputs }: Endpoint): string {
  const results = outputs.map(({ type }) => writer.write(type, "out"));
  const result = results.length > 1 ? `readonly [${results.join(", ")}]` : (results[0] ?? "undefined");
  return `readonly ${name}: { args: ${writer.argumentTuple(inputs)}; result: ${result} };`;
}

function comment(docs: readonly string[]): string {
  return docs.length > 0 ? `/** ${docs.join(" ").replaceAll("*/", "* /")} */\n` : "";
}

function header(body: string): string {
  return [
    "// Written by `npm run generate` from the ABIs in artifacts/. Do not edit.",
    ...(/\bAddress\b/.test(body) ? ['import type { Address } from "../../values/address.ts";'] : []),
    ...(/\bTokenId\b/.test(body) ? ['import type { TokenId } from "../../values/token.ts";'] : []),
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
