import { mkdirSync, rmdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { lock } from "proper-lockfile";
import { CommonwheelError } from "../../values/errors.ts";
import { errorCode } from "../input-file.ts";

/** A holder renews its lock as it runs. One that was killed loses it after this long. */
const STALE_MS = 10_000;
const PATIENCE_MS = 60_000;

/** Runs `work` on a network's folder in `.commonwheel/` while no other command does. */
export async function withNetworkFolder<T>(
  cwd: string,
  network: string,
  work: (folder: string) => Promise<T>,
): Promise<T> {
  const folder = join(cwd, ".commonwheel", network);
  const release = await acquire(folder);
  try {
    return await work(folder);
  } finally {
    await release();
    removeIfEmpty(dirname(folder));
  }
}

async function acquire(folder: string): Promise<() => Promise<void>> {
  const start = Date.now();
  while (Date.now() - start < PATIENCE_MS) {
    try {
      mkdirSync(dirname(folder), { recursive: true });
      return await lock(folder, { realpath: false, stale: STALE_MS });
    } catch (error) {
      // ENOENT: another command has just removed the empty parent.
      if (errorCode(error) !== "ELOCKED" && errorCode(error) !== "ENOENT") throw error;
      await sleep(10 + Math.random() * 40);
    }
  }
  throw new CommonwheelError(
    `another command has been using ${folder} for a minute: try again when it has ended`,
  );
}

/** A command that saved nothing leaves nothing behind. */
function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It holds something.
  }
}
