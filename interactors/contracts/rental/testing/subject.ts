import { DAY } from "../../../values/duration.ts";
import type { Rental } from "../../generated/rental.ts";
import { type Action, callAction, clockAction, freezeAction, outsideAction } from "../../testing/actions.ts";
import { agree } from "../../testing/compare.ts";
import type { Opener } from "../../testing/explore.ts";
import { payCharges, withdraw } from "./account-rules.ts";
import * as rules from "./booking-rules.ts";
import { nextAction } from "./generate.ts";
import { ASSETS, inReview, isOpen, type Model } from "./model.ts";
import { settleCharge } from "./review-rules.ts";
import { checkDetails, checkLookUp, checkRecords } from "./views.ts";
import { openWorld, type Setting, signerOf, type World } from "./world.ts";

export function rentalOpener(setting: Setting): Opener {
  return async (chain) => {
    const world = await openWorld(chain, setting);
    const { model } = world;
    const closed = new Map<bigint, Rental>();
    const charges = new Map<bigint, bigint>();
    let turn = 0;
    return {
      bank: model.bank,
      next: (dice) => nextAction(world, dice),
      async check(): Promise<string[]> {
        await checkRecords(world, closed);
        if (world.policies) await checkDetails(world, charges);
        await checkLookUp(world, turn++);
        return edgesReached(model);
      },
      windUp: () => windUp(world),
      async checkEmpty(): Promise<void> {
        for (const contract of [model.address, model.rewards ?? model.address]) {
          for (const token of [model.token, world.otherToken])
            agree(`what is left of ${token} in ${contract}`, await chain.balance(contract, token), 0n);
        }
      },
    };
  };
}

function edgesReached({ bookings, verifications, now }: Model): string[] {
  return [
    ...bookings
      .filter(isOpen)
      .flatMap(({ car, start, end, status }) => [
        now === start && "on a start",
        now === end && "on an end",
        status === "Started" && now === end + car.returnTimeout && "on a return timeout",
      ]),
    verifications.some(({ until }) => until === now) && "on a verification's end",
  ].filter((label) => label !== false);
}

/** Only clients and the investor sign: never the owner, a manager, a verifier, an arbiter or a car. */
function* windUp(world: World): Generator<Action> {
  const { chain, contract, rewards, model, clients, investor } = world;
  const { bank, token } = model;
  for (const { address } of [...clients, investor, ...(rewards ? [rewards] : [])]) {
    if (bank.isFrozen(address, token)) yield freezeAction(chain, bank, address, token, false);
  }
  yield clockAction(chain, model, model.now + rules.LEAD_TIME + rules.LONGEST + 30n * DAY);
  for (const booking of model.bookings.filter(isOpen)) {
    const unstarted = booking.car.billing === "Flat" ? "closeFlat" : "closeNoShow";
    const name = booking.status === "Started" ? "closeUnreturned" : unstarted;
    yield callAction(
      contract,
      signerOf(world, booking.client),
      name,
      [booking.id],
      rules.CLOSINGS[name](model, booking),
    );
  }
  if (world.policies) yield clockAction(chain, model, model.now + (14n + 7n + 30n) * DAY);
  for (const booking of model.bookings.filter(inReview))
    yield callAction(
      contract,
      signerOf(world, booking.client),
      "settleCharge",
      [booking.id],
      settleCharge(model, booking),
    );
  for (const [client, { balance }] of model.clients) {
    if (balance > 0n)
      yield callAction(
        contract,
        signerOf(world, client),
        "withdraw",
        [balance],
        withdraw(model, client, balance),
      );
  }
  for (const car of model.cars.filter(({ charges }) => charges > 0n)) {
    yield callAction(contract, investor, "payCharges", [car.id], payCharges(model, investor.address, car));
  }
  const amount = rewards ? bank.balance(rewards.address, { token }) : 0n;
  if (!rewards || amount === 0n) return;
  yield outsideAction(
    "claim from the pool",
    { amount },
    () => rewards.claim(investor, ASSETS.pooled),
    () => bank.move(rewards.address, investor.address, { token, amount }),
  );
}
