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
  /** What was typed, with the defaults from the environment and from `commonwheel.json`. */
  readonly options: GlobalOptions;
  /** Only what was typed, including the command's own `--contract`. */
  readonly typed: GlobalOptions & { readonly contract?: string | readonly string[] };
  /** The folder that holds `.commonwheel/`. */
  readonly root: string;
  readonly invocation: Invocation;
}

export interface Invocation {
  /** What followed `commonwheel`. */
  readonly words: readonly string[];
  /** The top-level command, such as `hub`. */
  readonly group?: string;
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
  /** Says what the command has changed, for when the output cannot be written. */
  readonly done?: string;
  /** Runs after the output has been printed. If `delivered` is false, it could not be written. */
  afterPrinting?(delivered: boolean): Promise<void>;
}

/** Runs a command's work and prints its report. */
export type Perform = (work: (context: Context) => Promise<Report>) => Promise<void>;

/** For the few commands that work with other commands. */
export interface Program {
  /** Runs another command line, and returns its report without printing it. */
  evaluate(words: readonly string[]): Promise<Report>;
  /** The whole command tree. */
  describe(): Promise<Command>;
}

/** What each file in `commands/` exports: it fills in the command that bears its name. */
export type Define = (command: Command, perform: Perform, program: Program) => void;

/** Text for `addHelpText("after", …)`. Each example is what follows `commonwheel`. */
export function examples(...commands: readonly string[]): string {
  const lines = commands.map((command) => `  commonwheel ${command}`);
  return `\n${commands.length > 1 ? "Examples" : "Example"}:\n${lines.join("\n")}`;
}
