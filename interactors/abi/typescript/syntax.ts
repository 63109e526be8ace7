// Small pieces of TypeScript syntax. Every name and comment comes from an ABI, so none is trusted.

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

const RESERVED_WORDS = (
  "break case catch class const continue debugger default delete do else enum export extends false finally for function if " +
  "import in instanceof new null return super switch this throw true try typeof var void while with"
).split(" ");

export function propertyName(name: string): string {
  return IDENTIFIER.test(name) ? name : JSON.stringify(name);
}

/** Turns `List<my_thing>` or `campaign-hub` into `ListMyThing` or `CampaignHub`. */
export function pascalCase(name: string): string {
  const joined = name.replace(/(?:^|[^A-Za-z0-9]+)([A-Za-z0-9]?)/g, (_, letter: string) =>
    letter.toUpperCase(),
  );
  return /^[A-Z]/.test(joined) ? joined : `_${joined}`;
}

/** The label of a tuple's member. */
export function label(name: string): string {
  if (RESERVED_WORDS.includes(name)) return `${name}_`;
  return IDENTIFIER.test(name) ? name : "argument";
}

/** A doc comment and a line break, or nothing if there are no docs. */
export function comment(docs: readonly string[] = []): string {
  const text = docs.join(" ").replace(/\s+/g, " ").replaceAll("*/", "* /").trim();
  return text === "" ? "" : `/** ${text} */\n`;
}

/** Indents by the brackets that begin and end lines. */
export function indent(source: string): string {
  let depth = 0;
  const lines = source.split("\n").map((line) => {
    if (/^[}\]]/.test(line)) depth--;
    const indented = line === "" ? "" : "  ".repeat(depth + (line.startsWith("| ") ? 1 : 0)) + line;
    if (/[{[]$/.test(line) && !line.startsWith("//")) depth++;
    return indented;
  });
  return lines.join("\n");
}
