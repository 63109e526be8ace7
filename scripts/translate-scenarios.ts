// Writes the scenarios in Klever's dialect, for `cargo test` in contracts/klever.
import { TRANSLATED, writeTranslatedTree } from "./klever/translated-tree.ts";
import { ROOT } from "./support/paths.ts";
import { runScript } from "./support/steps.ts";

process.exitCode = await runScript(async () => {
  console.log(`Wrote ${writeTranslatedTree(ROOT)} scenarios to ${TRANSLATED}.`);
});
