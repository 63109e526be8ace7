import { resolve } from "node:path";
import { readLocalFile } from "../../interactors/files.ts";
import { decodeFileText, parseJson } from "../../interactors/values.ts";
import type { Host } from "../host.ts";

/** A pipe gives its content once, and a command may ask twice, as for a bundle's code and then its ABI. */
const alreadyRead = new WeakMap<object, Map<string, Uint8Array>>();

/** A file or a pipe that the user named, relative to the working directory. */
export function readInputBytes(host: Pick<Host, "cwd">, path: string): Uint8Array {
  const files = alreadyRead.get(host) ?? new Map<string, Uint8Array>();
  const bytes = files.get(path) ?? readLocalFile(resolve(host.cwd, path), path);
  alreadyRead.set(host, files.set(path, bytes));
  return bytes;
}

export function readInputJson(
  host: Pick<Host, "cwd">,
  path: string,
  respell?: (number: string) => string,
): unknown {
  return parseJson(decodeFileText(readInputBytes(host, path), path), path, respell);
}
