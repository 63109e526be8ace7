// Random actions. Most suit the model's state, and the rest are wrong in one way or just past a limit.

import type { Address } from "../../../values/address.ts";
import { DAY, HOUR, MINUTE, SECOND } from "../../../values/duration.ts";
import type { Prices, Profile } from "../../generated/rental.ts";
import { type Action, callAction, freezeAction } from "../../testing/actions.ts";
import type { Dice } from "../../testing/dice.ts";
import * as rules from "./account-rules.ts";
import { callerOf, carOf, type Generator, paymentsOf, type Weights } from "./choices.ts";
import { bookingWeights } from "./generate-bookings.ts";
import { policyWeights } from "./generate-policies.ts";
import { ASSETS, bookingsOf, inService, isOpen, mayBook } from "./model.ts";
import type { World } from "./world.ts";

export function nextAction(world: World, dice: Dice): Action {
  const { model, clients } = world;
  if (model.cars.length === 0) return registerCar(world, dice);
  if (model.clients.size === 0) return register(world, dice);
  const cars = model.cars.filter((car) => !car.removed);
  const unverified = [...model.clients.keys()].filter((client) => !mayBook(model, client)).length;
  const weights: Weights = [
    [cars.length < 2 ? 30 : 1, registerCar],
    [model.clients.size < clients.length ? 12 : 1, register],
    [1 + 9 * unverified, verify],
    [1, setRoles],
    [2, topUp],
    [4, withdraw],
    [3, setPrices],
    [cars.every(inService) ? 6 : 9, setInService],
    [2, removeCar],
    [cars.some((car) => car.charges > 0n) ? 5 : 1, payCharges],
    [world.freezable ? 3 : 0, freeze],
  ];
  return dice.weighted<Generator>([
    ...weights,
    ...bookingWeights(model),
    ...(world.policies ? policyWeights(model) : []),
  ])(world, dice);
}

function setRoles(world: World, dice: Dice): Action {
  const { contract, model } = world;
  const caller = callerOf(world, dice, model.owner, 25);
  const staff = world.staff.map(({ address }) => address);
  const roles = { manager: dice.pick(staff), verifier: dice.pick([...staff, null]) };
  const prediction = rules.setRoles(model, caller.address, roles);
  return callAction(contract, caller, "setRoles", [roles.manager, roles.verifier], prediction);
}

function verify(world: World, dice: Dice): Action {
  const { contract, model } = world;
  const caller = callerOf(world, dice, model.verifier ?? model.owner);
  const all = world.clients.map(({ address }) => address);
  const client = dice.mostly(
    [...model.clients.keys()].filter((each) => !mayBook(model, each)),
    all,
  );
  const until = dice.mostly([model.now + 9999n * DAY], [0n, model.now, model.now + 1n, model.now + HOUR], 20);
  return callAction(
    contract,
    caller,
    "verify",
    [client, until],
    rules.verify(model, caller.address, client, until),
  );
}

function register(world: World, dice: Dice): Action {
  const { contract, model, clients } = world;
  const client = dice.mostly(
    clients.filter(({ address }) => !model.clients.has(address)),
    clients,
  );
  const [name, paid] = [nameOf(dice), paymentsOf(world, dice, dice.pick([0n, 500n]))];
  return callAction(
    contract,
    client,
    "register",
    [name],
    rules.register(model, client.address, name, paid),
    paid,
  );
}

function topUp(world: World, dice: Dice): Action {
  const client = dice.pick(world.clients);
  const paid = paymentsOf(world, dice, dice.pick([1n, 300n, 10n ** 17n + 1n]), 30);
  return callAction(
    world.contract,
    client,
    "topUp",
    [],
    rules.topUp(world.model, client.address, paid),
    paid,
  );
}

function withdraw({ contract, model, clients }: World, dice: Dice): Action {
  const balanceOf = ({ address }: { address: Address }): bigint => model.clients.get(address)?.balance ?? 0n;
  const client = dice.mostly(
    clients.filter((each) => balanceOf(each) > 0n),
    clients,
  );
  const amount = dice.mostly([balanceOf(client), 1n], [0n, balanceOf(client) + 1n], 25);
  return callAction(contract, client, "withdraw", [amount], rules.withdraw(model, client.address, amount));
}

function registerCar(world: World, dice: Dice): Action {
  const { contract, model } = world;
  const caller = callerOf(world, dice, model.manager, 5);
  const profile: Profile = {
    name: nameOf(dice),
    wallet: dice.pick(world.wallets).address,
    billing: dice.pick(["Metered", "Metered", "Flat"]),
    period: dice.mostly([HOUR, HOUR, 7n * MINUTE + 1n, DAY], [0n, 1n, 90n * DAY, 90n * DAY + 1n], 8),
    buffer: dice.mostly([0n, SECOND, 20n * MINUTE, HOUR], [7n * DAY, 7n * DAY + 1n], 6),
    returnTimeout: dice.mostly([0n, HOUR, 5n * HOUR], [30n * DAY, 30n * DAY + 1n], 6),
    beneficiary: dice.mostly<Profile["beneficiary"]>(
      [{ Address: [world.investor.address] }, ...(model.rewards ? [{ Pool: [ASSETS.pooled] } as const] : [])],
      [{ Pool: [ASSETS.otherToken] }, { Pool: [ASSETS.noPool] }],
      12,
    ),
  };
  const prices = pricesOf(dice);
  const prediction = rules.registerCar(model, caller.address, profile, prices);
  return callAction(contract, caller, "registerCar", [profile, prices], prediction);
}

function setPrices(world: World, dice: Dice): Action {
  const { contract, model } = world;
  const [caller, car] = [callerOf(world, dice, model.manager), carOf(model, dice, (each) => !each.removed)];
  const prices = pricesOf(dice);
  return callAction(
    contract,
    caller,
    "setPrices",
    [car.id, prices],
    rules.setPrices(model, caller.address, car, prices),
  );
}

function setInService(world: World, dice: Dice): Action {
  const { contract, model } = world;
  const caller = callerOf(world, dice, model.manager);
  const car = carOf(
    model,
    dice,
    (each) => !each.removed && (!inService(each) || bookingsOf(model, each).some(isOpen)),
  );
  const wanted = dice.chance(8) === inService(car);
  const prediction = rules.setInService(model, caller.address, car, wanted);
  return callAction(contract, caller, "setInService", [car.id, wanted], prediction);
}

function removeCar(world: World, dice: Dice): Action {
  const { contract, model } = world;
  const caller = callerOf(world, dice, model.manager);
  const car = carOf(model, dice, (each) => !bookingsOf(model, each).some(isOpen), 40);
  return callAction(contract, caller, "removeCar", [car.id], rules.removeCar(model, caller.address, car));
}

function payCharges(world: World, dice: Dice): Action {
  const { contract, model } = world;
  const car = carOf(model, dice, (each) => each.charges > 0n);
  const caller = callerOf(world, dice, world.investor.address, "Pool" in car.beneficiary ? 90 : 25);
  return callAction(contract, caller, "payCharges", [car.id], rules.payCharges(model, caller.address, car));
}

function freeze({ chain, model, clients, investor }: World, dice: Dice): Action {
  const { bank, token, rewards } = model;
  const all = [...clients, investor].map(({ address }) => address).concat(rewards ?? []);
  const holder = dice.mostly(
    all.filter((each) => bank.isFrozen(each, token)),
    all,
    30,
  );
  return freezeAction(chain, bank, holder, token, !bank.isFrozen(holder, token));
}

function pricesOf(dice: Dice): Prices {
  return {
    price: dice.mostly([1n, 7n, 10n, 100n, 10n ** 16n + 7n], [0n], 4),
    latePrice: dice.pick([0n, 15n, 1000n]),
    deposit: dice.mostly([0n, 0n, 50n, 5000n], [2n ** 63n], 3),
    cancellationFee: dice.pick([0n, 3n, 3n, 10_000n]),
  };
}

/** The bytes are not always UTF-8. */
function nameOf(dice: Dice): Uint8Array {
  return new Uint8Array(dice.mostly([1, 9, 64], [0, 65], 5)).fill(dice.below(256));
}
