import * as z from "zod";
import type { Chain } from "../../../interactors/chains/chain.ts";
import { CommonwheelError } from "../../../interactors/values/errors.ts";

const pendingSchema = z.object({
  version: z.literal(1),
  title: z.string(),
  hash: z.string(),
  payload: z.string(),
});

/** A transaction that was signed, and whose end the visitor has not yet acknowledged. */
export type Pending = Omit<z.output<typeof pendingSchema>, "version">;

/** Holds at most one transaction for a chain, for all tabs. While it does, nothing else is signed. */
export class Outbox {
  readonly #key: string;

  constructor({ kind, chainId }: Chain) {
    this.#key = `commonwheel:outbox:${kind}:${chainId}`;
  }

  read(): Pending | undefined {
    const text = localStorage.getItem(this.#key);
    if (text === null) return undefined;
    try {
      return pendingSchema.parse(JSON.parse(text));
    } catch {
      throw new CommonwheelError(
        `this browser holds a transaction that is damaged or was saved by a newer Commonwheel, so nothing is signed. Check your wallet's history, then remove ${this.#key} from this site's local storage`,
      );
    }
  }

  keep(pending: Pending): void {
    if (this.read())
      throw new CommonwheelError("another tab has a transaction under way, so this one was not sent");
    localStorage.setItem(this.#key, JSON.stringify({ version: 1, ...pending }));
  }

  forget(hash: string): void {
    if (this.read()?.hash === hash) localStorage.removeItem(this.#key);
  }
}
