// Mutation testing: breaks each check, comparison, calculation and constant of the contracts in turn, and fails if the scenarios
// still pass. See docs/mutation-testing.md.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readRustFiles } from "./artifacts/sources.ts";
import {
  ALLOWED_SURVIVORS_FILE,
  isAllowed,
  readAllowedSurvivors,
  staleEntries,
} from "./mutate/allowed-survivors.ts";
import { buildInstrumented } from "./mutate/build.ts";
import { instrument } from "./mutate/instrument.ts";
import { findMutants, type Mutant } from "./mutate/mutants.ts";
import { MutantRunner } from "./mutate/runner.ts";
import { Failure, failOn } from "./support/failure.ts";
import { ROOT } from "./support/paths.ts";
import { runScript } from "./support/steps.ts";

function describe({ file, line, name }: Mutant): string {
  return `${file}:${line}  ${name}`;
}

/** Tests the mutants file by file, prints each file's result, and returns the survivors. */
async function findSurvivors(runner: MutantRunner, mutants: readonly Mutant[]): Promise<Mutant[]> {
  const survivors: Mutant[] = [];
  for (const file of new Set(mutants.map((mutant) => mutant.file))) {
    const own = mutants.filter((mutant) => mutant.file === file);
    const survived: Mutant[] = [];
    for (const mutant of own) if (!(await runner.kills(mutant))) survived.push(mutant);
    console.log(`${file}: ${own.length - survived.length} of ${own.length} killed`);
    for (const mutant of survived) console.log(`  ${describe(mutant)}`);
    survivors.push(...survived);
  }
  return survivors;
}

async function runMutationTests(filters: readonly string[]): Promise<void> {
  const sources = readRustFiles(ROOT);
  const all = findMutants(sources);
  for (const filter of filters) {
    if (all.some(({ file }) => file.includes(filter))) continue;
    throw new Failure(
      `No file with a mutant has "${filter}" in its path. Try "rental" or "rental/src/trips.rs".`,
    );
  }
  const isChosen = ({ file }: { file: string }): boolean =>
    filters.length === 0 || filters.some((filter) => file.includes(filter));
  const mutants = all.filter(isChosen);
  const allowed = readAllowedSurvivors().filter(isChosen);
  const variants = await buildInstrumented(instrument(sources, all));

  const folder = mkdtempSync(join(tmpdir(), "commonwheel-mutate-"));
  let survivors: Mutant[];
  try {
    const runner = new MutantRunner(folder, variants);
    await runner.checkBaseline(mutants);
    survivors = await findSurvivors(runner, mutants);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }

  const unexpected = survivors.filter((mutant) => !isAllowed(mutant, allowed));
  console.log(
    `\n${mutants.length} mutants: ${mutants.length - survivors.length} killed, ` +
      `${survivors.length - unexpected.length} allowed survivors, ${unexpected.length} unexpected survivors, in ${Math.round(process.uptime())} s.`,
  );
  failOn(
    [
      ...unexpected.map((mutant) => `survived: ${describe(mutant)}`),
      ...staleEntries(allowed, survivors).map(
        (stale) => `listed as a survivor, but killed or no longer in the code: ${stale}`,
      ),
    ],
    "The surviving mutants differ from the list of allowed survivors",
    `Add a scenario that kills each survivor. Keep in ${ALLOWED_SURVIVORS_FILE} only the mutants that no scenario can kill.`,
  );
}

process.exitCode = await runScript(() => runMutationTests(process.argv.slice(2)));
