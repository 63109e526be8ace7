const LONGEST_QUOTE = 80;

/** A caller's text as it should appear in a message: in quotes, and cut if it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** `1 day`, `3 days`. */
export function count(howMany: number | bigint, noun: string): string {
  return `${howMany} ${noun}${Number(howMany) === 1 ? "" : "s"}`;
}

/** `a`, `a or b`, `a, b or c`. */
export function listOf(items: readonly string[], conjunction: "and" | "or"): string {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}
