import { readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { Failure } from "../support/failure.ts";
import { ROOT } from "../support/paths.ts";
import type { Mutant } from "./mutants.ts";

export const ALLOWED_SURVIVORS_FILE = "scripts/mutate/allowed-survivors.json";

/** Mutants of one file that no scenario can kill, and the reason. */
export interface AllowedSurvivors {
  readonly file: string;
  /** The `name` of each mutant. */
  readonly mutants: readonly string[];
  /** An `equivalent` mutant behaves like the original. For `tested-elsewhere`, `reason` names a test on another engine. */
  readonly kind: "equivalent" | "tested-elsewhere";
  readonly reason: string;
}

const SCHEMA = z.array(
  z.strictObject({
    file: z.string(),
    mutants: z.array(z.string()).min(1),
    kind: z.enum(["equivalent", "tested-elsewhere"]),
    reason: z.string().min(1),
  }),
);

export function readAllowedSurvivors(): AllowedSurvivors[] {
  const text = readFileSync(join(ROOT, ALLOWED_SURVIVORS_FILE), "utf8");
  const { data, error } = SCHEMA.safeParse(JSON.parse(text));
  if (error) throw new Failure(`${ALLOWED_SURVIVORS_FILE} is invalid:\n${z.prettifyError(error)}`);
  return data;
}

export function isAllowed({ file, name }: Mutant, allowed: readonly AllowedSurvivors[]): boolean {
  return allowed.some((entry) => entry.file === file && entry.mutants.includes(name));
}

/** The file and name of each allowed survivor that is not among `mutants`. */
export function staleEntries(allowed: readonly AllowedSurvivors[], mutants: readonly Mutant[]): string[] {
  return allowed.flatMap(({ file, mutants: names }) =>
    names
      .filter((name) => !mutants.some((mutant) => mutant.file === file && mutant.name === name))
      .map((name) => `${file}  ${name}`),
  );
}
