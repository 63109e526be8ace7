// Follows a page as a reader would, in a folder of its own.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { terminal } from "../../../cli/testing/terminal.ts";
import { idleProgram } from "../../../scripts/generate/program.ts";
import { NPM_BIN, ROOT } from "../../../scripts/support/paths.ts";
import type { Block, Page } from "../page.ts";
import { programsOf } from "../programs.ts";
import { commandsOf, looksLike, ownArguments, type ShownCommand } from "../shell.ts";

type Terminal = ReturnType<typeof terminal>;

/** The parts of a checkout that pages read. */
const COPIED = ["artifacts", "scenarios/crowdfunding"];
const INSTALLED = ["@types/node", "tsx", "vitest"];
const OFFLINE =
  "globalThis.fetch = () => { throw new Error('a block that needs a network must be marked not-run'); };";

/** Runs every block that is not marked, in order, and throws at the first that goes wrong. */
export async function follow(page: Page): Promise<void> {
  const blocks = page.blocks.filter(({ language, notRun }) => !notRun && language !== "mermaid");
  if (blocks.length === 0) return;
  const shell = terminal();
  install(shell.cwd);
  for (const path of COPIED) cpSync(join(ROOT, path), join(shell.cwd, path), { recursive: true });
  const programs = programsOf(page);
  for (const block of blocks) {
    try {
      if (block.language === "ts")
        runProgram(
          shell.cwd,
          programs.find(({ line }) => line === block.line),
        );
      else await runBlock(shell, block, blocks);
    } catch (error) {
      throw new Error(`${page.path}:${block.line}: ${(error as Error).message}`);
    }
  }
}

/** What the compiler says of the pages' programs, marked or not, against the built package. */
export function typeErrors(pages: readonly Page[]): string {
  const { cwd } = terminal();
  install(cwd);
  for (const page of pages) {
    for (const { line, checked } of programsOf(page)) write(join(cwd, `${page.path}.${line}.ts`), checked);
  }
  const compilerOptions = { strict: true, module: "nodenext", target: "es2023", types: ["node"] };
  write(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  const { status, stdout, stderr } = node(cwd, join(NPM_BIN, "tsc"), "--noEmit", "--skipLibCheck");
  return status === 0 ? "" : `tsc failed:\n${stdout}${stderr}`;
}

async function runBlock(shell: Terminal, block: Block, all: readonly Block[]): Promise<void> {
  const { language, text, file } = block;
  if (language === "sh" || language === "console") {
    for (const command of commandsOf(language, text)) await runCommand(shell, command);
  } else if (language === "json" && file) {
    write(join(shell.cwd, file), text);
    const used = all.some((later) => later.line > block.line && later.text.includes(file));
    if (!used) throw new Error(`no later block that is run uses ${file}`);
  } else throw new Error('this block cannot be run: mark it not-run="REASON", or give JSON a file=NAME');
}

async function runCommand(shell: Terminal, { words, simple, text, comment, output }: ShownCommand) {
  const own = ownArguments(words);
  if (!own || !simple || !(await staysInProcess(own))) {
    throw new Error(`${text}\nneeds more than the sandbox: mark its block not-run="REASON"`);
  }
  const { status, stdout, stderr } = await shell.attempt(own, {
    COMMONWHEEL_PASSWORD: "a reader's password",
  });
  const printed = stdout + stderr;
  if (status !== Number(/exit status (\d)/.exec(comment)?.[1] ?? 0)) {
    throw new Error(`${text}\nexited with ${status}:\n${printed}`);
  }
  if (output.length > 0 && !looksLike(printed, output))
    throw new Error(`${text}\nprinted instead:\n${printed}`);
}

/** False for what would reach a network, need Go or never end. */
async function staysInProcess(words: readonly string[]): Promise<boolean> {
  const program = await idleProgram();
  let allowed = true;
  program.hook("preAction", (_, command) => {
    const { network = "sandbox", engine, watch, api, export: folder } = command.optsWithGlobals();
    const serves = command.name() === "ui" && folder === undefined;
    const usesNode = [command, command.parent].some((each) => each?.name() === "node");
    allowed =
      /^(klever-)?sandbox$/.test(network) && engine !== "go-vm" && !(watch || api || serves || usesNode);
  });
  // Bad usage is for the real run to report.
  await program.parseAsync([...words], { from: "user" }).catch(() => {});
  return allowed;
}

/** A block that continues a program has run with it. */
function runProgram(cwd: string, program: ReturnType<typeof programsOf>[number] | undefined): void {
  if (!program?.run) return;
  const isTest = program.run.includes('from "vitest"');
  const file = `line-${program.line}${isTest ? ".test" : ""}.ts`;
  // On the first line, which is blank, so that the rest keep their numbers.
  write(join(cwd, file), OFFLINE + program.run);
  const runner = isTest ? [join(NPM_BIN, "vitest"), "run"] : ["--import", "tsx"];
  const { status, stdout, stderr } = node(cwd, ...runner, file);
  if (status !== 0) throw new Error(`the program failed:\n${stdout}${stderr}`);
  const lines = stdout.split("\n");
  let next = 0;
  for (const shown of program.shown) {
    next = lines.findIndex((line, index) => index >= next && looksLike(line, [shown])) + 1;
    if (next === 0) throw new Error(`the program did not print ${shown}:\n${stdout}`);
  }
}

/** Makes `cwd` a project that has installed this checkout. */
function install(cwd: string): void {
  write(join(cwd, "package.json"), JSON.stringify({ type: "module" }));
  mkdirSync(join(cwd, "node_modules/@types"), { recursive: true });
  symlinkSync(ROOT, join(cwd, "node_modules/commonwheel"), "junction");
  for (const name of INSTALLED) {
    symlinkSync(join(ROOT, "node_modules", name), join(cwd, "node_modules", name), "junction");
  }
}

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function node(cwd: string, ...args: string[]) {
  const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined };
  return spawnSync(process.execPath, args, { cwd, env, encoding: "utf8", timeout: 100_000 });
}
