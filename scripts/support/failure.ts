/** An outcome that its message explains in full, so that no stack trace is shown. */
export class Failure extends Error {
  override readonly name = "Failure";
}

/** Fails with every problem, and what to do about them, unless there is none. */
export function failOn(problems: readonly string[], heading: string, advice: string): void {
  if (problems.length === 0) return;
  throw new Failure([`${heading}:`, ...problems.map((problem) => `  ${problem}`), advice].join("\n"));
}
