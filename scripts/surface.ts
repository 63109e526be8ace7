// Adds what is new in the public surface to its record.
import { runScript } from "./support/steps.ts";
import { currentSurface, RECORD } from "./surface/current.ts";
import { extendRecord } from "./surface/record.ts";

process.exitCode = await runScript(async () => {
  console.log(`Lines added to the record: ${extendRecord(RECORD, await currentSurface())}`);
});
