// What can be checked without running anything: that all which a page names exists.
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { type Command, CommanderError } from "commander";
import { descendants, idleProgram } from "../../scripts/generate/program.ts";
import { ROOT } from "../../scripts/support/paths.ts";
import { type Page, readPage } from "./page.ts";
import { commandsOf, ownArguments, shellWords } from "./shell.ts";

const SCRIPTS = Object.keys(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).scripts);
const SOURCE_PATH =
  /^(artifacts|bench|cli|contracts|docs|engines|examples|interactors|sandbox|scenario-runner|scenarios|scripts|tests|web)\//;
/** A capital or a star marks a pattern, and a build writes these folders. */
const NOT_COMMITTED = /[A-Z]{2}|\*|\/(target|output)\b/;

export async function wrongMentions(page: Page): Promise<string[]> {
  const program = await idleProgram();
  const problems: string[] = [];
  for (const { language, text, line } of page.blocks) {
    if (language !== "sh" && language !== "console") continue;
    for (const { words } of commandsOf(language, text)) {
      const own = ownArguments(words);
      const found = own ? await usageProblems(own) : [...missingScripts(words), ...missingPaths(words)];
      problems.push(...found.map((problem) => `${page.path}:${line}: ${problem}`));
    }
  }
  const inProse = [
    ...page.codeSpans.flatMap((span) => {
      const words = span.split(/[\s[\]]+/).filter(Boolean);
      return [...missingScripts(words), ...missingPaths(words), ...missingCommands(program, words)];
    }),
    ...page.links.flatMap((link) => brokenLinks(page, link)),
  ];
  return [...problems, ...inProse.map((problem) => `${page.path}: ${problem}`)];
}

/** What follows `commonwheel` in each example of each `--help`. */
export async function helpExamples(): Promise<string[][]> {
  let help = "";
  const program = await idleProgram((text) => {
    help += text;
  });
  for (const command of [program, ...descendants(program)]) command.outputHelp();
  const lines = new Set(help.match(/(?<=^ {2}commonwheel ).*/gm));
  return [...lines].map((line) => [...shellWords(line).words]);
}

/** What the command would say against these arguments before doing anything. */
export async function usageProblems(words: readonly string[]): Promise<string[]> {
  try {
    await (await idleProgram()).parseAsync([...words], { from: "user" });
    return [];
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? [] : [`${words.join(" ")}: ${error.message}`];
  }
}

/** Prose gives parts of commands, so only the names are looked up. A flag alone may be any command's. */
function missingCommands(program: Command, span: readonly string[]): string[] {
  const words = ownArguments(span) ?? span;
  const [first = "", second = ""] = words;
  const named = (parent: Command, name: string): Command | undefined =>
    parent.commands.find((each) => each.name() === name);
  const group = named(program, first);
  if (!group && !first.startsWith("--"))
    return words !== span && isName(first) ? [`no command ${first}`] : [];

  const takesArguments = group?.commands.length === 0 || Boolean(group?.registeredArguments.length);
  const subcommand = group && named(group, second);
  const command = subcommand ?? (takesArguments || !isName(second) ? group : undefined);
  if (group && !command) return [`no command ${first} ${second}`];
  // `deploy --flag` may be short for a group's `deploy`, in that group's guide.
  const candidates = descendants(program).filter(
    (each) => !command || each === command || (command === group && each.name() === first),
  );
  const flags = [program, ...candidates].flatMap(({ options }) => options.map(({ long }) => long));
  return words
    .filter((word) => /^--\w/.test(word) && word !== "--help" && !flags.includes(word))
    .map((flag) => `no flag ${flag}, in \`${span.join(" ")}\``);
}

function isName(word: string): boolean {
  return /^[a-z][a-z-]*$/.test(word);
}

function missingScripts(words: readonly string[]): string[] {
  return words.flatMap((word, index) =>
    words[index - 2] === "npm" && words[index - 1] === "run" && !SCRIPTS.includes(word)
      ? `no npm script ${word}`
      : [],
  );
}

function missingPaths(words: readonly string[]): string[] {
  return words
    .filter((word) => SOURCE_PATH.test(word) && !NOT_COMMITTED.test(word) && !existsSync(join(ROOT, word)))
    .map((path) => `no file ${path}`);
}

/** Addresses on the web are not followed. */
function brokenLinks(page: Page, link: string): string[] {
  if (/^https?:/.test(link)) return [];
  const [file = "", anchor] = link.split("#");
  const path = posix.join(posix.dirname(page.path), file);
  if (file && !existsSync(join(ROOT, path))) return [`the link ${link} leads to no file`];
  const found = anchor === undefined || (file ? readPage(path) : page).anchors.includes(anchor);
  return found ? [] : [`the link ${link} leads to no heading`];
}
