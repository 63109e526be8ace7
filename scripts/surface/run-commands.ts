import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isRecord } from "../../interactors/values/json.ts";
import { runCommand } from "../support/command.ts";
import { ARTIFACTS } from "../support/paths.ts";
import { COMMAND_SEQUENCE, type Step } from "./command-sequence.ts";

const CODE = join(ARTIFACTS, "multiversx", "crowdfunding.mxsc.json");

export interface Printed extends Step {
  readonly json: unknown;
  /** Only for list commands. */
  readonly csv: string | undefined;
  readonly csvStderr: string | undefined;
}

/** Runs every command in a fresh sandbox, and returns the JSON and CSV output of each. */
export async function runAllCommands(): Promise<Printed[]> {
  const cwd = mkdtempSync(join(tmpdir(), "commonwheel-tour-"));
  const printed: Printed[] = [];
  let hash = "";
  try {
    const plan = { upfront: "20%", milestones: [{ title: "Built", share: "80%", within: "30d" }] };
    writeFileSync(join(cwd, "plan.json"), JSON.stringify(plan));
    for (const step of COMMAND_SEQUENCE) {
      const words = step.words.map((word) => (word === "{hash}" ? hash : word === "{code}" ? CODE : word));
      const json: unknown = JSON.parse((await runCommand(cwd, [...words, "--json"])).stdout);
      const csv = step.role === "lists" ? await runCommand(cwd, [...words, "--csv"]) : undefined;
      if (isRecord(json) && typeof json.hash === "string") hash = json.hash;
      printed.push({ ...step, json, csv: csv?.stdout, csvStderr: csv?.stderr });
    }
    return printed;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
