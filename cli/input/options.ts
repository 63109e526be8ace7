// Options that several commands share, in the form that `option` takes, and how their values are read.

import type { WaitOptions } from "../../interactors/chains.ts";
import { InputError, labelled, parseDuration } from "../../interactors/values.ts";
import type { GlobalOptions } from "../context.ts";

export const CONTRACT_OPTION = [
  "--contract <name>",
  "a saved name or an address; `contracts use` changes the default (default: the newest deployed here)",
] as const;
export const NAME_OPTION = ["--name <name>", "what to save it as, for --contract"] as const;
export const UPGRADEABLE_OPTION = [
  "--upgradeable",
  "let the owner replace the code, and so take the money",
] as const;
export const DEPLOY_OPTIONS = [NAME_OPTION, UPGRADEABLE_OPTION] as const;
export const ABI_OPTION = ["--abi <file>", "an .abi.json, .mxsc.json or .kleversc.json file"] as const;
export const ARGS_ARGUMENT = [
  "[arg...]",
  "JSON for a struct, list, tuple, option or enum with fields; bytes as text or 0x hex; with no ABI, all in 0x hex",
] as const;

export const WHEN = "a date, a date and time (UTC unless it has a zone) or a distance from now";

export interface DeployFlags {
  readonly name?: string;
  readonly upgradeable?: boolean;
}

export interface ContractFlag {
  readonly contract?: string;
}

/** The value of a flag that may be left out. Errors start with `flag`. */
export function optional<Value>(
  flag: string,
  text: string | undefined,
  parse: (text: string) => Value,
): Value | undefined {
  return text === undefined ? undefined : labelled(flag, () => parse(text));
}

/** For a command that changes something without a transaction, and so would do it in spite of `--dry-run`. */
export function refuseDryRun({ dryRun }: GlobalOptions, command: string): void {
  if (dryRun)
    throw new InputError(`${command} has no --dry-run: that is for commands that send a transaction`);
}

export function waitOptions(timeout: string | undefined): WaitOptions {
  return timeout === undefined
    ? {}
    : { timeoutMs: Number(labelled("--timeout", () => parseDuration(timeout))) };
}
