import { realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { CHAIN_KINDS, CHAIN_TITLES, type ChainKind } from "../interactors/values/chain-kind.ts";
import { CommonwheelError, InputError } from "../interactors/values/errors.ts";
import { MAX_DEPTH } from "../interactors/values/limits.ts";
import { Document } from "./document.ts";
import { type FileContent, Files } from "./files.ts";
import type { ScenarioFile, Step } from "./model.ts";
import { type Field, type Place, ScenarioStop } from "./source.ts";

/** Nested files that each include the next one twice could otherwise expand to more steps than fit in memory. */
const MAX_STEPS = 2_000_000;

export interface LoadOptions {
  /** The folder that paths are relative to, in arguments and messages. Defaults to the working directory. */
  cwd?: string | undefined;
  /** The chain to run on. "klever" translates a MultiversX scenario. A Klever scenario always runs on Klever. */
  chain?: ChainKind | undefined;
  /**
   * Is given the absolute path of every file that is read, or that is missing.
   * @internal
   */
  onRead?: ((path: string) => void) | undefined;
}

/** `at` gives the step's `file`, `line` and `json`. */
export interface LoadedStep extends Step {
  /** The `externalSteps` steps that led to it, innermost first. */
  includedFrom: readonly Place[];
  checkGas: boolean;
}

export interface LoadedScenario {
  chain: ChainKind;
  gasSchedule: string;
  steps: LoadedStep[];
}

const stepFiles = new WeakMap<FileContent, Document>();

/** The chain that a file is restricted to, if its name specifies one. */
export function onlyChainOf(file: string): ChainKind | undefined {
  return CHAIN_KINDS.find((chain) => file.endsWith(`.${chain}.scen.json`));
}

/** Reads a scenario and all that it includes, or throws a `ScenarioStop`, which `resultOfStop` reports. */
export function loadScenario(file: string, options: LoadOptions = {}): LoadedScenario {
  const path = resolve(options.cwd ?? "", file);
  const only = onlyChainOf(path);
  const whole = { file: path, line: undefined };
  if (only && options.chain && only !== options.chain) {
    throw new ScenarioStop("unsupported", whole, `its name says that it is for ${CHAIN_TITLES[only]} alone`);
  }
  const loader = new Loader(new Files(options.onRead));
  const document = new Document(loader.read(path, basename(path), whole));
  if (loader.countSteps(document, new Map(), 0) > MAX_STEPS) {
    throw new ScenarioStop(
      "invalid",
      whole,
      `with all that it includes, the scenario has more than ${MAX_STEPS} steps`,
    );
  }
  const dialect = document.dialect ?? only ?? loader.includedDialect(document, new Set()) ?? "multiversx";
  const chain = dialect === "klever" ? dialect : (only ?? options.chain ?? dialect);
  const { gasSchedule } = loader.add(document, dialect, chain, []);
  return { chain, gasSchedule, steps: loader.steps };
}

class Loader {
  readonly steps: LoadedStep[] = [];
  readonly #files: Files;
  readonly #open: string[] = [];
  /** The Go runner keeps the setting of the file that it opened last, even after that file's steps end. */
  #checkGas = true;

  constructor(files: Files) {
    this.#files = files;
  }

  read(path: string, name: string, place: Place): FileContent {
    try {
      return this.#files.read(path, name);
    } catch (error) {
      throw error instanceof InputError ? new ScenarioStop("invalid", place, error.message) : error;
    }
  }

  /** Counts steps, visiting each file once. A circular include adds nothing. */
  countSteps(document: Document, counts: Map<string, number>, depth: number): number {
    const { file } = document.root;
    const key = join(realpathSync(dirname(file)), basename(file));
    let total = counts.get(key);
    if (total !== undefined || depth > MAX_DEPTH) return total ?? 0;
    counts.set(key, 0);
    total = document.steps.length;
    for (const included of this.#readable(document)) total += this.countSteps(included, counts, depth + 1);
    counts.set(key, total);
    return total;
  }

  includedDialect(document: Document, seen: Set<string>): ChainKind | undefined {
    for (const included of this.#readable(document)) {
      if (seen.has(included.root.file) || seen.size > MAX_DEPTH) continue;
      seen.add(included.root.file);
      const dialect = included.dialect ?? this.includedDialect(included, seen);
      if (dialect) return dialect;
    }
    return undefined;
  }

  add(document: Document, dialect: ChainKind, chain: ChainKind, includedFrom: Place[]): ScenarioFile {
    const scenario = within(includedFrom, () => document.parse(dialect, chain, this.#files));
    this.#checkGas = scenario.checkGas;
    this.#open.push(realpathSync(document.root.file));
    for (const { at, id, action } of scenario.steps) {
      if (action.kind !== "externalSteps") {
        this.steps.push({ at, id, action, includedFrom, checkGas: this.#checkGas });
        continue;
      }
      const path = document.resolve(action.path);
      within(includedFrom, () => this.#checkInclusion(path, action.path, at));
      const trail = [at, ...includedFrom];
      const included = within(trail, () => this.#stepFile(path, action.path, at));
      this.add(included, chain === "klever" ? (included.dialect ?? dialect) : chain, chain, trail);
    }
    this.#open.pop();
    return scenario;
  }

  /** The readable files that `document` includes. `add` reports the others, since it knows the including step. */
  *#readable(document: Document): Generator<Document> {
    for (const path of document.includes()) {
      try {
        yield this.#stepFile(path, path, document.root);
      } catch (error) {
        if (!(error instanceof CommonwheelError)) throw error;
        return;
      }
    }
  }

  #checkInclusion(path: string, name: string, step: Field): void {
    this.read(path, name, step.require("path"));
    const real = realpathSync(path);
    if (this.#open.includes(real)) {
      const circle = [...this.#open.slice(this.#open.indexOf(real)), real].map((file) => basename(file));
      step.require("path").reject(`externalSteps go in a circle: ${circle.join(" → ")}`);
    }
    if (this.#open.length > MAX_DEPTH) step.reject(`externalSteps are nested more than ${MAX_DEPTH} deep`);
  }

  #stepFile(path: string, name: string, place: Place): Document {
    const content = this.read(path, name, place);
    const document = stepFiles.get(content) ?? new Document(content);
    stepFiles.set(content, document);
    return document;
  }
}

function within<T>(includedFrom: readonly Place[], action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof ScenarioStop) error.includedFrom = includedFrom;
    throw error;
  }
}
