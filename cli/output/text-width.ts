import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** Printable ASCII, and what the command draws bars and cuts with: one column each. */
const NARROW = /^[ -~█░│…]*$/;

/** How many columns of a terminal a text takes. `string-width` is slow to load and to run, and most text needs none. */
export function textWidth(text: string): number {
  if (NARROW.test(text)) return text.length;
  const { default: stringWidth }: typeof import("string-width") = require("string-width");
  return stringWidth(text);
}
