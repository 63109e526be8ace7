import { mkdirSync, rmdirSync, statSync } from "node:fs";
import { basename, dirname, relative } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { lock } from "proper-lockfile";
import { errorCode, fileProblem } from "../../interactors/files.ts";
import { CommonwheelError, InputError } from "../../interactors/values.ts";
import type { Host } from "../host.ts";
import { printLines } from "../output/print.ts";

/** A holder renews its lock as it runs. One that was killed loses it after this long. */
const STALE_MS = 10_000;
const RENEW_MS = 1000;
const PATIENCE_MS = 60_000;

/** Runs `work` while no other command uses `path`, a file or folder in `.commonwheel/` that need not exist. */
export async function withLock<T>(host: Host, path: string, work: () => Promise<T>): Promise<T> {
  const release = await takeLock(host, path);
  try {
    return await work();
  } finally {
    await release();
  }
}

/** Resolves to the function that releases the lock. */
export async function takeLock(host: Host, path: string): Promise<() => Promise<void>> {
  const release = await acquire(host, path);
  return async () => {
    await release();
    removeIfEmpty(dirname(path));
  };
}

async function acquire(host: Host, path: string): Promise<() => Promise<void>> {
  const start = Date.now();
  let explained = false;
  while (Date.now() - start < PATIENCE_MS) {
    try {
      mkdirSync(dirname(path), { recursive: true });
      return await lock(path, { realpath: false, stale: STALE_MS, update: RENEW_MS });
    } catch (error) {
      // ENOENT: another command has just removed the empty parent.
      const code = errorCode(error);
      if (code !== "ELOCKED" && code !== "ENOENT") {
        const inTheWay = code === "EEXIST" || code === "ENOTDIR";
        const reason = inTheWay ? "a file is in the folder's place" : fileProblem(error);
        throw new InputError(`cannot write in ${dirname(path)}: ${reason}`, { cause: error });
      }
      if (!explained && isWorthExplaining(host, path, Date.now() - start)) {
        printLines(host.stderr, [
          `Waiting for another command that is using ${relative(host.cwd, path)}. If that one was killed, this takes up to ten seconds.`,
        ]);
        explained = true;
      }
      await sleep(10 + Math.random() * 40);
    }
  }
  throw new CommonwheelError(
    `another command has been using ${path} for a minute: try again when it has ended`,
  );
}

/** Scripts that run commands side by side are not told about a short wait for a holder that is still running. */
function isWorthExplaining({ stderr }: Host, path: string, waitedMs: number): boolean {
  const renewedAt = statSync(`${path}.lock`, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
  return Date.now() - renewedAt > 3 * RENEW_MS || waitedMs > (stderr.isTTY ? RENEW_MS : STALE_MS);
}

/** A command that saved nothing leaves nothing behind. */
function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
    if (basename(folder) !== ".commonwheel") removeIfEmpty(dirname(folder));
  } catch {
    // It holds something.
  }
}
