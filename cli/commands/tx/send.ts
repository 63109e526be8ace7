import {
  type ImportedTransaction,
  type Receipt,
  RefusedError,
  readSignedTransaction,
  TransactionWatcher,
} from "../../../interactors/chains.ts";
import { decodeFileText, formatAmount, InputError, isRecord, quote } from "../../../interactors/values.ts";
import type { Context, Program, Report } from "../../context.ts";
import { readInputBytes } from "../../input/file.ts";
import { refuseDryRun, waitOptions } from "../../input/options.ts";
import { cut } from "../../output/layout.ts";
import { onChain } from "../../session/index.ts";
import { confirmOnMainnet } from "../../session/sending/confirm.ts";
import { attachSigned, Journal } from "../../session/sending/journal.ts";
import type { Session } from "../../session/session.ts";
import { networkFolder } from "../../storage/network-folder.ts";
import { type Job, Outbox } from "../../storage/outbox.ts";
import { show } from "./show.ts";

/** A signed transaction runs at most once, so sending the same file again only reports it again. */
export async function send(
  context: Context,
  file: string,
  flags: { readonly abi?: string },
  program: Program,
): Promise<Report> {
  const { host, options } = context;
  refuseDryRun(options, "tx send");
  const signed = await readSignedTransaction(decodeFileText(readInputBytes(host, file), file), file);
  let job: Job | undefined;
  const sent = await onChain(async (session) => {
    job = await follow(session, signed, file);
    return await show(session, signed.hash, flags);
  })(context);
  await sent.afterPrinting?.(true);
  const withCommand = (json: unknown): object => ({ ...(isRecord(sent.json) && sent.json), command: json });
  if (!job || sent.exitCode !== 0)
    return { text: sent.text, json: withCommand(null), exitCode: sent.exitCode };

  const rest = await program.evaluate(options.json ? [...job.words, "--json"] : job.words);
  return { ...rest, text: [...sent.text, "", ...rest.text], json: withCommand(rest.json) };
}

/** Resolves once the transaction has ended, to the command that wrote it, if that was in this folder. */
async function follow(session: Session, signed: ImportedTransaction, file: string): Promise<Job | undefined> {
  const { chain, host, root, network, options } = session;
  const { hash, chainId, origin, fields } = signed;
  if (chain.kind !== "multiversx" || chainId !== chain.chainId)
    throw new InputError(
      `${file} is for the MultiversX network with the chain id ${quote(chainId)}, and that is not ${chain.network}`,
    );
  const action = origin.endpoint ?? "transfer";
  if ((await chain.status(hash)).state === "unknown") {
    await confirmOnMainnet(session, chain, async () => [
      ["From", origin.sender],
      ["To", origin.to ?? "a new contract"],
      ["Action", action],
      ["Value", formatAmount(BigInt(fields.value), chain.nativeToken)],
      ["Data", cut(Buffer.from(fields.data, "base64").toString(), 200)],
    ]);
  }

  const outbox = await Outbox.open(host, networkFolder(root, network), origin.sender);
  try {
    const job = attachSigned(outbox, signed);
    const wait = waitOptions(options.timeout);
    const journal = new Journal(session, chain, outbox, job ?? session.invocation, wait);
    const supervisor = {
      ended: async (_: string, outcome: Receipt | RefusedError) => journal.ended(hash, outcome),
    };
    await (await TransactionWatcher.resume(chain, signed, { ...wait, action, supervisor }))
      .finish()
      .catch((error: unknown) => {
        // The report shows the failure.
        if (!(error instanceof RefusedError)) throw error;
      });
    return job;
  } finally {
    await outbox.close();
  }
}
