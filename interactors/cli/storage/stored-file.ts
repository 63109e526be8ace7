import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { z } from "zod";
import { InputError } from "../../values/errors.ts";
import { isRecord } from "../../values/json.ts";
import { conform } from "../../values/schema.ts";
import { errorCode } from "../input-file.ts";

/** A versioned JSON file under `.commonwheel/`. One that cannot be understood is refused and never replaced. */
export class StoredFile<Schema extends z.ZodObject> {
  readonly path: string;
  readonly #version: number;
  readonly #schema: Schema;

  constructor(path: string, version: number, schema: Schema) {
    this.path = path;
    this.#version = version;
    this.#schema = schema;
  }

  /** `undefined` if there is no file yet. */
  read(): z.output<Schema> | undefined {
    let stored: unknown;
    try {
      stored = JSON.parse(readFileSync(this.path, "utf8").replace(/^\uFEFF/, ""));
    } catch (error) {
      if (errorCode(error) === "ENOENT") return undefined;
      throw error instanceof SyntaxError ? this.damaged("it is not JSON") : error;
    }
    const version = isRecord(stored) ? stored.version : undefined;
    if (typeof version === "number" && version > this.#version) {
      throw new InputError(
        `${this.path} was written by a newer Commonwheel (format ${version}; this one reads ${this.#version}), and was left as it is`,
      );
    }
    if (version !== this.#version) throw this.damaged("it has no format version");
    return conform(this.#schema, stored, `${this.path} is damaged, and was left as it is`);
  }

  /** Replaces the file in one step, so that a crash leaves either the old content or the new. */
  write(value: z.output<Schema>, indent?: number): void {
    const draft = `${this.path}.draft`;
    const text = JSON.stringify({ version: this.#version, ...this.#schema.encode(value) }, null, indent);
    mkdirSync(dirname(this.path), { recursive: true });
    writeFileSync(draft, `${text}\n`, { flush: true });
    renameSync(draft, this.path);
  }

  damaged(reason: string): InputError {
    return new InputError(`${this.path} is damaged, and was left as it is (${reason})`);
  }
}
