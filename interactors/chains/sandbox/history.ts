import * as z from "zod";
import { parseWithSchema, storedBytes, storedInteger } from "../../values/schema.ts";

const address = z.string().regex(/^[0-9a-f]{64}$/);
const byteStrings = z.array(storedBytes).readonly();
const payments = z
  .array(z.object({ token: z.string(), nonce: storedInteger, amount: storedInteger }))
  .readonly();
const code = {
  code: storedBytes,
  flags: z.object({
    upgradeable: z.boolean(),
    readable: z.boolean(),
    payable: z.boolean(),
    payableByContracts: z.boolean(),
  }),
};

export const transactionSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("deploy"), from: address, ...code, args: byteStrings, payments }),
  z.object({ kind: z.literal("upgrade"), from: address, to: address, ...code, args: byteStrings, payments }),
  z.object({
    kind: z.literal("call"),
    from: address,
    to: address,
    func: z.string(),
    args: byteStrings,
    payments,
  }),
  z.object({ kind: z.literal("transfer"), from: address, to: address, payments }),
]);

const outcomeSchema = z.object({
  status: z.number(),
  message: z.string(),
  detail: z.string().optional(),
  results: byteStrings,
  logs: z
    .array(z.object({ address, identifier: z.string(), topics: byteStrings, data: byteStrings }))
    .readonly(),
  newAddress: address.optional(),
  gasUsed: storedInteger.optional(),
});

const block = z.object({
  timestampMs: storedInteger,
  nonce: storedInteger,
  round: storedInteger,
  epoch: storedInteger,
  randomSeed: z.string(),
});

const entrySchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("clock"), time: storedInteger }),
  z.object({
    kind: z.literal("issue"),
    token: z.string(),
    name: z.string(),
    decimals: z.number(),
    issuer: address,
    freezable: z.boolean(),
  }),
  z.object({ kind: z.literal("block"), block }),
  z.object({ kind: z.literal("shard"), address, shard: z.number() }),
  z.object({ kind: z.literal("mint"), address, token: z.string(), amount: storedInteger }),
  z.object({ kind: z.literal("freeze"), address, token: z.string(), frozen: z.boolean() }),
  z.object({
    kind: z.literal("transaction"),
    /** Absent if the simulation refused it, so that it was never sent. */
    hash: z.string().optional(),
    time: storedInteger,
    transaction: transactionSchema,
    outcome: outcomeSchema,
    /** Present if a contract read more of a block than its time. */
    blocks: z.object({ current: block, previous: block }).optional(),
  }),
]);

/** One thing that was done to a sandbox. In order, the entries lead from an empty world to the present one. */
export type HistoryEntry = z.output<typeof entrySchema>;
export type TransactionEntry = HistoryEntry & { kind: "transaction" };

/** The entries of an earlier run, one JSON text each. They are read only if asked for, as there may be many. */
export interface SavedHistory {
  readonly length: number;
  read(): readonly string[];
  /** The error for an entry that cannot be read, which can say where the history is kept. */
  damaged?(reason: string): Error;
}

export class History {
  #saved: SavedHistory;
  #added: HistoryEntry[] = [];
  #savedLines: readonly string[] | undefined;

  constructor(saved: SavedHistory = { length: 0, read: () => [] }) {
    this.#saved = saved;
  }

  get length(): number {
    return this.#saved.length + this.#added.length;
  }

  add(entry: HistoryEntry): void {
    this.#added.push(entry);
  }

  /** Forgets every entry, and goes on from `saved`. */
  replace(saved: SavedHistory): void {
    this.#saved = saved;
    this.#added = [];
    this.#savedLines = undefined;
  }

  /** Returns a function that makes the history what it is now. */
  mark(): () => void {
    const added = [...this.#added];
    return (): void => {
      this.#added = [...added];
    };
  }

  at(index: number): HistoryEntry {
    const added = this.#added[index - this.#saved.length];
    if (added) return added;
    const line = tryJson(this.#savedLine(index));
    try {
      return parseWithSchema(entrySchema, line, `entry ${index + 1} of the sandbox's history is damaged`);
    } catch (error) {
      throw this.#saved.damaged?.(`entry ${index + 1} cannot be read`) ?? error;
    }
  }

  *[Symbol.iterator](): Generator<HistoryEntry> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }

  /** The transaction with this hash, looking no further back than entry `since`. */
  find(hash: string, since = 0): TransactionEntry | undefined {
    const hasHash = (entry: TransactionEntry): boolean => entry.hash === hash;
    // Decoding every entry is slow, but only that tells an unknown transaction from a damaged one.
    return this.#search(hash, hasHash, since) ?? this.#search("", hasHash, since);
  }

  /** The transaction that created the contract at this address, which is in hex. */
  findDeployment(address: string): TransactionEntry | undefined {
    return this.#search(`"newAddress":"${address}"`, ({ outcome }) => outcome.newAddress === address, 0);
  }

  /** A saved entry is decoded only if it contains `text`. */
  #search(
    text: string,
    matches: (entry: TransactionEntry) => boolean,
    since: number,
  ): TransactionEntry | undefined {
    for (let index = this.length - 1; index >= since; index--) {
      if (index < this.#saved.length && this.#savedLine(index)?.includes(text) === false) continue;
      const entry = this.at(index);
      if (entry.kind === "transaction" && matches(entry)) return entry;
    }
    return undefined;
  }

  #savedLine(index: number): string | undefined {
    this.#savedLines ??= this.#saved.read();
    return this.#savedLines[index];
  }

  /** Every entry, in the form that `SavedHistory.read` gives back. */
  lines(): string[] {
    return [...this.#saved.read().slice(0, this.#saved.length), ...this.unsaved()];
  }

  /** The entries that are not in the saved history, in the form that `SavedHistory.read` gives back. */
  unsaved(): string[] {
    return this.#added.map((entry) => JSON.stringify(entrySchema.encode(entry)));
  }
}

export function tryJson(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? "");
  } catch {
    return undefined;
  }
}
