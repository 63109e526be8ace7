// `npm run bench [NAME…]`. A missed target is reported, and fails nothing: times depend on the machine.
import { cpus } from "node:os";
import { columns, indented } from "../cli/output/layout.ts";
import { verifyArtifacts } from "../scripts/artifacts/verify.ts";
import { Failure } from "../scripts/support/failure.ts";
import { ROOT } from "../scripts/support/paths.ts";
import { runScript } from "../scripts/support/steps.ts";
import { everyday } from "./everyday/index.ts";
import { fees } from "./fees.ts";
import type { Figure } from "./figure.ts";
import { gas } from "./gas/index.ts";
import { replay } from "./replay/index.ts";

const BENCHMARKS = [fees, gas, replay, everyday];

function rowOf({ what, measured, comparison = "", target }: Figure): string[] {
  return [what, measured, comparison, target ? `${target.met ? "met" : "MISSED"}: ${target.text}` : ""];
}

process.exitCode = await runScript(async () => {
  const wanted = process.argv.slice(2);
  const names = BENCHMARKS.map(({ name }) => name);
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown) throw new Failure(`There is no benchmark ${unknown}. There are ${names.join(", ")}.`);

  verifyArtifacts(ROOT);
  console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}`);
  const targets: boolean[] = [];
  for (const { title, measure } of BENCHMARKS.filter(
    ({ name }) => wanted.length === 0 || wanted.includes(name),
  )) {
    const figures = await measure();
    console.log(["", title, ...indented(columns(figures.map(rowOf)))].join("\n"));
    targets.push(...figures.flatMap(({ target }) => target?.met ?? []));
  }
  console.log(`\n${targets.filter(Boolean).length} of ${targets.length} targets are met.`);
});
