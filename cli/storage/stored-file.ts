import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { z } from "zod";
import { errorCode, fileProblem } from "../../interactors/files.ts";
import { parseStored, type StoredFormat } from "../../interactors/formats.ts";
import { InputError } from "../../interactors/values.ts";

/** A versioned JSON file under `.commonwheel/`. One that cannot be understood is refused and never replaced. */
export class StoredFile<Schema extends z.ZodObject> {
  readonly path: string;
  readonly #format: StoredFormat<Schema>;

  constructor(path: string, format: Omit<StoredFormat<Schema>, "name">) {
    this.path = path;
    this.#format = { ...format, name: path };
  }

  /** `undefined` if there is no file yet. */
  read(): z.output<Schema> | undefined {
    let text: string;
    try {
      text = readFileSync(this.path, "utf8");
    } catch (error) {
      if (errorCode(error) === "ENOENT") return undefined;
      throw new InputError(`cannot read ${this.path}: ${fileProblem(error)}`);
    }
    return parseStored(this.#format, text);
  }

  /** Replaces the file in one step, so that a crash leaves either the old content or the new. */
  write(value: z.output<Schema>, indent?: number): void {
    const { version, schema } = this.#format;
    const draft = `${this.path}.draft`;
    const text = JSON.stringify({ version, ...schema.encode(value) }, null, indent);
    makeStateFolder(dirname(this.path));
    writeFileSync(draft, `${text}\n`, { flush: true });
    renameSync(draft, this.path);
  }
}

/** Creates a folder under `.commonwheel/`, and has git ignore all of that, since it holds signed transactions. */
export function makeStateFolder(folder: string): void {
  mkdirSync(folder, { recursive: true });
  const top = /^.*[\\/]\.commonwheel(?=[\\/]|$)/.exec(folder)?.[0];
  if (top !== undefined && !existsSync(join(top, ".gitignore")))
    writeFileSync(join(top, ".gitignore"), "*\n");
}
