import type { StaleArtifactError } from "../interactors/contracts/stale-artifacts.ts";

/** The result of running one scenario file. */
export interface ScenarioResult {
  file: string;
  /** "unsupported" means that the engine cannot tell whether the scenario passes. */
  status: "passed" | "failed" | "unsupported";
  /** Empty if the scenario passed. Otherwise it gives the file, line and step, and what went wrong there. */
  message: string;
  /** The file could not be read or parsed, so no step was run. */
  invalid?: boolean;
  /**
   * No step was run, because a contract in the scenario needs a rebuild.
   * @internal
   */
  stale?: StaleArtifactError["target"];
  /** True if the scenario has a check on gas that `ignoreGas` skipped. */
  gasIgnored?: boolean;
  /** The lines printed by `dumpState` steps and by the `trace` option. */
  output?: string[];
  /**
   * If gas was asked for: each step that ran a contract, except for a query that failed.
   * @internal
   */
  gas?: GasUse[];
}

/** What one step cost in the VM. A network adds its charges for the transaction and its data. */
export interface GasUse extends Location {
  /** The step's id, or its kind if it has none. */
  step: string;
  kind: "scDeploy" | "scCall" | "scQuery";
  /** In the scenario's notation. For a deploy it is the new contract, or empty if the deploy failed. */
  receiver: string;
  /** `init` for a deploy. */
  function: string;
  /** A call that fails uses its whole limit. */
  used: bigint;
  succeeded: boolean;
  /** Undefined for a contract that another contract deployed. */
  code: Code | undefined;
  schedule: string;
}

export interface Code {
  /** The code's file name or, for inline code, the start of its hash. */
  readonly name: string;
  readonly bytes: number;
}

/** What the VM answered for one step, for comparing engines. Bytes are in hex. */
export interface StepOutcome {
  /** Its index, with external steps flattened. */
  readonly step: number;
  readonly status: number;
  readonly message: string;
  readonly results: readonly string[];
  readonly logs: readonly { address: string; identifier: string; topics: string[]; data: string[] }[];
  readonly gasLeft: bigint;
  readonly refund: bigint;
}

/** A place in a file, whose path is as it should be shown. */
export interface Location {
  file: string;
  line?: number | undefined;
}

export interface Failure extends Location {
  /** The step's id, or its kind if it has none. */
  step?: string | undefined;
  /** What was checked, or what is wrong. */
  subject: string;
  expected?: string | undefined;
  found?: string | undefined;
  notes?: readonly string[] | undefined;
  /** The `externalSteps` steps that led to the file, innermost first. */
  includedFrom?: readonly Location[] | undefined;
}

export function staleResult(file: string, { message, target }: StaleArtifactError): ScenarioResult {
  return { file, status: "failed", message, stale: target };
}

export function formatFailure(failure: Failure): string {
  const { step, subject, expected, found, notes = [], includedFrom = [] } = failure;
  return [
    step === undefined ? formatLocation(failure) : `${formatLocation(failure)}  step "${step}"`,
    `  ${subject}`,
    ...(expected === undefined ? [] : [`    expected  ${expected}`]),
    ...(found === undefined ? [] : [`    found     ${found}`]),
    ...notes.map((note) => `  ${note}`),
    ...includedFrom.map((location) => `  included from ${formatLocation(location)}`),
  ]
    .map(printable)
    .join("\n");
}

/** Scenarios and contracts control this text, so it must not pass control characters to the terminal. */
export function printable(line: string): string {
  return line.replace(
    /[\p{Cc}\p{Bidi_Control}]/gu,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function formatLocation({ file, line }: Location): string {
  return line === undefined ? file : `${file}:${line}`;
}
