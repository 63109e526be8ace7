import type { Context, GlobalOptions } from "../../context.ts";
import type { Host } from "../../host.ts";

/** A command as it can be pasted into a shell. */
export function commandLine({ env }: Host, words: readonly string[]): string {
  // npx puts the command on the PATH only for as long as it runs.
  const program =
    env.npm_command === "exec" && env.npm_lifecycle_script?.includes("commonwheel")
      ? "npx commonwheel"
      : "commonwheel";
  return [program, ...words.map(shellWord)].join(" ");
}

/**
 * Returns a command that works as printed for the same user: it has the network, the wallet and, within one command
 * group, the contract that this command was given. `command` is split at its spaces.
 */
export function nextCommand({ host, typed, invocation }: Context, command: string): string {
  const words = command.split(" ");
  if (words.includes("--help")) return commandLine(host, words);
  const { contract, wallet, walletIndex } = typed;
  const sameContract =
    typeof contract === "string" && words[0] === invocation.group && !words.includes("--contract");
  return commandLine(host, [
    ...words,
    ...(sameContract ? ["--contract", contract] : []),
    ...networkWords(typed),
    ...(wallet === undefined ? [] : ["--wallet", wallet]),
    ...(wallet === undefined || walletIndex === undefined ? [] : ["--wallet-index", walletIndex]),
  ]);
}

/** `nextCommand` in backquotes, for use in a sentence. */
export function suggest(context: Context, command: string): string {
  return `\`${nextCommand(context, command)}\``;
}

/** The same, for a command that another wallet may have to run. */
export function suggestToOther(context: Context, command: string): string {
  return suggest({ ...context, typed: { ...context.typed, wallet: undefined } }, command);
}

export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The options that send another command to the same network. */
export function networkWords({ network, chain }: GlobalOptions): string[] {
  return [...(network ? ["--network", network] : []), ...(chain ? ["--chain", chain] : [])];
}
