import { once } from "node:events";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { packageRoot } from "../../../engines/package-root.ts";
import type { RunOptions } from "../../../scenario-runner/index.ts";
import { drain, type Finished, type Queue, type TimedResult } from "./queue.ts";

/** A worker must warm up a sandbox of its own, and until then V8's compiler uses the second core. Shorter runs gain nothing. */
const WORKERS_AFTER_MS = 3000;
/** Each thread holds a whole scenario in memory. */
const MOST_THREADS = 4;

/** Runs scenarios, on several threads if that pays, and yields their results in the order of `files`. */
export async function* runInOrder(
  files: readonly string[],
  options: RunOptions,
  { afterMs = WORKERS_AFTER_MS, threads = Math.min(availableParallelism(), MOST_THREADS) } = {},
): AsyncGenerator<TimedResult> {
  const queue: Queue = { files, options, taken: new Int32Array(new SharedArrayBuffer(4)) };
  const waiting = new Map<number, TimedResult>();
  const keep = ({ index, result }: Finished): void => void waiting.set(index, result);
  let next = 0;
  function* ready(): Generator<TimedResult> {
    for (let result = waiting.get(next); result; result = waiting.get(++next)) yield result;
  }

  const start = performance.now();
  let workers: Workers | undefined;
  try {
    for await (const finished of drain(queue)) {
      keep(finished);
      // This thread takes the next file itself. A callback cannot be passed to a worker.
      const wanted = options.onRead ? 0 : Math.min(threads - 1, files.length - finished.index - 2);
      if (!workers && wanted > 0 && performance.now() - start >= afterMs)
        workers = await startWorkers(wanted, queue, keep);
      if (workers) await nextTurn();
      yield* ready();
    }
    if (next < files.length) await workers?.ended;
    yield* ready();
  } finally {
    await workers?.stop();
  }
}

interface Workers {
  /** Rejects if a worker crashes. */
  readonly ended: Promise<unknown>;
  stop(): Promise<unknown>;
}

async function startWorkers(
  count: number,
  queue: Queue,
  keep: (finished: Finished) => void,
): Promise<Workers> {
  const { Worker } = await import("node:worker_threads");
  const script = join(packageRoot(), "dist/bin/scenario-worker.cjs");
  // About the main thread's stack, so that a contract's recursion ends the same way on either.
  const settings = { workerData: queue, resourceLimits: { stackSizeMb: 1.2 } };
  const workers = Array.from({ length: count }, () => new Worker(script, settings).on("message", keep));
  const ended = Promise.all(workers.map((worker) => once(worker, "exit")));
  // A crash is reported when `ended` is awaited.
  ended.catch(() => {});
  return { ended, stop: () => Promise.all(workers.map((worker) => worker.terminate())) };
}
