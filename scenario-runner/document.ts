import { dirname, join } from "node:path";
import type { ChainKind } from "../interactors/values/chain-kind.ts";
import { InputError } from "../interactors/values/errors.ts";
import { decodeFileText } from "../interactors/values/file-text.ts";
import { MAX_FILE_BYTES } from "../interactors/values/limits.ts";
import { codeOf, type FileContent, type Files } from "./files.ts";
import { fromPlain, type Json, JsonSyntaxError, readJson, toPlain } from "./json.ts";
import type { ScenarioFile } from "./model.ts";
import { parseScenario } from "./parse/scenario.ts";
import { Values } from "./parse/values.ts";
import { Field, ScenarioStop, Source } from "./source.ts";
import { translateToKlever, UntranslatableError } from "./translate/index.ts";

const KLEVER_MARKERS = /"(klvValue|kdaValue|kda)"\s*:|[:[,]\s*"kleversc:/;
/** Klever's result codes, schedule and roles. They count only in a file with no marker of MultiversX's. */
const WEAK_KLEVER_MARKERS =
  /"status"\s*:\s*"(5[3-9]|6[0-5])"|"gasSchedule"\s*:\s*"v1"|"KDARole|"str:[^"\n]* KDA /;
const MULTIVERSX_MARKERS = /"(egldValue|esdtValue|esdt|blockTimestampMs)"\s*:|[:[,]\s*"mxsc:/;

/** One scenario or step file, read as JSON. */
export class Document {
  readonly root: Field;
  /** Undefined if the file uses nothing that is specific to one chain's format. */
  readonly dialect: ChainKind | undefined;
  readonly #source: Source;
  readonly #parsed = new Map<string, { scenario: ScenarioFile; uses: Set<FileContent> }>();

  constructor({ path, bytes }: FileContent) {
    this.#source = new Source(path, readText(path, bytes));
    this.root = new Field(readRoot(this.#source), this.#source);
    if (KLEVER_MARKERS.test(this.#source.text)) this.dialect = "klever";
    else if (MULTIVERSX_MARKERS.test(this.#source.text)) this.dialect = "multiversx";
    else if (WEAK_KLEVER_MARKERS.test(this.#source.text)) this.dialect = "klever";
  }

  /** As in the Go runner, even a path that starts with a slash is relative to the file. */
  resolve(path: string): string {
    return join(dirname(this.#source.file), path);
  }

  /** The file's own steps, not validated. `parse` reports any that are malformed. */
  get steps(): readonly Json[] {
    const steps = this.root.json instanceof Map && this.root.json.get("steps");
    return Array.isArray(steps) ? steps : [];
  }

  /** The paths of its `externalSteps`. */
  includes(): string[] {
    return this.steps.flatMap((step) => {
      const path = step instanceof Map && step.get("path");
      return typeof path === "string" ? [this.resolve(path)] : [];
    });
  }

  parse(dialect: ChainKind, chain: ChainKind, files: Files): ScenarioFile {
    const key = `${dialect} on ${chain}`;
    const known = this.#parsed.get(key);
    if (known && [...known.uses].every((content) => files.isCurrent(content))) return known.scenario;
    const uses = new Set<FileContent>();
    const readFile = (path: string, artifact: boolean): string => {
      const content = files.read(this.resolve(path), path, MAX_FILE_BYTES);
      uses.add(content);
      // Klever's runner finds the code in an artifact that is named with `file:` too.
      const holdsCode = artifact || (chain === "klever" && path.endsWith(".kleversc.json"));
      return holdsCode ? codeOf(content, path) : content.bytes.toString("hex");
    };
    const root = dialect === chain ? this.root : this.#translated();
    const scenario = parseScenario(root, new Values({ chain, readFile }, dialect === "klever"));
    this.#parsed.set(key, { scenario, uses });
    return scenario;
  }

  #translated(): Field {
    try {
      return new Field(fromPlain(translateToKlever(toPlain(this.root.json))), this.#source);
    } catch (error) {
      if (!(error instanceof UntranslatableError)) throw error;
      const place = { file: this.#source.file, line: this.#source.lineOf(error.path) };
      throw new ScenarioStop("unsupported", place, error.reason);
    }
  }
}

function readText(file: string, bytes: Uint8Array): string {
  try {
    return decodeFileText(bytes, "the file");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const line = Number(/^the file:(\d+)/.exec(error.message)?.[1] ?? 1);
    throw new ScenarioStop("invalid", { file, line }, error.message.replace(/^the file:\d+/, "this line"));
  }
}

function readRoot(source: Source): Json {
  try {
    return readJson(source.text);
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) throw error;
    const place = { file: source.file, line: source.lineAt(error.offset) };
    throw new ScenarioStop("invalid", place, error.message);
  }
}
