import type { Command } from "commander";
import { describeProgram } from "../../cli/program.ts";
import { hostIn } from "../support/command.ts";
import { ROOT } from "../support/paths.ts";

/** The whole command, with actions that do nothing. `print` gets its help and its complaints. */
export function idleProgram(print: (text: string) => void = (): void => {}): Promise<Command> {
  return describeProgram(hostIn(ROOT, print));
}

export function descendants(command: Command): Command[] {
  return command.commands.flatMap((each) => [each, ...descendants(each)]);
}
