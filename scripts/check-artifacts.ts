// Stops `npm pack` from shipping artifacts that are older than their sources.
import { verifyArtifacts } from "./artifacts/verify.ts";
import { ROOT } from "./support/paths.ts";
import { runScript } from "./support/steps.ts";

process.exitCode = await runScript(async () => verifyArtifacts(ROOT));
