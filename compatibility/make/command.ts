import { run } from "../../interactors/cli/program.ts";
import { Failure } from "../../scripts/support/failure.ts";
import { hostIn } from "../../scripts/support/host.ts";

/** Runs a command, which must end with `status`. Words in `more` may have spaces in them. */
export type Command = (
  line: string,
  options?: { readonly more?: readonly string[]; readonly status?: number },
) => Promise<void>;

export function commandIn(cwd: string, ...always: readonly string[]): Command {
  return async (line, { more = [], status = 0 } = {}) => {
    const printed: string[] = [];
    const ended = await run(
      [...line.split(" "), ...more, ...always],
      hostIn(cwd, (text) => printed.push(text)),
    );
    if (ended !== status)
      throw new Failure(`\`${line}\` ended with ${ended}, not ${status}:\n${printed.join("")}`);
  };
}
