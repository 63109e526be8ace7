import type { Abi } from "../../interactors/abi/abi.ts";
import type { Chain } from "../../interactors/chains/chain.ts";
import { supervised } from "../../interactors/chains/supervised.ts";
import type { TransactionRequest } from "../../interactors/chains/transaction.ts";
import type { Report } from "../context.ts";
import { DryRun, dryRunReport } from "./sending/preview.ts";
import type { SendHooks } from "./sending/send-hooks.ts";
import type { Session, Work } from "./session.ts";

/** Runs a command's work with all its transactions passing by the clerk. */
export async function supervise<On extends Chain>(
  clerk: SendHooks,
  session: Omit<Session<On>, "decodeWith">,
  work: Work<On>,
): Promise<Report> {
  let abi: Abi | undefined;
  const decodeWith = (given: Abi): void => {
    abi = given;
  };
  let maySend = false;
  const signer: Session["signer"] = () => {
    maySend = true;
    return session.signer();
  };
  try {
    const report = await work({ ...session, chain: supervised(session.chain, clerk), signer, decodeWith });
    return clerk.withTransactions(report, maySend);
  } catch (error) {
    if (!(error instanceof DryRun)) throw error;
    const { chain } = session;
    return await dryRunReport(
      chain,
      error.prepared,
      abi ?? (await releaseAbi(chain, error.prepared.request)),
    );
  }
}

async function releaseAbi(chain: Chain, request: TransactionRequest): Promise<Abi | undefined> {
  const contract = request.kind === "call" ? await chain.contract(request.to) : undefined;
  const { findRelease } = await import("../../interactors/contracts/catalog.ts");
  return contract && (await findRelease(chain.kind, contract.codeHash))?.main.abi;
}
