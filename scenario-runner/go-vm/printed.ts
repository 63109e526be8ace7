// Parses values out of the Go executor's messages, which print them without escaping.
import { bytesOf, hexOfText, readValue } from "../value.ts";

/** The bytes of a printed value, unless the executor's notation has lost some of them. */
export function hexOfPrinted(printed: string): string | undefined {
  if (printed === "") return "";
  const hex = /^0x([0-9a-f]*)(?: \(|$)/.exec(printed)?.[1];
  if (hex !== undefined || printed.includes("\uFFFD")) return hex;
  if (printed.startsWith("str:")) return hexOfText(printed.slice(4));
  const isAddress = /^(address|sc):[^|#]*(#[0-9a-f]{2})?$/.test(printed);
  return isAddress ? readValue(printed, { chain: "multiversx", readFile: () => "" }) : undefined;
}

/** The bytes of each item of a list such as `["0x05 (5)", "", "0x6f6b (str:ok)"]`. */
export function hexOfPrintedList(printed: string): string[] | undefined {
  // URIs are printed as bare text.
  if (printed.startsWith('["str:'))
    return printed.slice('["str:'.length, -2).split('", "str:').map(hexOfText);
  const items: string[] = [];
  let rest = printed.slice(1).trimStart();
  while (rest.startsWith('"')) {
    const [start, hex = ""] = /^"(?:"|0x([0-9a-f]+) \()/.exec(rest) ?? [];
    if (start === undefined) return undefined;
    items.push(hex);
    rest = rest.slice(start.length);
    if (hex) rest = rest.slice(annotationLength(hex, rest) + ')"'.length);
    rest = rest.replace(/^,?\s*/, "");
  }
  return rest === "]" ? items : undefined;
}

/** A member of a log that was printed as JSON, one member to a line. */
export function memberOfPrintedLog(log: string, name: string): string {
  const member = new RegExp(`^ {4}"${name}": (.*?)(?:,\\n {4}"\\w+": |\\n\\}$)`, "ms").exec(log);
  return unquote(member?.[1] ?? log);
}

export function unquote(text: string): string {
  return /^"(.*)"$/s.exec(text)?.[1] ?? text;
}

/** The executor follows the hex with the same value as plain text, a number or a Go-quoted string. */
function annotationLength(hex: string, rest: string): number {
  if (bytesOf(hex).every((byte) => byte >= 32 && byte <= 126)) return "str:".length + hex.length / 2;
  return /^(?:\d+|str:"(?:\\.|[^"\\])*")/.exec(rest)?.[0].length ?? 0;
}
