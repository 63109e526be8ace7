import { runCommand } from "../../../scripts/support/command.ts";

/** Runs a command, which must end with `status`. Words in `more` may have spaces in them. */
export type Command = (
  line: string,
  options?: { readonly more?: readonly string[]; readonly status?: number },
) => Promise<void>;

export function commandIn(cwd: string, ...always: readonly string[]): Command {
  return async (line, { more = [], status = 0 } = {}) => {
    await runCommand(cwd, [...line.split(" "), ...more, ...always], status);
  };
}
