import { Readable } from "node:stream";
import type { Host } from "../../cli/host.ts";
import { run } from "../../cli/program.ts";
import { Failure } from "./failure.ts";

/** What the command needs to run in this process, with no input and no environment. */
export function hostIn(cwd: string, write: (text: string) => unknown = () => {}): Host {
  return {
    cwd,
    env: {},
    stdin: Readable.from([]),
    stdout: { write },
    stderr: { write },
    onInterrupt: () => () => {},
  };
}

/** Runs the command in this process, and returns what it printed. It must end with `status`. */
export async function runCommand(
  cwd: string,
  words: readonly string[],
  status = 0,
): Promise<{ stdout: string; stderr: string }> {
  let stdout = "";
  let stderr = "";
  const host = hostIn(cwd, (text) => (stderr += text));
  const ended = await run(words, { ...host, stdout: { write: (text) => (stdout += text) } });
  if (ended !== status) {
    throw new Failure(`\`${words.join(" ")}\` ended with ${ended}, not ${status}:\n${stdout}${stderr}`);
  }
  return { stdout, stderr };
}
