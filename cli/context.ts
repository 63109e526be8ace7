import type { Command } from "commander";
import type { ChainKind } from "../interactors/values.ts";
import type { Host } from "./host.ts";

/** Options that every command takes, before or after its name. */
export interface GlobalOptions {
  readonly network?: string;
  readonly chain?: ChainKind;
  readonly wallet?: string;
  readonly walletIndex?: string;
  readonly passwordFile?: string;
  readonly guardian?: string;
  readonly relayer?: string;
  readonly unsigned?: string;
  readonly api?: string;
  readonly timeout?: string;
  readonly maxFee?: string;
  readonly dryRun?: boolean;
  readonly yes?: boolean;
  readonly json?: boolean;
  readonly csv?: boolean;
}

export interface Context {
  readonly host: Host;
  readonly options: GlobalOptions;
  readonly invocation: Invocation;
}

export interface Invocation {
  /** What followed `commonwheel`. */
  readonly words: readonly string[];
  /** The command with its own arguments and options, in whatever order they came. It distinguishes a retry from a new payment. */
  readonly intent: string;
}

/** A command's output, as text, JSON and CSV. It is printed once the work is saved. */
export interface Report {
  readonly text: readonly string[];
  /** Integers in it are printed as decimal strings, and bytes as hex. */
  readonly json: unknown;
  /** A header row and the rest, for a command that takes `--csv`. */
  readonly csv?: readonly (readonly string[])[];
  /** Zero unless set. */
  readonly exitCode?: number;
  /** Runs after the output has been printed. */
  afterPrinting?(): Promise<void>;
}

/** Runs a command's work and prints its report. */
export type Perform = (work: (context: Context) => Promise<Report>) => Promise<void>;

/** Runs another command line, and returns its report without printing it. */
export type Evaluate = (words: readonly string[]) => Promise<Report>;

/** What each file in `commands/` exports: it fills in the command that bears its name. */
export type Define = (command: Command, perform: Perform, evaluate: Evaluate) => void;

/** Text for `addHelpText("after", …)`. Each example is what follows `commonwheel`. */
export function examples(...commands: readonly string[]): string {
  const lines = commands.map((command) => `  commonwheel ${command}`);
  return `\n${commands.length > 1 ? "Examples" : "Example"}:\n${lines.join("\n")}`;
}
