import type { ImportedTransaction } from "./transaction.ts";

/**
 * Reads the JSON of a signed MultiversX transaction, as mxpy or sdk-core writes it, for `chain.broadcast`. Throws
 * `InputError` if it is malformed, or if a signature is missing or wrong. `name` identifies the text in errors.
 */
export async function readSignedTransaction(text: string, name = "the text"): Promise<ImportedTransaction> {
  return (await import("./multiversx/signing.ts")).readSigned(text, name);
}
