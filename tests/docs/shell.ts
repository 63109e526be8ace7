import { parse } from "shell-quote";

export interface ShellLine {
  readonly words: readonly string[];
  readonly comment: string;
  /** Whether it is one command, with no pipe, redirection or pattern. */
  readonly simple: boolean;
}

export function shellWords(line: string): ShellLine {
  const words: string[] = [];
  let [comment, simple] = ["", true];
  for (const part of parse(line, (name) => `$${name}`)) {
    if (typeof part === "string") words.push(part);
    else if ("comment" in part) comment = part.comment.trim();
    else {
      words.push("pattern" in part ? part.pattern : part.op);
      simple = false;
    }
  }
  return { words, comment, simple };
}

export interface ShownCommand extends ShellLine {
  readonly text: string;
  readonly output: readonly string[];
}

/** In `sh` each line is a command. In `console` a command follows `$ `, and the lines under it are its output. */
export function commandsOf(language: string, text: string): ShownCommand[] {
  const joined = text.replaceAll(/\\\n\s*/g, "");
  const entries = language === "console" ? joined.split(/^\$ /m) : joined.split("\n");
  return entries
    .map((entry) => {
      const [line = "", ...output] = entry.trim().split("\n");
      return { ...shellWords(line), text: line, output };
    })
    .filter(({ words }) => words.length > 0);
}

/** What follows `commonwheel`, if that is the program. */
export function ownArguments(words: readonly string[]): string[] | undefined {
  const [program, ...rest] = words[0] === "npx" ? words.slice(1) : words;
  return program === "commonwheel" ? rest : undefined;
}

/** Whether `printed` is the shown lines, in which `…` stands for anything. Spacing within a line is free. */
export function looksLike(printed: string, shown: readonly string[]): boolean {
  const tidy = (text: string): string =>
    text
      .replaceAll(/[ \t]+/g, " ")
      .replaceAll(/ ?\n ?/g, "\n")
      .trim();
  const parts = tidy(shown.join("\n"))
    .split(/\n?…\n?/)
    .map((part) => part.replaceAll(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`, "s").test(tidy(printed));
}
