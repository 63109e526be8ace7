// The entry point of a worker thread that parallel.ts starts.
import { parentPort, workerData } from "node:worker_threads";
import { drain } from "./queue.ts";

async function work(): Promise<void> {
  for await (const finished of drain(workerData)) parentPort?.postMessage(finished);
}

void work();
