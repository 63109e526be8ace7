import { DAY } from "../../../interactors/values.ts";
import type { KeeperState } from "../../storage/keeper-store.ts";

/** Stops a transaction whose fee the day's budget does not cover. */
export class OverBudget extends Error {}

/** Counts a day's fees. Each is saved at its highest before signing, so that a crash never hides spending. */
export class Budget {
  readonly #state: KeeperState;
  readonly #limit: bigint | undefined;
  readonly #save: () => void;
  #reserved = 0n;

  constructor(state: KeeperState, limit: bigint | undefined, save: () => void) {
    this.#state = state;
    this.#limit = limit;
    this.#save = save;
    const today = BigInt(Date.now()) / DAY;
    if (state.day !== today) Object.assign(state, { day: today, spent: 0n });
  }

  reserve(fee: bigint): void {
    if (this.#limit !== undefined && this.#state.spent + fee > this.#limit) throw new OverBudget();
    this.#reserved = fee;
    this.#state.spent += fee;
    this.#save();
  }

  /** Replaces the last reservation with what was really paid. */
  settle(fee: bigint): void {
    this.#state.spent += fee - this.#reserved;
    this.#reserved = 0n;
  }
}
