import { type RunOptions, runScenario, type ScenarioResult } from "../../../scenario-runner/index.ts";

export type TimedResult = ScenarioResult & { readonly seconds: number };

/** Scenarios that several threads take in turn. */
export interface Queue {
  readonly files: readonly string[];
  readonly options: RunOptions;
  /** One number in shared memory: how many of the files have been taken. */
  readonly taken: Int32Array;
}

export interface Finished {
  readonly index: number;
  readonly result: TimedResult;
}

/** Runs files from the queue until none is left. */
export async function* drain({ files, options, taken }: Queue): AsyncGenerator<Finished> {
  for (;;) {
    const index = Atomics.add(taken, 0, 1);
    const file = files[index];
    if (file === undefined) return;
    const start = performance.now();
    const result = await runScenario(file, options);
    yield { index, result: { ...result, seconds: (performance.now() - start) / 1000 } };
  }
}
