import { readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { Failure } from "../support/failure.ts";
import { ROOT } from "../support/paths.ts";
import type { Mutant } from "./mutants.ts";

export const EXCUSES_FILE = "scripts/mutate/excuses.json";

/** Why no scenario can see some changes to one file. */
export interface Excuse {
  readonly file: string;
  /** Each is the `change` of a mutant. */
  readonly changes: readonly string[];
  /** The change makes no difference to any caller, or only on another engine, whose test `reason` names. */
  readonly kind: "equivalent" | "elsewhere";
  readonly reason: string;
}

const EXCUSES = z.array(
  z.strictObject({
    file: z.string(),
    changes: z.array(z.string()).min(1),
    kind: z.enum(["equivalent", "elsewhere"]),
    reason: z.string().min(1),
  }),
);

export function readExcuses(): Excuse[] {
  const { data, error } = EXCUSES.safeParse(JSON.parse(readFileSync(join(ROOT, EXCUSES_FILE), "utf8")));
  if (error) throw new Failure(`${EXCUSES_FILE} is not a list of excuses:\n${z.prettifyError(error)}`);
  return data;
}

export function isExcused({ file, change }: Mutant, excuses: readonly Excuse[]): boolean {
  return excuses.some((excuse) => excuse.file === file && excuse.changes.includes(change));
}

/** The excused changes that none of `mutants` makes, each with its file. */
export function staleExcuses(excuses: readonly Excuse[], mutants: readonly Mutant[]): string[] {
  return excuses.flatMap(({ file, changes }) =>
    changes
      .filter((change) => !mutants.some((mutant) => mutant.file === file && mutant.change === change))
      .map((change) => `${file}  ${change}`),
  );
}
