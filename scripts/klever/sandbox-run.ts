import { findScenarios, runScenario } from "../../scenario-runner/index.ts";
import { failOn } from "../support/failure.ts";

/** Fails unless every scenario in `folder` that applies to Klever passes on its sandbox. */
export async function passOnKleverSandbox(folder: string): Promise<void> {
  const options = { cwd: folder, chain: "klever" } as const;
  const problems: string[] = [];
  for (const file of findScenarios(["."], options).files) {
    const { status, message } = await runScenario(file, options);
    if (status !== "passed") problems.push(message);
  }
  failOn(problems, "These do not pass on the Klever sandbox", "See docs/two-chains.md.");
}
