import { type StdioOptions, spawn } from "node:child_process";
import { basename } from "node:path";
import type { Environment } from "../../engines/cache.ts";
import { Failure } from "./failure.ts";
import { ROOT } from "./paths.ts";

export interface RunOptions {
  /** The checkout, unless given. */
  readonly cwd?: string;
  /** Added to this process's environment. `undefined` removes a variable. */
  readonly env?: Environment;
}

/** Runs a program on this terminal, and fails if it does. */
export async function run(program: string, args: readonly string[], options: RunOptions = {}): Promise<void> {
  await start(program, args, options, "inherit");
}

/** Returns a program's standard output. If it fails, all that it printed is in the error. */
export function capture(program: string, args: readonly string[], options: RunOptions = {}): Promise<string> {
  return start(program, args, options, ["ignore", "pipe", "pipe"]);
}

export function succeeds(
  program: string,
  args: readonly string[],
  options: RunOptions = {},
): Promise<boolean> {
  return capture(program, args, options).then(
    () => true,
    () => false,
  );
}

function start(
  program: string,
  args: readonly string[],
  { cwd = ROOT, env }: RunOptions,
  stdio: StdioOptions,
): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd, env: { ...process.env, ...env }, stdio });
    let output = "";
    let errors = "";
    child.stdout?.setEncoding("utf8").on("data", (text: string) => {
      output += text;
    });
    child.stderr?.setEncoding("utf8").on("data", (text: string) => {
      errors += text;
    });
    child.on("error", (error: NodeJS.ErrnoException) => {
      const reason = error.code === "ENOENT" ? "it is not installed, or not on the PATH" : error.message;
      reject(new Failure(`Cannot start \`${program}\`: ${reason}.`));
    });
    child.on("close", (status, signal) => {
      if (status === 0) return resolve(output.trim());
      const command = [basename(program), ...args].join(" ");
      const ending = signal ? `was ended by ${signal}` : `failed with status ${status}`;
      reject(new Failure(`\`${command}\` ${ending} in ${cwd}.\n${output}${errors}`.trim()));
    });
  });
}
