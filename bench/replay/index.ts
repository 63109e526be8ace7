import { cp, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { findScenarios } from "../../scenario-runner/find.ts";
import { onlyChainOf } from "../../scenario-runner/load.ts";
import { ROOT } from "../../scripts/support/paths.ts";
import { inTemporaryFolder } from "../command.ts";
import type { Benchmark, Figure } from "../figure.ts";
import { bareNode, compared, medians } from "../timing.ts";
import { campaignScenario } from "./campaign.ts";
import { Runners } from "./runners.ts";

const ARTIFACT = "artifacts/multiversx/crowdfunding.mxsc.json";

export const replay: Benchmark = {
  name: "replay",
  title: "Replay, as whole processes",
  measure: (): Promise<Figure[]> =>
    inTemporaryFolder(async (folder) => {
      await writeWorkloads(folder);
      const runners = await Runners.in(folder);
      return [
        await oneBacker(runners),
        await thousand(runners),
        ...(await manyBackers(runners)),
        await wholeFolder(runners, folder),
      ];
    }),
};

async function writeWorkloads(folder: string): Promise<void> {
  for (const name of ["artifacts", "scenarios"]) {
    await cp(join(ROOT, name), join(folder, name), {
      recursive: true,
      filter: (path) => onlyChainOf(path) !== "klever",
    });
  }
  for (const backers of [1, 1_000, 5_000, 50_000]) {
    await writeFile(join(folder, fileFor(backers)), campaignScenario(backers, ARTIFACT));
  }
}

async function oneBacker(runners: Runners): Promise<Figure> {
  const [bare, ours] = await medians(21, bareNode, () => runners.ours(fileFor(1)));
  return compared("1 backer", ours, "node -e 0", bare, 4);
}

async function thousand(runners: Runners): Promise<Figure> {
  const file = fileFor(1_000);
  const [ours, go] = await medians(
    9,
    () => runners.ours(file),
    () => runners.go(file),
  );
  return against("1,000 backers", ours, go, 3);
}

async function manyBackers(runners: Runners): Promise<Figure[]> {
  const [some, many] = [fileFor(5_000), fileFor(50_000)];
  const [oursForSome, oursForMany] = await medians(
    3,
    () => runners.ours(some),
    () => runners.ours(many),
  );
  // The Go runner takes most of a minute here, so it runs once.
  const go = await runners.go(some);
  const growth = oursForMany / oursForSome;
  const peakBytes = await runners.peakBytes(many);
  return [
    against("5,000 backers", oursForSome, go.milliseconds, 30),
    {
      what: "50,000 backers",
      measured: seconds(oursForMany),
      comparison: `${growth.toFixed(1)}× our time for 5,000`,
      target: { text: "at most 12×", met: growth <= 12 },
    },
    {
      what: "50,000 backers, peak memory",
      measured: `${Math.round(peakBytes / 1e6)} MB`,
      target: { text: "at most 300 MB", met: peakBytes <= 300e6 },
    },
  ];
}

async function wholeFolder(runners: Runners, cwd: string): Promise<Figure> {
  const { length } = findScenarios(["scenarios"], { cwd }).files;
  const [ours, go] = await medians(
    3,
    () => runners.ours("scenarios", length),
    () => runners.go("scenarios", length),
  );
  return against(`the project's ${length} MultiversX scenarios`, ours, go, 1);
}

function against(what: string, ours: number, go: number, least: number): Figure {
  return {
    what,
    measured: seconds(ours),
    comparison: `Go runner ${seconds(go)}: ${(go / ours).toFixed(2)}× as fast`,
    target: { text: least === 1 ? "no slower" : `at least ${least}×`, met: go / ours >= least },
  };
}

function fileFor(backers: number): string {
  return `${backers}-backers.scen.json`;
}

function seconds(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(2)} s`;
}
