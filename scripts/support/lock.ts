import { mkdirSync } from "node:fs";
import { lock } from "proper-lockfile";

/** Runs `work` while no other process works in `folder`. It waits up to an hour for its turn. */
export async function withLock<T>(folder: string, work: () => Promise<T>): Promise<T> {
  mkdirSync(folder, { recursive: true });
  const release = await lock(folder, {
    stale: 60_000,
    retries: { retries: 3600, factor: 1, minTimeout: 1000 },
  });
  try {
    return await work();
  } finally {
    await release();
  }
}
