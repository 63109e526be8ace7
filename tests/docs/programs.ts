import type { Block, Page } from "./page.ts";

export interface Program {
  /** Of its first block's fence. */
  readonly line: number;
  /** All its blocks, each on the lines that it has in the page, so that an error's line is the page's. */
  readonly checked: string;
  /** The same, without the blocks that are marked. Undefined if the first one is. */
  readonly run?: string;
  /** What `console.log(…); // TEXT` shows, in order. */
  readonly shown: readonly string[];
}

/** A block that imports starts a program. One that does not continues it, in an inner scope. */
export function programsOf(page: Page): Program[] {
  const groups: Block[][] = [];
  for (const block of page.blocks.filter(({ language }) => language === "ts")) {
    if (/^import /m.test(block.text) || groups.length === 0) groups.push([]);
    groups.at(-1)?.push(block);
  }
  return groups.map((blocks) => {
    const run = blocks[0]?.notRun ? [] : blocks.filter(({ notRun }) => !notRun);
    const stranded = blocks.find((block) => !block.notRun && !run.includes(block));
    if (stranded) throw new Error(`${page.path}:${stranded.line}: this continues a block that is not run`);
    return {
      line: blocks[0]?.line ?? 0,
      checked: sourceOf(blocks),
      run: run.length > 0 ? sourceOf(run) : undefined,
      shown: run.flatMap(({ text }) => text.match(/(?<=console\.log\(.*\); +\/\/ ).*/g) ?? []),
    };
  });
}

/** A marked block's scope ends with it, so that no block which is run can depend on it. */
function sourceOf(blocks: readonly Block[]): string {
  const lines: string[] = [];
  let open = 0;
  for (const [index, { line, text, notRun }] of blocks.entries()) {
    while (lines.length < line - 1) lines.push("");
    const inner = index > 0;
    lines.push(inner ? "{" : "", ...text.split("\n"), inner && notRun ? "}" : "");
    if (inner && !notRun) open += 1;
  }
  return `${lines.join("\n")}${"}".repeat(open)}\nexport {};\n`;
}
