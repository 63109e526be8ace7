import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../../interactors/cli/program.ts";
import { isRecord } from "../../interactors/values/json.ts";
import { Failure } from "../support/failure.ts";
import { hostIn } from "../support/host.ts";
import { ARTIFACTS } from "../support/paths.ts";
import { STORY, type Step } from "./story.ts";

const CODE = join(ARTIFACTS, "multiversx", "crowdfunding.mxsc.json");

export interface Printed extends Step {
  readonly json: unknown;
  /** Of a list. */
  readonly csv: string | undefined;
}

/** Runs the story in a fresh sandbox, and returns what each step printed for programs. */
export async function tour(): Promise<Printed[]> {
  const cwd = mkdtempSync(join(tmpdir(), "commonwheel-tour-"));
  const printed: Printed[] = [];
  let hash = "";
  try {
    for (const step of STORY) {
      const words = step.words.map((word) => (word === "{hash}" ? hash : word === "{code}" ? CODE : word));
      const json: unknown = JSON.parse(await outputOf(cwd, [...words, "--json"]));
      const csv = step.role === "lists" ? await outputOf(cwd, [...words, "--csv"]) : undefined;
      if (isRecord(json) && typeof json.hash === "string") hash = json.hash;
      printed.push({ ...step, json, csv });
    }
    return printed;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

async function outputOf(cwd: string, words: string[]): Promise<string> {
  const output: string[] = [];
  const errors: string[] = [];
  const host = hostIn(cwd, (text) => errors.push(text));
  const status = await run(words, { ...host, stdout: { write: (text) => output.push(text) } });
  if (status !== 0) throw new Failure(`\`${words.join(" ")}\` ended with ${status}:\n${errors.join("")}`);
  return output.join("");
}
