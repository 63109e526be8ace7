import { createHash } from "node:crypto";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { savedContractSchema } from "./address-book.ts";
import { StoredFile } from "./stored-file.ts";

const resultSchema = z.strictObject({
  /** The length of the sandbox's history once the command's work is saved. */
  entries: z.int(),
  /** What the command deployed, in case it was killed before it saved `contracts.json`. */
  contracts: z.array(savedContractSchema),
  text: z.array(z.string()),
  json: z.unknown(),
  exitCode: z.int(),
});

export type UnreportedResult = z.output<typeof resultSchema>;

/**
 * The results of sandbox commands that were saved but not yet printed. A result is written before the sandbox and
 * removed after printing, so a command that is cut off in between can show it instead of running twice.
 */
export class UnreportedResults {
  readonly #folder: string;

  constructor(sandboxFolder: string) {
    this.#folder = join(sandboxFolder, "unreported");
  }

  /** Returns the results whose work is in a sandbox with this much history, and removes the others. */
  recover(entries: number): UnreportedResult[] {
    const names = existsSync(this.#folder) ? readdirSync(this.#folder) : [];
    return names.flatMap((name) => {
      const file = this.#file(name);
      const result = name.endsWith(".json") ? file.read() : undefined;
      if (result && result.entries <= entries) return [result];
      rmSync(file.path);
      return [];
    });
  }

  /** `command` identifies a command, with its arguments and its wallet. */
  find(command: string): UnreportedResult | undefined {
    return this.#file(fileName(command)).read();
  }

  keep(command: string, result: UnreportedResult): void {
    this.#file(fileName(command)).write(result);
  }

  forget(command: string): void {
    rmSync(join(this.#folder, fileName(command)));
    if (readdirSync(this.#folder).length === 0) this.erase();
  }

  erase(): void {
    rmSync(this.#folder, { recursive: true, force: true });
  }

  #file(name: string): StoredFile<typeof resultSchema> {
    return new StoredFile(join(this.#folder, name), {
      version: 1,
      schema: resultSchema,
      remedy: "It holds the output of a command that was cut off, and can be deleted",
    });
  }
}

function fileName(command: string): string {
  return `${createHash("sha256").update(command).digest("hex").slice(0, 16)}.json`;
}
