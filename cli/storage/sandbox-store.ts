import {
  appendFileSync,
  closeSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  rmSync,
  statSync,
  truncateSync,
} from "node:fs";
import { basename, join } from "node:path";
import * as z from "zod";
import type { SenderOptions } from "../../interactors/chains.ts";
import { damagedRecord } from "../../interactors/formats.ts";
import { SandboxChain } from "../../interactors/sandbox.ts";
import { type ChainKind, messageOf } from "../../interactors/values.ts";
import { StoredFile } from "./stored-file.ts";

const stateSchema = z.strictObject({
  history: z.strictObject({ entries: z.int().min(1), bytes: z.int().min(1) }),
  snapshot: z.unknown(),
});

/**
 * A sandbox on disk: `state.json`, and `history.jsonl`, which only grows and which most commands never
 * read. The state says how much of the history counts, so replacing it commits both at once,
 * and its version is that of both.
 */
export class SandboxStore {
  readonly #folder: string;
  readonly #state: StoredFile<typeof stateSchema>;
  readonly #historyPath: string;
  readonly #remedy: string;
  #historyBytes = 0;

  constructor(folder: string) {
    const remedy = `Restore its folder from a backup, or erase this sandbox with \`commonwheel sandbox reset --network ${basename(folder)}\``;
    this.#folder = folder;
    this.#remedy = remedy;
    this.#state = new StoredFile(join(folder, "state.json"), { version: 2, schema: stateSchema, remedy });
    this.#historyPath = join(folder, "history.jsonl");
  }

  /** The saved sandbox, or a fresh one. */
  async open(kind: ChainKind, options?: SenderOptions): Promise<SandboxChain> {
    const [state, remedy] = [this.#state.read(), this.#remedy];
    if (!state) {
      if (this.#historySize() === 0) return await SandboxChain.create(kind, new Date(), options);
      throw damagedRecord({ name: this.#folder, remedy }, "it has history.jsonl, but no state.json");
    }
    const { entries, bytes } = state.history;
    const badHistory = (reason: string): Error => damagedRecord({ name: this.#historyPath, remedy }, reason);
    if (this.#historySize() < bytes) throw badHistory("it is cut short or missing");
    // Else the next save would cut it in the middle of an entry.
    if (!this.#lineEndsAt(bytes)) throw badHistory("it has changed since state.json was saved");
    this.#historyBytes = bytes;
    const read = (): string[] => readFileSync(this.#historyPath).toString("utf8", 0, bytes).split("\n");
    try {
      const chain = SandboxChain.restore(
        state.snapshot,
        { length: entries, read, damaged: badHistory },
        options,
      );
      if (chain.kind !== kind) throw new Error(`it is a sandbox of ${chain.kind}`);
      return chain;
    } catch (error) {
      throw damagedRecord({ name: this.#state.path, remedy }, messageOf(error));
    }
  }

  /** Saves what was done to the chain that `open` gave, if anything was. */
  save(chain: SandboxChain): void {
    const lines = chain.history.unsaved();
    if (lines.length > 0) this.append(lines, chain.history.length, chain.snapshot());
  }

  /** Adds entries to the history that `open` read, which then has `entries` in all, and replaces the state. */
  append(lines: readonly string[], entries: number, snapshot: unknown): void {
    mkdirSync(this.#folder, { recursive: true });
    // A crash between the two writes leaves lines that never counted.
    if (this.#historySize() > this.#historyBytes) truncateSync(this.#historyPath, this.#historyBytes);
    appendFileSync(this.#historyPath, lines.map((line) => `${line}\n`).join(""), { flush: true });
    this.#state.write({ history: { entries, bytes: this.#historySize() }, snapshot });
  }

  /** Removes the state without reading it, so that a damaged one can be removed too. */
  erase(): void {
    rmSync(this.#state.path, { force: true });
    rmSync(this.#historyPath, { force: true });
  }

  #lineEndsAt(bytes: number): boolean {
    const last = Buffer.alloc(2);
    const descriptor = openSync(this.#historyPath, "r");
    try {
      readSync(descriptor, last, 0, last.length, Math.max(bytes - last.length, 0));
    } finally {
      closeSync(descriptor);
    }
    return last.toString() === "}\n";
  }

  #historySize(): number {
    return statSync(this.#historyPath, { throwIfNoEntry: false })?.size ?? 0;
  }
}
