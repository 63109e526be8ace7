import { mkdirSync, rmdirSync } from "node:fs";
import { basename, dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { lock } from "proper-lockfile";
import { errorCode, fileProblem } from "../../interactors/files.ts";
import { CommonwheelError, InputError } from "../../interactors/values.ts";

/** A holder renews its lock as it runs. One that was killed loses it after this long. */
const STALE_MS = 10_000;
const PATIENCE_MS = 60_000;

/** Runs `work` while no other command uses `path`, a file or folder in `.commonwheel/` that need not exist. */
export async function withLock<T>(path: string, work: () => Promise<T>): Promise<T> {
  const release = await takeLock(path);
  try {
    return await work();
  } finally {
    await release();
  }
}

/** Resolves to the function that releases the lock. */
export async function takeLock(path: string): Promise<() => Promise<void>> {
  const release = await acquire(path);
  return async () => {
    await release();
    removeIfEmpty(dirname(path));
  };
}

async function acquire(path: string): Promise<() => Promise<void>> {
  const start = Date.now();
  while (Date.now() - start < PATIENCE_MS) {
    try {
      mkdirSync(dirname(path), { recursive: true });
      return await lock(path, { realpath: false, stale: STALE_MS });
    } catch (error) {
      // ENOENT: another command has just removed the empty parent.
      const code = errorCode(error);
      if (code !== "ELOCKED" && code !== "ENOENT") {
        const inTheWay = code === "EEXIST" || code === "ENOTDIR";
        const reason = inTheWay ? "a file is in the folder's place" : fileProblem(error);
        throw new InputError(`cannot write in ${dirname(path)}: ${reason}`, { cause: error });
      }
      await sleep(10 + Math.random() * 40);
    }
  }
  throw new CommonwheelError(
    `another command has been using ${path} for a minute: try again when it has ended`,
  );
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
