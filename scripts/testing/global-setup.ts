import { verifyArtifacts } from "../artifacts/verify.ts";
import { ROOT } from "../support/paths.ts";

/** No test may pass on artifacts that are older than their sources. */
export function setup(): void {
  verifyArtifacts(ROOT);
}
