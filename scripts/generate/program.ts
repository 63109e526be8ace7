import { Readable } from "node:stream";
import type { Command } from "commander";
import { describeProgram } from "../../interactors/cli/program.ts";
import { ROOT } from "../support/paths.ts";

/** The whole command, with actions that do nothing. `print` gets its help and its complaints. */
export function idleProgram(print: (text: string) => void = (): void => {}): Promise<Command> {
  const output = { write: print };
  return describeProgram({
    cwd: ROOT,
    env: {},
    stdin: Readable.from([]),
    stdout: output,
    stderr: output,
    onInterrupt: () => () => {},
  });
}

export function descendants(command: Command): Command[] {
  return command.commands.flatMap((each) => [each, ...descendants(each)]);
}
