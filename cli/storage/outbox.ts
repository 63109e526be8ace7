import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { storedInteger } from "../../interactors/formats.ts";
import { type Address, looksLikeAddress } from "../../interactors/values.ts";
import type { Host } from "../host.ts";
import { takeLock } from "./lock.ts";
import { StoredFile } from "./stored-file.ts";

const stepSchema = z.strictObject({
  hash: z.string(),
  payload: z.string(),
  nonce: storedInteger,
  /** The endpoint, or `deploy`, `upgrade` or `transfer`. */
  action: z.string(),
  /** The receiver, or the hash of the code to deploy. */
  target: z.string(),
  /** A hash of the whole request. */
  digest: z.string(),
  succeeded: z.boolean(),
});
/** A step that was written to a file for signing elsewhere. `fingerprint` recognizes it when it comes back signed. */
const unsignedSchema = stepSchema
  .omit({ hash: true, payload: true, succeeded: true })
  .extend({ fingerprint: z.string() });
const jobSchema = z.strictObject({
  intent: z.string(),
  words: z.array(z.string()),
  steps: z.array(stepSchema),
  unsigned: z.array(unsignedSchema).optional(),
});
const outboxSchema = z.strictObject({
  jobs: z.array(jobSchema),
  /** The sender's latest transaction that ran. */
  last: z.strictObject({ hash: z.string(), nonce: storedInteger }).optional(),
});

/** A signed transaction. */
export type Step = z.output<typeof stepSchema>;
/** A command that has signed something and has not yet reported its end. */
export type Job = z.output<typeof jobSchema>;
export type OutboxContent = z.output<typeof outboxSchema>;

function outboxFile(folder: string, sender: string): StoredFile<typeof outboxSchema> {
  return new StoredFile(join(folder, "outbox", `${sender}.json`), {
    version: 2,
    schema: outboxSchema,
    remedy:
      "It may hold a payment that was sent: see the wallet's last transactions in an explorer, then move it away",
  });
}

/** What one sender has signed on one network. One command at a time has it open. */
export class Outbox {
  readonly content: OutboxContent;
  readonly close: () => Promise<void>;
  readonly #file: StoredFile<typeof outboxSchema>;

  private constructor(file: StoredFile<typeof outboxSchema>, close: () => Promise<void>) {
    this.#file = file;
    this.content = file.read() ?? { jobs: [] };
    this.close = close;
  }

  static async open(host: Host, folder: string, sender: Address): Promise<Outbox> {
    const file = outboxFile(folder, sender);
    const release = await takeLock(host, file.path);
    try {
      return new Outbox(file, release);
    } catch (error) {
      await release();
      throw error;
    }
  }

  /** A job with no step left, signed or not, is over. */
  save(): void {
    const jobs = this.content.jobs.filter((job) => job.steps.length > 0 || job.unsigned?.length);
    this.#file.write({ ...this.content, jobs }, 2);
  }
}

/** Every sender's jobs, those of running commands included. */
export function unfinishedJobs(folder: string): (Job & { readonly sender: Address })[] {
  const outboxes = join(folder, "outbox");
  const names = existsSync(outboxes) ? readdirSync(outboxes) : [];
  const senders = names.flatMap((name) => /^(\w+)\.json$/.exec(name)?.[1] ?? []).filter(isAddress);
  return senders.flatMap((sender) =>
    (outboxFile(folder, sender).read()?.jobs ?? []).map((job) => ({ ...job, sender })),
  );
}

function isAddress(text: string): text is Address {
  return looksLikeAddress(text);
}
