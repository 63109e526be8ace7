import type { GlobalOptions } from "../../context.ts";

/** A command as it can be pasted into a shell. */
export function commandLine(words: readonly string[]): string {
  return ["commonwheel", ...words.map(shellWord)].join(" ");
}

export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The options that send another command to the same network. */
export function networkWords({ network, chain }: GlobalOptions): string[] {
  return [...(network ? ["--network", network] : []), ...(chain ? ["--chain", chain] : [])];
}
