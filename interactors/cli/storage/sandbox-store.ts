import { appendFileSync, mkdirSync, readFileSync, rmSync, statSync, truncateSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { SandboxChain } from "../../chains/sandbox/sandbox-chain.ts";
import type { ChainKind } from "../../values/chain-kind.ts";
import { messageOf } from "../../values/errors.ts";
import { StoredFile } from "./stored-file.ts";

const stateSchema = z.object({
  history: z.object({ entries: z.int().min(0), bytes: z.int().min(0) }),
  snapshot: z.unknown(),
});

/**
 * A sandbox on disk: `state.json`, and `history.jsonl`, which only grows and which most commands never
 * read. The state says how much of the history counts, so replacing it commits both at once.
 */
export class SandboxStore {
  readonly #folder: string;
  readonly #state: StoredFile<typeof stateSchema>;
  readonly #historyPath: string;
  #historyBytes = 0;

  constructor(folder: string) {
    this.#folder = folder;
    this.#state = new StoredFile(join(folder, "state.json"), 1, stateSchema);
    this.#historyPath = join(folder, "history.jsonl");
  }

  /** The saved sandbox, or a fresh one. */
  async open(kind: ChainKind): Promise<SandboxChain> {
    const state = this.#state.read();
    if (!state) return await SandboxChain.create(kind);
    const { entries, bytes } = state.history;
    if (this.#historySize() < bytes) throw this.#state.damaged("history.jsonl beside it is cut short");
    this.#historyBytes = bytes;
    const read = (): string[] => readFileSync(this.#historyPath).toString("utf8", 0, bytes).split("\n");
    try {
      const chain = SandboxChain.restore(state.snapshot, { length: entries, read });
      if (chain.kind !== kind) throw new Error(`it is a sandbox of ${chain.kind}`);
      return chain;
    } catch (error) {
      throw this.#state.damaged(messageOf(error));
    }
  }

  /** Saves what was done to the chain that `open` gave, if anything was. */
  save(chain: SandboxChain): void {
    const lines = chain.history.unsaved().map((line) => `${line}\n`);
    if (lines.length === 0) return;
    mkdirSync(this.#folder, { recursive: true });
    // A crash between the two writes leaves lines that never counted.
    if (this.#historySize() > this.#historyBytes) truncateSync(this.#historyPath, this.#historyBytes);
    appendFileSync(this.#historyPath, lines.join(""), { flush: true });
    const history = { entries: chain.history.length, bytes: this.#historySize() };
    this.#state.write({ history, snapshot: chain.snapshot() });
  }

  /** Removes the state without reading it, so that a damaged one can be removed too. */
  erase(): void {
    rmSync(this.#state.path, { force: true });
    rmSync(this.#historyPath, { force: true });
  }

  #historySize(): number {
    return statSync(this.#historyPath, { throwIfNoEntry: false })?.size ?? 0;
  }
}
