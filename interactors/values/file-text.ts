import { fromUtf8, tryUtf8 } from "./bytes.ts";
import { InputError } from "./errors.ts";

/**
 * The text of a file that a user handed over, however it was saved: UTF-8 or UTF-16, with or without a
 * byte-order mark, with any line ending. Lines end in `\n`. Errors never show the file's content.
 */
export function decodeFileText(bytes: Uint8Array, fileName: string): string {
  return decode(bytes, fileName)
    .replace(/^\uFEFF+/, "")
    .replace(/\r\r?\n?/g, (ending) => (ending === "\r\r" ? "\n\n" : "\n"));
}

function decode(bytes: Uint8Array, fileName: string): string {
  const utf16 = utf16Order(bytes);
  if (utf16) {
    try {
      const text = new TextDecoder(utf16, { fatal: true }).decode(bytes);
      if (!text.includes("\0")) return text;
    } catch {
      // Reported below, as for any other bytes that are no text.
    }
    throw new InputError(`${fileName} is not UTF-8 or UTF-16 text`);
  }
  const text = tryUtf8(bytes);
  if (text !== undefined) return text;
  const lenient = fromUtf8(bytes);
  const line = lenient.slice(0, lenient.indexOf("\uFFFD")).split("\n").length;
  throw new InputError(
    `${fileName}:${line} has a byte that is not UTF-8, and the file does not say its code page: save it as UTF-8`,
  );
}

/** Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII in every format read here. */
function utf16Order([first, second]: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return undefined;
}
