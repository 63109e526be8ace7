import { count, InputError } from "../../../interactors/values.ts";
import { gasReport } from "../../../scenario-runner/gas/report.ts";
import { findScenarios } from "../../../scenario-runner/index.ts";
import type { Context, Report } from "../../context.ts";
import { writeOutputFile } from "../../output/file.ts";
import { printLines, showProgress, VerbatimJson } from "../../output/print.ts";
import { gasJson, gasLines } from "./gas.ts";
import { junitReport } from "./junit.ts";
import { runInOrder } from "./parallel.ts";
import type { TimedResult } from "./queue.ts";
import { countOf, type Run, resultLines, summaryLines } from "./summary.ts";

export interface RunFlags {
  readonly engine: "sandbox" | "go-vm";
  readonly filter?: string;
  readonly gas?: boolean;
  readonly ignoreGas?: boolean;
  readonly trace?: boolean;
  readonly junit?: string;
  readonly watch?: boolean;
}

export async function runCommand(
  context: Context,
  paths: readonly string[],
  flags: RunFlags,
): Promise<Report> {
  checkFlags(context, flags);
  if (!flags.watch) return await runOnce(context, paths, flags);
  // A path that is wrong from the start is an error, not something to wait on.
  findScenarios([...paths], { cwd: context.host.cwd, chain: context.options.chain, filter: flags.filter });
  const { watch } = await import("./watch.ts");
  return await watch(context, paths, (onRead) => runOnce(context, paths, flags, onRead));
}

function checkFlags({ options }: Context, flags: RunFlags): void {
  if (options.network !== undefined) {
    throw new InputError(
      "a scenario runs in a world of its own, so --network has no meaning: use --chain or --engine",
    );
  }
  if (flags.engine === "go-vm" && options.chain === "klever") {
    throw new InputError("--engine go-vm is MultiversX's VM, and cannot run with --chain klever");
  }
  if (flags.engine === "go-vm" && flags.trace) throw new InputError("--trace needs --engine sandbox");
  if (flags.gas && options.chain === "klever")
    throw new InputError(
      "--gas cannot run with --chain klever, as the sandbox counts gas only for MultiversX",
    );
  if (flags.watch && options.json)
    throw new InputError("--json prints one value, so it cannot go with --watch");
}

async function runOnce(
  context: Context,
  paths: readonly string[],
  flags: RunFlags,
  onRead?: (path: string) => void,
): Promise<Report> {
  const { host, options } = context;
  const chain = flags.engine === "go-vm" ? "multiversx" : options.chain;
  const { files, otherChain } = findScenarios([...paths], { cwd: host.cwd, chain, filter: flags.filter });
  const results: TimedResult[] = [];
  for await (const result of resultsOf(context, files, flags, onRead)) {
    results.push(result);
    if (result.invalid) printLines(host.stderr, `error: ${result.message}`.split("\n"));
    if (!options.json && !result.stale) printLines(host.stdout, resultLines(result));
  }

  const stale = results.filter((result) => result.stale);
  if (stale[0]) {
    printLines(host.stderr, [
      `error: ${stale[0].message} Until then, ${count(stale.length, "scenario")} cannot run.`,
    ]);
  }

  const run: Run = { results, otherChain };
  if (flags.junit !== undefined) writeOutputFile(host, flags.junit, junitReport(run), { replace: true });
  const [passed, failed, unsupported] = [
    countOf(run, "passed"),
    countOf(run, "failed"),
    countOf(run, "unsupported"),
  ];
  const report = flags.gas ? gasReport(results.flatMap(({ gas = [] }) => gas)) : undefined;
  return {
    text: [...(report ? gasLines(report) : []), ...summaryLines(run)],
    json: new VerbatimJson({
      passed,
      failed,
      unsupported,
      results: results.map(({ seconds: _, gas, ...result }) => ({
        ...result,
        gas: gas?.map((use) => ({ ...use, used: String(use.used) })),
      })),
      otherChain,
      ...(report && { gas: gasJson(report) }),
    }),
    exitCode: results.some((result) => result.invalid) ? 2 : passed === files.length && passed > 0 ? 0 : 1,
  };
}

async function* resultsOf(
  { host, options }: Context,
  files: readonly string[],
  { engine, gas, ignoreGas, trace }: RunFlags,
  onRead: ((path: string) => void) | undefined,
): AsyncGenerator<TimedResult> {
  const shared = { cwd: host.cwd, ignoreGas, onRead };
  if (engine === "sandbox") return yield* runInOrder(files, { ...shared, chain: options.chain, gas, trace });
  const { runOnGoVm } = await import("../../../scenario-runner/go-vm/index.ts");
  const onProgress = (text: string): void => showProgress(host, text);
  let start = performance.now();
  for await (const result of runOnGoVm(files, { ...shared, environment: host.env, onProgress })) {
    yield { ...result, seconds: (performance.now() - start) / 1000 };
    start = performance.now();
  }
}
