import { CommonwheelError } from "../../interactors/values/errors.ts";
import { Failure } from "./failure.ts";

export interface Step {
  readonly name: string;
  /** Throws to fail. Text that it returns qualifies its success in the summary. */
  readonly run: () => Promise<unknown>;
}

/** Runs every step, even after one fails, so that one run shows all faults. Returns the exit status. */
export async function runSteps(
  steps: readonly Step[],
  print: (line: string) => void = console.log,
): Promise<number> {
  const summary: string[] = [];
  let failed = 0;
  for (const step of steps) {
    print(`\n== ${step.name}`);
    const started = performance.now();
    let verdict = "ok";
    let note: unknown;
    try {
      note = await step.run();
    } catch (error) {
      print(describe(error));
      verdict = "FAILED";
      failed += 1;
    }
    const seconds = ((performance.now() - started) / 1000).toFixed(1);
    const suffix = typeof note === "string" ? `: ${note}` : "";
    summary.push(`${verdict.padEnd(6)} ${seconds.padStart(6)} s  ${step.name}${suffix}`);
  }
  print(["", ...summary, `${steps.length - failed} passed, ${failed} failed`].join("\n"));
  return failed === 0 ? 0 : 1;
}

/** Runs a script that has only one thing to do. Returns the exit status. */
export async function runScript(script: () => Promise<void>): Promise<number> {
  try {
    await script();
    return 0;
  } catch (error) {
    console.error(describe(error));
    return 1;
  }
}

function describe(error: unknown): string {
  if (error instanceof Failure || error instanceof CommonwheelError) return `error: ${error.message}`;
  return error instanceof Error && error.stack ? error.stack : String(error);
}
