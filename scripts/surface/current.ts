import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CHAIN_KINDS } from "../../interactors/values/chain-kind.ts";
import manifest from "../../package.json" with { type: "json" };
import { idleProgram } from "../generate/program.ts";
import { ARTIFACTS, filesUnder, ROOT } from "../support/paths.ts";
import { commandFacts } from "./commands.ts";
import { contractFacts } from "./contracts.ts";
import { type Library, readLibrary } from "./library.ts";
import { outputFacts } from "./output.ts";
import type { Fact, Surface } from "./record.ts";
import { routeFacts } from "./routes.ts";
import { runAllCommands } from "./run-commands.ts";

export const RECORD: string = join(ROOT, "tests", "compatibility", "surface");

/** Users receive these types from the library and never construct them, so adding a member is not breaking. */
const HANDED_OUT = ["Chain", "SandboxChain", "Campaign"];

export function currentLibrary(): Library {
  const entries = Object.entries(manifest.exports).flatMap(([path, target]) => {
    const source = /^\.\/dist\/(.+)\.js$/.exec(target)?.[1];
    return source ? [[manifest.name + path.slice(1), join(ROOT, `${source}.ts`)]] : [];
  });
  return readLibrary(Object.fromEntries(entries), HANDED_OUT);
}

/** The public API surface of the current checkout. */
export async function currentSurface(library: Library = currentLibrary()): Promise<Surface> {
  const program = await idleProgram();
  return new Map([
    ["package.txt", packageFacts()],
    ["library.txt", library.facts],
    ["commands.txt", commandFacts(program)],
    ["output.txt", (await runAllCommands()).flatMap((printed) => outputFacts(program, printed))],
    ["contracts.txt", CHAIN_KINDS.flatMap(chainFacts)],
    ["routes.txt", routeFacts(join(ROOT, "web", "src"))],
  ]);
}

function packageFacts(): Fact[] {
  return [
    ...Object.keys(manifest.bin).map((name) => `command ${name}`),
    ...Object.keys(manifest.exports).map((path) => `entry point ${manifest.name}${path.slice(1)}`),
    ...filesUnder(ARTIFACTS).map((path) => `file artifacts/${path}`),
  ].map((line) => ({ line }));
}

function chainFacts(chain: string): Fact[] {
  return readdirSync(join(ARTIFACTS, chain)).flatMap((file) => {
    const [, name, view] = /^(.+?)(-view)?\.abi\.json$/.exec(file) ?? [];
    if (name === undefined) return [];
    const json: unknown = JSON.parse(readFileSync(join(ARTIFACTS, chain, file), "utf8"));
    return contractFacts(`${chain} ${name}`, view ? "view" : "main", json);
  });
}
