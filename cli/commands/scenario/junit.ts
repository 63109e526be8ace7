import { plainText } from "../../output/print.ts";
import { countOf, type Run } from "./summary.ts";

/**
 * A run as JUnit XML. An unsupported scenario is an `error`, not `skipped`: a CI server shows a skip as
 * green, and nothing was proved. Only a scenario for the other chain is skipped.
 */
export function junitReport(run: Run): string {
  const cases = run.results.map(({ file, status, message, gasIgnored, output = [], seconds }) => {
    const tag = status === "failed" ? "failure" : "error";
    const headline = message.split("\n", 2).join(" ");
    const problem =
      status === "passed"
        ? ""
        : `<${tag} type="${status}" message="${xml(headline)}">${xml(message)}</${tag}>`;
    const notes = [...(gasIgnored ? ["Gas expectations were set aside."] : []), ...output].join("\n");
    return testCase(file, seconds, problem + (notes && `<system-out>${xml(notes)}</system-out>`));
  });
  const skipped = run.otherChain.map((file) =>
    testCase(file, 0, '<skipped message="for the other chain only"/>'),
  );
  const totals = `tests="${cases.length + skipped.length}" failures="${countOf(run, "failed")}" errors="${countOf(run, "unsupported")}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite name="scenarios" ${totals} skipped="${skipped.length}">`,
    ...cases,
    ...skipped,
    "  </testsuite>",
    "</testsuites>\n",
  ].join("\n");
}

function testCase(file: string, seconds: number, body: string): string {
  return `    <testcase classname="scenarios" name="${xml(file)}" file="${xml(file)}" time="${seconds.toFixed(3)}">${body}</testcase>`;
}

/** XML 1.0 cannot carry control characters or U+FFFE and U+FFFF at all, even escaped. */
function xml(text: string): string {
  const lines = text.split("\n").map(plainText).join("\n");
  return lines
    .replace(/[\uFFFE\uFFFF]/g, "\uFFFD")
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
