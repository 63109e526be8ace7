import { existsSync, readFileSync, statSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { packageRoot } from "../../../engines/package-root.ts";
import {
  CHAIN_KINDS,
  CHAIN_TITLES,
  type ChainKind,
  CommonwheelError,
  InputError,
  listOf,
} from "../../../interactors/values.ts";
import type { Context, Report } from "../../context.ts";
import type { Host } from "../../host.ts";
import { readCode } from "../../input/contract-files.ts";
import { refuseDryRun } from "../../input/options.ts";
import { writeOutputFile } from "../../output/file.ts";
import { showProgress } from "../../output/print.ts";
import { shellWord } from "../../session/sending/command-line.ts";
import { generateClient } from "../types/client.ts";
import { BUNDLE_ENDINGS, findBundles } from "./contracts.ts";
import { extendManifest, install, readManifest } from "./npm.ts";
import { deploySource, SANDBOXES, type TriedContract, TSCONFIG, testSource } from "./templates.ts";
import { type BuiltContract, tryContract } from "./trial.ts";

/** Writes the files that are missing, and keeps track of those that were there. */
class ProjectFiles {
  readonly written: string[] = [];
  readonly kept: string[] = [];
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  add(path: string, content: string | Uint8Array | object): void {
    const exists = existsSync(join(this.#host.cwd, path));
    (exists ? this.kept : this.written).push(path);
    const isJson = typeof content === "object" && !(content instanceof Uint8Array);
    if (!exists)
      writeOutputFile(this.#host, path, isJson ? jsonText(content) : (content as string | Uint8Array));
  }
}

export async function init(context: Context, folder: string, shouldInstall: boolean): Promise<Report> {
  refuseDryRun(context.options, "init");
  const host = { ...context.host, cwd: resolve(context.host.cwd, folder) };
  if (statSync(host.cwd, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new InputError(`${folder} is not a folder`);
  const manifest = readManifest(host);
  const chain = chooseChain(host.cwd, context.typed.chain);
  const files = new ProjectFiles(host);
  const found = findBundles(host.cwd, chain);
  const notes: string[] = [];
  const contracts = readContracts(host, found.length > 0 ? found : addSample(files, chain), chain, notes);
  const tried = await tryAll(contracts, chain, notes);

  const hadScenarios = existsSync(join(host.cwd, "scenarios"));
  const scenarios = tried.flatMap(({ file, trial }) =>
    trial.scenario ? [[`scenarios/deploy-${file}.scen.json`, trial.scenario] as const] : [],
  );
  files.add("commonwheel.json", { network: SANDBOXES[chain] });
  files.add("tsconfig.json", TSCONFIG);
  files.add(".gitignore", "node_modules/\n*.pem\n");
  for (const { file, source } of contracts) files.add(`clients/${file}.mts`, source);
  for (const [path, scenario] of scenarios) files.add(path, scenario);
  for (const contract of tried)
    files.add(`tests/${contract.file}.test.mts`, testSource(contract, chain, found.length === 0));
  files.add("scripts/deploy.mts", deploySource(tried));

  const types = contracts.map(
    ({ file, path }) =>
      `commonwheel types --abi ${shellWord(path)} --out ${shellWord(`clients/${file}.mts`)}`,
  );
  // What was there before may need other tools, so the test script runs only what is new.
  const scenarioPaths = hadScenarios ? scenarios.map(([path]) => shellWord(path)).join(" ") : "scenarios";
  const test = [
    ...types.map((command) => `${command} --check`),
    ...(files.kept.includes("tsconfig.json") ? [] : ["tsc"]),
    ...(scenarios.length > 0 ? [`commonwheel scenario run ${scenarioPaths}`] : []),
    ...(tried.length > 0 ? ["vitest run --dir tests"] : []),
  ].join(" && ");
  const isRerun = files.written.length === 0;
  const extended = extendManifest(
    host,
    manifest,
    isRerun ? {} : { test, types: types.join(" && "), deploy: "tsx scripts/deploy.mts" },
  );
  writeOutputFile(host, "package.json", jsonText(extended), { replace: true });
  if (shouldInstall) {
    showProgress(host, "Running npm install.");
    install(host);
  }

  const testScript = extended.scripts?.["test:contracts"] === test ? "npm run test:contracts" : "npm test";
  const next = [
    ...(folder === "." ? [] : [`cd ${shellWord(folder)}`]),
    ...(shouldInstall ? [] : ["npm install"]),
    testScript,
  ];
  return {
    text: [
      `Set up ${listOf(
        contracts.map(({ file }) => file),
        "and",
      )} for ${CHAIN_TITLES[chain]}.`,
      ...files.written.map((path) => `  wrote ${path}`),
      ...files.kept.map((path) => `  kept  ${path}`),
      "package.json has the scripts and the packages that they need.",
      ...notes,
      `Next, run: ${next.join(" && ")}`,
    ],
    json: {
      folder,
      chain,
      contracts: contracts.map(({ path }) => path),
      written: files.written,
      kept: files.kept,
    },
  };
}

function chooseChain(root: string, wanted: ChainKind | undefined): ChainKind {
  const built = CHAIN_KINDS.filter((kind) => findBundles(root, kind).length > 0);
  const [first] = built;
  if (wanted && first && !built.includes(wanted))
    throw new InputError(
      `the contracts in this folder were built for ${CHAIN_TITLES[first]}, not for ${CHAIN_TITLES[wanted]}`,
    );
  return wanted ?? first ?? "multiversx";
}

function addSample(files: ProjectFiles, chain: ChainKind): string[] {
  return ["crowdfunding", "crowdfunding-view"].map((name) => {
    const file = name + BUNDLE_ENDINGS[chain];
    files.add(`contracts/${file}`, readFileSync(join(packageRoot(), "artifacts", chain, file)));
    return `contracts/${file}`;
  });
}

/** An external view becomes part of its main contract's client. */
function readContracts(
  host: Host,
  paths: readonly string[],
  chain: ChainKind,
  notes: string[],
): BuiltContract[] {
  const all = paths.map((path) => ({
    ...generateClient(host, path),
    path,
    file: posix.basename(path, BUNDLE_ENDINGS[chain]),
    code: readCode(host, path),
  }));
  const mains = all.filter(({ path }) => !all.some(({ viewPath }) => viewPath === path));
  return mains.filter((contract) => {
    const first = mains.find(({ file, name }) => file === contract.file || name === contract.name);
    if (first !== contract)
      notes.push(`Left out ${contract.path}, which has the same name as ${first?.path}.`);
    return first === contract;
  });
}

async function tryAll(
  contracts: readonly BuiltContract[],
  chain: ChainKind,
  notes: string[],
): Promise<TriedContract[]> {
  const tried: TriedContract[] = [];
  for (const contract of contracts) {
    try {
      const trial = await tryContract(contract, chain);
      if (trial.revert !== undefined)
        notes.push(
          `The constructor of ${contract.file} rejects the sample arguments ("${trial.revert}"), so give it real ones in its test and in the deploy script.`,
        );
      tried.push({ ...contract, trial });
    } catch (error) {
      if (!(error instanceof CommonwheelError)) throw error;
      notes.push(`${contract.file} has a client but no test, because ${error.message}.`);
    }
  }
  return tried;
}

function jsonText(value: object): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}
