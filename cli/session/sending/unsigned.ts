// `--unsigned`: a command writes its next transaction to a file, and `tx send` takes it from there.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { actionOf, type PreparedTransaction } from "../../../interactors/chains.ts";
import { InputError } from "../../../interactors/values.ts";
import type { Context, Report } from "../../context.ts";
import type { Host } from "../../host.ts";
import { readInputBytes } from "../../input/file.ts";
import { writeOutputFile } from "../../output/file.ts";
import { details, indented } from "../../output/layout.ts";
import { warningLine } from "../../output/warnings.ts";
import type { Session } from "../session.ts";
import { commandLine, networkWords, shellWord } from "./command-line.ts";
import { previewRows } from "./preview.ts";

/** Ends a command at the point where it would sign. */
export class Unsigned extends Error {
  readonly prepared: PreparedTransaction;
  readonly file: string;
  /** Whether a transaction that the same command wrote earlier may have been sent by another program. */
  readonly overtaken: boolean;

  constructor(prepared: PreparedTransaction, file: string, overtaken: boolean) {
    super("the transaction is to be signed elsewhere");
    this.prepared = prepared;
    this.file = file;
    this.overtaken = overtaken;
  }
}

/** The form is the one that `mxpy tx sign` reads. It replaces the file only if that holds a transaction too. */
export function writeUnsigned(host: Host, file: string, { unsigned }: PreparedTransaction): void {
  if (
    existsSync(resolve(host.cwd, file)) &&
    !Buffer.from(readInputBytes(host, file)).includes('"emittedTransaction"')
  )
    throw new InputError(`${file} exists and holds no transaction, so it was left as it is`);
  writeOutputFile(host, file, `${JSON.stringify({ emittedTransaction: unsigned }, null, 2)}\n`, {
    replace: true,
  });
}

export async function unsignedReport(
  session: Context & Pick<Session, "chain" | "book">,
  { prepared, file, overtaken }: Unsigned,
): Promise<Report> {
  const { sender, request, nonce, guardian, relayer } = prepared;
  const signed = file.replace(/(\.json)?$/, ".signed.json");
  const keys = ["--pem KEY", guardian && "--guardian-pem KEY", relayer && "--relayer-pem KEY"]
    .filter(Boolean)
    .join(" ");
  const send = commandLine(session.host, ["tx", "send", signed, ...networkWords(session.typed)]);
  const warning =
    "This wallet has sent something since this command last wrote a transaction. If it was that one, give its signed file to `tx send`, and do not sign this one.";
  return {
    text: [
      `Wrote an unsigned transaction to ${file}. It is valid until this wallet sends another.`,
      ...details(await previewRows(session.chain, prepared, session.book)),
      "Sign it, and then send it, which also goes on with this command:",
      ...indented([`mxpy tx sign --infile ${shellWord(file)} --outfile ${shellWord(signed)} ${keys}`, send]),
      ...(overtaken ? [warningLine(warning)] : []),
    ],
    json: { unsigned: file, sender, action: actionOf(request), nonce, guardian, relayer, overtaken },
  };
}
