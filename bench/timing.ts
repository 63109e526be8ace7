import { spawn } from "node:child_process";
import { Failure } from "../scripts/support/failure.ts";
import type { Figure } from "./figure.ts";

/** With this variable, Node reads certificates at every start, which would flatter each ratio to `node -e 0`. */
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

interface Timed {
  /** Wall time. */
  readonly milliseconds: number;
}

export interface TimedProcess extends Timed {
  readonly stdout: string;
  readonly stderr: string;
}

/** Times a whole process, from its start to its end. It is an error unless the exit status is 0. */
export function timeProcess(command: string, args: readonly string[], cwd?: string): Promise<TimedProcess> {
  return new Promise((resolve, reject) => {
    const output = { stdout: "", stderr: "" };
    const start = performance.now();
    const child = spawn(command, args, { cwd, env: ENVIRONMENT, stdio: ["ignore", "pipe", "pipe"] });
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream].setEncoding("utf8").on("data", (text: string) => {
        output[stream] += text;
      });
    }
    child.on("error", reject).on("close", (status, signal) => {
      if (status === 0) return resolve({ milliseconds: performance.now() - start, ...output });
      const ending = `${[command, ...args].join(" ")} ended with ${signal ?? `status ${status}`}.`;
      reject(new Failure(`${ending}\n${output.stdout}${output.stderr}`.trimEnd()));
    });
  });
}

/** Returns each task's median time in milliseconds. Runs are interleaved, so machine load affects all tasks alike. */
export async function medians<const Tasks extends readonly (() => Promise<Timed>)[]>(
  runs: number,
  ...tasks: Tasks
): Promise<{ [Index in keyof Tasks]: number }> {
  const trials = tasks.map((task) => ({ task, times: [] as number[] }));
  for (let run = 0; run < runs; run++) {
    for (const { task, times } of trials) times.push((await task()).milliseconds);
  }
  return trials.map(({ times }) => median(times)) as { [Index in keyof Tasks]: number };
}

function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1);
  return middle.reduce((sum, value) => sum + value, 0) / middle.length;
}

export function bareNode(): Promise<TimedProcess> {
  return timeProcess(process.execPath, ["-e", "0"]);
}

/** A time beside another. `most` is the highest ratio that meets the target, if there is one. */
export function compared(
  what: string,
  time: number,
  other: string,
  otherTime: number,
  most?: number,
): Figure {
  return {
    what,
    measured: `${time.toFixed(0)} ms`,
    comparison: `${other}: ${otherTime.toFixed(0)} ms (${(time / otherTime).toFixed(2)}×)`,
    ...(most && { target: { text: `at most ${most}×`, met: time <= most * otherTime } }),
  };
}
