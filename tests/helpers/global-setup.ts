import { verifyArtifacts } from "../../scripts/artifacts/verify.ts";
import { ROOT } from "../../scripts/support/paths.ts";

/** No test may pass on artifacts that are older than their sources. */
export function setup(): void {
  verifyArtifacts(ROOT);
}
