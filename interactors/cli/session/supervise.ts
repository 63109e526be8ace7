import type { Abi } from "../../abi/abi.ts";
import type { Chain } from "../../chains/chain.ts";
import { supervised } from "../../chains/supervised.ts";
import type { Report } from "../context.ts";
import type { Clerk } from "../sending/clerk.ts";
import { DryRun, dryRunReport } from "../sending/preview.ts";
import type { Session, Work } from "./session.ts";

/** Runs a command's work with all its transactions passing by the clerk. */
export async function supervise<On extends Chain>(
  clerk: Clerk,
  session: Omit<Session<On>, "decodeWith">,
  work: Work<On>,
): Promise<Report> {
  let abi: Abi | undefined;
  const decodeWith = (given: Abi): void => {
    abi = given;
  };
  try {
    return clerk.withTransactions(
      await work({ ...session, chain: supervised(session.chain, clerk), decodeWith }),
    );
  } catch (error) {
    if (error instanceof DryRun) return await dryRunReport(session.chain, error.prepared, abi);
    throw error;
  }
}
