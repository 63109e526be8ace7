// What the model says of roles, of clients' accounts and of the manager's calls.

import type { Address } from "../../../values/address.ts";
import { DAY } from "../../../values/duration.ts";
import type { Payment } from "../../../values/token.ts";
import type { Prices, Profile } from "../../generated/rental.ts";
import type { Prediction } from "../../testing/actions.ts";
import {
  ASSETS,
  bookingsOf,
  type Car,
  type Client,
  inReview,
  inService,
  isOpen,
  type Model,
  mayBook,
  NEVER,
  verifiedUntil,
} from "./model.ts";

type Rules = Prediction["broken"];

export function setRoles(
  model: Model,
  caller: Address,
  roles: Pick<Model, "manager" | "verifier">,
): Prediction {
  return {
    broken: { owner: caller !== model.owner },
    apply() {
      const verified = [...model.clients.keys()].filter((client) => verifiedUntil(model, client) > model.now);
      Object.assign(model, roles);
      const voids = verified.some((client) => !mayBook(model, client));
      return { events: [{ event: "rolesChanged", ...roles }], reached: [voids && "verifications voided"] };
    },
  };
}

export function verify(model: Model, caller: Address, client: Address, until: bigint): Prediction {
  return {
    broken: { "only the verifier": caller !== model.verifier, "not registered": !model.clients.has(client) },
    apply() {
      model.verifications.push({ verifier: caller, client, until });
      return { events: [{ event: "verified", client, until }] };
    },
  };
}

export function register(
  model: Model,
  client: Address,
  name: Uint8Array,
  paid: readonly Payment[],
): Prediction {
  return {
    broken: { ...paymentRules(model, client, paid), ...nameRules(name), already: model.clients.has(client) },
    apply() {
      model.clients.set(client, { name, balance: 0n });
      return { events: [{ event: "registered", client, name }, ...credit(model, client, paid)] };
    },
  };
}

export function topUp(model: Model, client: Address, paid: readonly Payment[]): Prediction {
  return {
    broken: {
      ...paymentRules(model, client, paid),
      "number of transfers": paid.length !== 1,
      "not registered": !model.clients.has(client),
    },
    apply: () => ({ events: credit(model, client, paid) }),
  };
}

export function withdraw(model: Model, client: Address, amount: bigint): Prediction {
  const account = model.clients.get(client);
  const payment = { token: model.token, amount };
  return {
    broken: {
      "not registered": !account,
      "withdrawal must be": amount === 0n || amount > (account?.balance ?? 0n),
      frozen: model.bank.blocks(client, payment),
    },
    apply() {
      accountOf(model, client).balance -= amount;
      model.bank.move(model.address, client, payment);
      return { events: [{ event: "withdrawn", client, amount }] };
    },
  };
}

export function registerCar(model: Model, caller: Address, profile: Profile, prices: Prices): Prediction {
  const pool = "Pool" in profile.beneficiary ? profile.beneficiary.Pool[0] : undefined;
  return {
    broken: {
      "only the manager": caller !== model.manager,
      ...nameRules(profile.name),
      ...priceRules(model, prices),
      "billing period": profile.period < 1n || profile.period > 90n * DAY,
      "buffer must be": profile.buffer > 7n * DAY,
      "return timeout": profile.returnTimeout > 30n * DAY,
      "no rewards contract": pool !== undefined && !model.rewards,
      "has no pool": pool === ASSETS.noPool,
      "another token": pool === ASSETS.otherToken,
    },
    apply() {
      const id = BigInt(model.cars.length + 1);
      model.cars.push({
        ...profile,
        id,
        prices,
        pricesVersion: 1n,
        outages: [],
        removed: false,
        charges: 0n,
      });
      return { result: id, events: [{ event: "carRegistered", car: id }] };
    },
  };
}

export function setPrices(model: Model, caller: Address, car: Car, prices: Prices): Prediction {
  return {
    broken: { ...managingRules(model, caller, car), ...priceRules(model, prices) },
    apply() {
      car.prices = prices;
      car.pricesVersion++;
      return { events: [{ event: "pricesChanged", car: car.id, prices }] };
    },
  };
}

export function setInService(model: Model, caller: Address, car: Car, wanted: boolean): Prediction {
  return {
    broken: { ...managingRules(model, caller, car), "already in that state": wanted === inService(car) },
    apply: () => ({ events: changeService(model, car, wanted) }),
  };
}

export function removeCar(model: Model, caller: Address, car: Car): Prediction {
  const inUse =
    bookingsOf(model, car).some((each) => isOpen(each) || inReview(each)) ||
    car.charges > 0n ||
    "Pool" in car.beneficiary;
  return {
    broken: { ...managingRules(model, caller, car), "cannot remove": inUse },
    apply() {
      car.removed = true;
      return { events: [{ event: "carRemoved", car: car.id }] };
    },
  };
}

export function payCharges(model: Model, caller: Address, car: Car): Prediction {
  const isPool = "Pool" in car.beneficiary;
  const receiver = "Address" in car.beneficiary ? car.beneficiary.Address[0] : (model.rewards as Address);
  const payment = { token: model.token, amount: car.charges };
  return {
    broken: {
      beneficiary: !isPool && caller !== receiver,
      "no unpaid charges": car.charges === 0n,
      frozen: model.bank.blocks(receiver, payment),
    },
    apply() {
      car.charges = 0n;
      model.bank.move(model.address, receiver, payment);
      return {
        events: [{ event: "chargesPaid", car: car.id, amount: payment.amount }],
        reached: [isPool ? "charges to a pool" : "charges to an address"],
      };
    },
  };
}

/** Returns the events. */
export function changeService({ now }: Model, car: Car, wanted: boolean): unknown[] {
  if (wanted === inService(car)) return [];
  const last = car.outages.at(-1);
  if (wanted && last) last.end = now;
  else car.outages.push({ start: now, end: NEVER });
  return [{ event: "serviceChanged", car: car.id, inService: wanted }];
}

/** For a payment that may be left out. */
export function paymentRules({ bank, token }: Model, payer: Address, paid: readonly Payment[]): Rules {
  return {
    "number of transfers": paid.length > 1,
    "wrong token": paid.length === 1 && paid[0]?.token !== token,
    frozen: paid.some((payment) => bank.blocks(payer, payment)),
    "insufficient funds": paid.some((payment) => payment.amount > bank.balance(payer, payment)),
  };
}

/** Returns the events. */
export function credit(model: Model, client: Address, paid: readonly Payment[]): unknown[] {
  return paid.map((payment) => {
    accountOf(model, client).balance += payment.amount;
    model.bank.move(client, model.address, payment);
    return { event: "toppedUp", client, amount: payment.amount };
  });
}

export function accountOf({ clients }: Model, address: Address): Client {
  const client = clients.get(address);
  if (client) return client;
  throw new Error(`${address} has not registered`);
}

export function managingRules(model: Model, caller: Address, car: Car): Rules {
  return { "only the manager": caller !== model.manager, removed: car.removed };
}

function nameRules(name: Uint8Array): Rules {
  return { "name must be": name.length < 1 || name.length > 64 };
}

function priceRules({ mostAmount }: Model, prices: Prices): Rules {
  return {
    "price must be": prices.price === 0n,
    "63 bits": mostAmount !== undefined && Object.values(prices).some((amount) => amount > mostAmount),
  };
}
