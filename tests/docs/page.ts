import { readFileSync } from "node:fs";
import { join } from "node:path";
import Slugger from "github-slugger";
import { marked, type Token, type Tokens } from "marked";
import { filesUnder, ROOT } from "../../scripts/support/paths.ts";
import { shellWords } from "./shell.ts";

export interface Block {
  readonly language: string;
  readonly text: string;
  /** Of its opening fence. */
  readonly line: number;
  /** Why it cannot be run: `not-run="REASON"` after the language. */
  readonly notRun?: string;
  /** What the reader is to save it as: `file=NAME` after the language. */
  readonly file?: string;
}

export interface Page {
  /** From the root of the checkout. */
  readonly path: string;
  readonly blocks: readonly Block[];
  readonly codeSpans: readonly string[];
  readonly links: readonly string[];
  readonly anchors: readonly string[];
}

export function readManual(): Page[] {
  const docs = filesUnder(join(ROOT, "docs")).filter((file) => file.endsWith(".md"));
  return ["README.md", ...docs.map((file) => `docs/${file}`)].map(readPage);
}

export function readPage(path: string): Page {
  return parsePage(path, readFileSync(join(ROOT, path), "utf8"));
}

export function parsePage(path: string, source: string): Page {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(source), (token) => void tokens.push(token));
  const slugger = new Slugger();
  // The parser gives no positions. Blocks come in order, so each opens at every other fence.
  const fences = source.split("\n").flatMap((line, index) => (/^\s*```/.test(line) ? index + 1 : []));
  const blocks = tokens.filter((token): token is Tokens.Code => token.type === "code");
  if (fences.length !== 2 * blocks.length)
    throw new Error(`${path}: put each block between two lines of \`\`\``);
  return {
    path,
    blocks: blocks.map((block, index) => toBlock(block, path, fences[2 * index] ?? 0)),
    codeSpans: tokens.flatMap((token) => (token.type === "codespan" ? token.text : [])),
    links: tokens.flatMap((token) => (token.type === "link" || token.type === "image" ? token.href : [])),
    anchors: tokens.flatMap((token) => (token.type === "heading" ? slugger.slug(plainText(token)) : [])),
  };
}

function toBlock({ lang = "", text }: Tokens.Code, path: string, line: number): Block {
  const [language = "", ...marks] = shellWords(lang).words;
  const unknown = marks.find((mark) => !/^(not-run|file)=./.test(mark));
  if (unknown) throw new Error(`${path}:${line}: ${unknown} is neither not-run="REASON" nor file=NAME`);
  const value = (name: string): string | undefined =>
    marks.find((mark) => mark.startsWith(`${name}=`))?.slice(name.length + 1);
  return { language, text, line, notRun: value("not-run"), file: value("file") };
}

function plainText(token: Token): string {
  if ("tokens" in token && token.tokens) return token.tokens.map(plainText).join("");
  return "text" in token ? token.text : "";
}
