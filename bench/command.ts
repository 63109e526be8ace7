import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../scripts/support/paths.ts";
import { type TimedProcess, timeProcess } from "./timing.ts";

export const BIN: string = join(ROOT, "dist/bin/commonwheel.cjs");

/** Runs the built CLI. `line` is split into arguments at its spaces. */
export function commonwheel(line: string, cwd?: string): Promise<TimedProcess> {
  return timeProcess(process.execPath, [BIN, ...line.split(" ")], cwd);
}

export async function inTemporaryFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "commonwheel-bench-")));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
