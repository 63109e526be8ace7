import type { Address } from "../../../values/address.ts";
import type { Payment } from "../../../values/token.ts";
import type { Signer } from "../../../wallets/signer.ts";
import type { Action } from "../../testing/actions.ts";
import type { Dice } from "../../testing/dice.ts";
import type { Car, Model } from "./model.ts";
import { signerOf, type World } from "./world.ts";

export type Generator = (world: World, dice: Dice) => Action;
export type Weights = readonly (readonly [weight: number, generator: Generator])[];

export function callerOf(world: World, dice: Dice, right: Address, oddPercent = 12): Signer {
  return dice.mostly(
    [signerOf(world, right)],
    [...world.clients, ...world.staff, ...world.wallets],
    oddPercent,
  );
}

export function carOf({ cars }: Model, dice: Dice, suits: (car: Car) => boolean, oddPercent = 10): Car {
  return dice.mostly(cars.filter(suits), cars, oddPercent);
}

/** The amount in the right token (no payment for zero), or else none, another token, or both tokens. */
export function paymentsOf(
  { model, otherToken }: World,
  dice: Dice,
  amount: bigint,
  oddPercent = 5,
): Payment[] {
  const right = amount > 0n ? [{ token: model.token, amount }] : [];
  const other = { token: otherToken, amount: 5n };
  return dice.mostly([right], [[], [other], [...right, other]], oddPercent);
}
