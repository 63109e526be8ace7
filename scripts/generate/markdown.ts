const GENERATED_NOTE = "<!-- Written by `npm run generate`. Do not edit. -->";

export function code(text: string): string {
  return `\`${text}\``;
}

/** Cells are not padded, so that a change to one row changes one line. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}

/** A whole file, from its paragraphs. Empty ones are left out. */
export function page(paragraphs: readonly string[]): string {
  return `${[GENERATED_NOTE, ...paragraphs].filter(Boolean).join("\n\n")}\n`;
}
