import { RefusedError } from "../chains/errors.ts";

/** The contract lacks an endpoint, usually because it comes from an earlier release. Nothing was sent. */
export class MissingEndpointError extends RefusedError {
  override name = "MissingEndpointError";

  constructor(endpoint: string, reason: string, contract: string, release: string | undefined) {
    super(endpoint, reason);
    if (release === undefined) return;
    this.message = `this ${contract} contract runs release ${release}, which has no ${endpoint}. Deploy a new one, or upgrade it if it is upgradeable`;
  }
}
