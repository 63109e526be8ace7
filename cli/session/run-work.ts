import type { Abi } from "../../interactors/abi.ts";
import type { Chain, TransactionRequest } from "../../interactors/chains.ts";
import { findRelease } from "../../interactors/contracts.ts";
import type { Report } from "../context.ts";
import { DryRun, dryRunReport } from "./sending/preview.ts";
import type { SendHooks } from "./sending/send-hooks.ts";
import { Unsigned, unsignedReport } from "./sending/unsigned.ts";
import type { Session, Work } from "./session.ts";

/** Runs a command's work and adds its transactions to the report. A dry run reports the simulation instead. */
export async function runWork<On extends Chain>(
  hooks: SendHooks,
  session: Omit<Session<On>, "decodeWith" | "beforeSigning" | "silenceWaiting">,
  work: Work<On>,
): Promise<Report> {
  let abi: Abi | undefined;
  const decodeWith = (given: Abi | undefined): void => {
    abi = given;
  };
  let maySend = false;
  const signer: Session["signer"] = () => {
    maySend = true;
    return session.signer();
  };
  const beforeSigning: Session["beforeSigning"] = (check) => {
    hooks.check = check;
  };
  const silenceWaiting = (): void => {
    hooks.quiet = true;
  };
  try {
    const report = await work({ ...session, signer, decodeWith, beforeSigning, silenceWaiting });
    return hooks.withTransactions(report, maySend);
  } catch (error) {
    const { chain } = session;
    if (error instanceof Unsigned) return hooks.withTransactions(await unsignedReport(session, error), false);
    if (!(error instanceof DryRun)) throw error;
    return await dryRunReport(
      session,
      error.prepared,
      abi ?? (await releaseAbi(chain, error.prepared.request)),
    );
  }
}

async function releaseAbi(chain: Chain, request: TransactionRequest): Promise<Abi | undefined> {
  const contract = request.kind === "call" ? await chain.contract(request.to) : undefined;
  return contract && (await findRelease(chain.kind, contract.codeHash))?.main.abi;
}
