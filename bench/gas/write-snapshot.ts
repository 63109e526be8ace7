// `npm run gas`
import { writeFileSync } from "node:fs";
import { relative } from "node:path";
import { runScript } from "../../scripts/support/steps.ts";
import { SNAPSHOT_FILE, snapshotCosts, snapshotText } from "./snapshot.ts";

process.exitCode = await runScript(async () => {
  writeFileSync(SNAPSHOT_FILE, snapshotText(await snapshotCosts()));
  console.log(`Wrote ${relative("", SNAPSHOT_FILE)}`);
});
