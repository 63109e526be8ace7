import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { errorCode, fileProblem } from "../../interactors/files.ts";
import { InputError } from "../../interactors/values.ts";
import type { Host } from "../host.ts";

/** Writes a file that the user named, relative to the working directory. One that exists is kept unless `replace`. */
export function writeOutputFile(
  host: Host,
  path: string,
  text: string | Uint8Array,
  { replace = false } = {},
): void {
  const file = resolve(host.cwd, path);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: replace ? "w" : "wx" });
  } catch (error) {
    const exists = errorCode(error) === "EEXIST" && !replace;
    throw new InputError(
      `cannot write ${path}: ${exists ? "it exists, and --force was not given" : fileProblem(error)}`,
    );
  }
}
