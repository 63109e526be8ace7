import * as z from "zod";
import type { Chain } from "../../../interactors/chains.ts";
import { parseStored } from "../../../interactors/formats.ts";
import { CommonwheelError } from "../../../interactors/values.ts";

const VERSION = 1;

const pendingSchema = z.object({
  title: z.string(),
  hash: z.string(),
  payload: z.string(),
});

/** A transaction that was signed, and whose end the visitor has not yet acknowledged. */
export type Pending = z.output<typeof pendingSchema>;

/** Holds at most one transaction for a chain, for all tabs. While it does, nothing else is signed. */
export class Outbox {
  readonly #key: string;

  constructor({ kind, chainId }: Pick<Chain, "kind" | "chainId">) {
    this.#key = `commonwheel:outbox:${kind}:${chainId}`;
  }

  read(): Pending | undefined {
    const text = localStorage.getItem(this.#key);
    if (text === null) return undefined;
    const name = `this browser's record of a transaction, ${this.#key},`;
    const remedy =
      "Nothing is signed until you have checked your wallet's history, and removed it from this site's local storage";
    return parseStored({ name, version: VERSION, schema: pendingSchema, remedy }, text);
  }

  keep(pending: Pending): void {
    if (this.read())
      throw new CommonwheelError("another tab has a transaction under way, so this one was not sent");
    localStorage.setItem(this.#key, JSON.stringify({ version: VERSION, ...pending }));
  }

  forget(hash: string): void {
    if (this.read()?.hash === hash) localStorage.removeItem(this.#key);
  }
}
