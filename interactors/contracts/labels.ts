// Shared by each contract's labels.ts.

/** Writes an amount of one token. The CLI and the web app group digits differently. */
export type FormatAmount = (amount: bigint) => string;

/** One fact at two lengths: a phrase for a table, and whole sentences for a page. */
export interface Description {
  readonly brief: string;
  readonly full: string;
}

/** Labels start in lower case, so that they fit inside a sentence. */
export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
