// The one file of this folder that needs Node. Nothing that a browser loads may import it.

import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { InputError, messageOf } from "./errors.ts";
import { MAX_FILE_BYTES, sizeLimit } from "./limits.ts";

const FIRST_READ_BYTES = 64 * 1024;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** Why a file could not be read or written, in plain words. */
export function fileProblem(error: unknown): string {
  return REASONS[errorCode(error) ?? ""] ?? messageOf(error);
}

/** All of a file or a pipe, which errors call `name`. At most one byte past the limit is ever read. */
export function readLocalFile(path: string, name: string, mostBytes: number = MAX_FILE_BYTES): Buffer {
  let bytes: Buffer | undefined;
  try {
    const descriptor = openSync(path, "r");
    try {
      bytes = readUpTo(descriptor, mostBytes);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw new InputError(`cannot read ${name}: ${fileProblem(error)}`);
  }
  if (!bytes) throw new InputError(`${name} is larger than ${sizeLimit(mostBytes)}`);
  return bytes;
}

/** The stated size is only a first guess: a pipe states none, and a file may grow. */
function readUpTo(descriptor: number, mostBytes: number): Buffer | undefined {
  const { size } = fstatSync(descriptor);
  if (size > mostBytes) return undefined;
  let buffer = Buffer.alloc((size || FIRST_READ_BYTES) + 1);
  let length = 0;
  while (length <= mostBytes) {
    if (length === buffer.length) buffer = Buffer.concat([buffer], Math.min(2 * length, mostBytes + 1));
    const read = readSync(descriptor, buffer, length, buffer.length - length, null);
    if (read === 0) return buffer.subarray(0, length);
    length += read;
  }
  return undefined;
}
