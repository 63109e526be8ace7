import fc from "fast-check";

const ROLLS_PER_ACTION = 32;

/** The randomness of one action. What it stands for depends on the model's state, so that most actions make sense. */
export class Dice {
  readonly #rolls: number[];

  constructor(rolls: readonly number[]) {
    this.#rolls = [...rolls];
  }

  /** From zero up to, and not including, `limit`. */
  below(limit: number): number {
    const roll = this.#rolls.pop();
    if (roll === undefined) throw new Error(`an action may roll at most ${ROLLS_PER_ACTION} times`);
    return roll % limit;
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<Item>(items: readonly Item[]): Item {
    if (items.length === 0) throw new Error("there is nothing to pick from");
    return items[this.below(items.length)] as Item;
  }

  /** One of `usual`, but one of `odd` in `percent` of the cases, or if there is no other. */
  mostly<Item>(usual: readonly Item[], odd: readonly Item[], percent = 10): Item {
    return this.pick(this.chance(percent) || usual.length === 0 ? odd : usual);
  }

  weighted<Item>(choices: readonly (readonly [weight: number, item: Item])[]): Item {
    return this.pick(choices.flatMap(([weight, item]) => Array<Item>(weight).fill(item)));
  }
}

/** The rolls of a run, one list for each action. */
export type Script = readonly (readonly number[])[];

/** A failing script shrinks by losing actions, in a bounded number of tries, as each is a whole run. */
export function scripts(mostActions: number, leastActions = 0): fc.Arbitrary<Script> {
  const rolls = fc.array(fc.nat(), { minLength: ROLLS_PER_ACTION, maxLength: ROLLS_PER_ACTION });
  const script = fc.array(fc.noShrink(rolls), {
    minLength: leastActions,
    maxLength: mostActions,
    size: "max",
  });
  // The report of a failure lists the actions, which say more than their rolls.
  return fc
    .limitShrink(fc.noBias(script), 150)
    .map((all) => Object.assign([...all], { [fc.toStringMethod]: () => `${all.length} actions` }));
}
