// Spoils each guard and comparison of the contracts in turn, and fails if no scenario notices. See docs/mutation-testing.md.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readRustFiles } from "./artifacts/sources.ts";
import { buildSpoiled } from "./mutate/build.ts";
import { EXCUSES_FILE, isExcused, readExcuses, staleExcuses } from "./mutate/excuses.ts";
import { findMutants, type Mutant } from "./mutate/mutants.ts";
import { withSwitches } from "./mutate/switches.ts";
import { Trials } from "./mutate/trials.ts";
import { Failure, failOn } from "./support/failure.ts";
import { ROOT } from "./support/paths.ts";
import { runScript } from "./support/steps.ts";

function describe({ file, line, change }: Mutant): string {
  return `${file}:${line}  ${change}`;
}

/** Tries the mutants file by file, and says how each file did. */
async function findSurvivors(trials: Trials, mutants: readonly Mutant[]): Promise<Mutant[]> {
  const survivors: Mutant[] = [];
  for (const file of new Set(mutants.map((mutant) => mutant.file))) {
    const own = mutants.filter((mutant) => mutant.file === file);
    const missed: Mutant[] = [];
    for (const mutant of own) if (!(await trials.catches(mutant))) missed.push(mutant);
    console.log(`${file}: ${own.length - missed.length} of ${own.length} caught`);
    for (const mutant of missed) console.log(`  ${describe(mutant)}`);
    survivors.push(...missed);
  }
  return survivors;
}

async function spoil(filters: readonly string[]): Promise<void> {
  const sources = readRustFiles(ROOT);
  const all = findMutants(sources);
  for (const filter of filters) {
    if (all.some(({ file }) => file.includes(filter))) continue;
    throw new Failure(
      `No file with a guard has "${filter}" in its path. Try "rental" or "rental/src/trips.rs".`,
    );
  }
  const isChosen = ({ file }: { file: string }): boolean =>
    filters.length === 0 || filters.some((filter) => file.includes(filter));
  const mutants = all.filter(isChosen);
  const excuses = readExcuses().filter(isChosen);
  const variants = await buildSpoiled(withSwitches(sources, all));

  const folder = mkdtempSync(join(tmpdir(), "commonwheel-spoil-"));
  let survivors: Mutant[];
  try {
    const trials = new Trials(folder, variants);
    await trials.requirePassing(mutants);
    survivors = await findSurvivors(trials, mutants);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }

  const unnoticed = survivors.filter((mutant) => !isExcused(mutant, excuses));
  console.log(
    `\n${mutants.length} spoiled: ${mutants.length - survivors.length} caught, ` +
      `${survivors.length - unnoticed.length} excused, ${unnoticed.length} unnoticed, in ${Math.round(process.uptime())} s.`,
  );
  failOn(
    [
      ...unnoticed.map((mutant) => `unnoticed: ${describe(mutant)}`),
      ...staleExcuses(excuses, survivors).map((stale) => `excused, but caught or gone: ${stale}`),
    ],
    "The scenarios and the excuses do not account for every change",
    `Add a scenario for what goes unnoticed. ${EXCUSES_FILE} lists only what no scenario can see.`,
  );
}

process.exitCode = await runScript(() => spoil(process.argv.slice(2)));
