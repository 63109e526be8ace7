import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { InputError, messageOf } from "../values/errors.ts";
import { decodeFileText } from "../values/file-text.ts";
import { parseJson } from "../values/json.ts";
import type { Host } from "./host.ts";

const MEGABYTE = 1024 * 1024;
const LARGEST_INPUT = 16 * MEGABYTE;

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

/** A file that the user named, relative to the working directory. */
export function readInputBytes(host: Host, path: string): Uint8Array {
  const file = resolve(host.cwd, path);
  try {
    if (statSync(file).size <= LARGEST_INPUT) return readFileSync(file);
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${fileProblem(error)}`);
  }
  throw new InputError(`${path} is larger than the limit of ${LARGEST_INPUT / MEGABYTE} MB`);
}

export function readInputText(host: Host, path: string): string {
  return decodeFileText(readInputBytes(host, path), path);
}

export function readInputJson(host: Host, path: string): unknown {
  return parseJson(readInputText(host, path), path);
}
