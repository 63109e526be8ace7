import { toUtf8 } from "../../../values/bytes.ts";
import { DAY, HOUR, SECOND } from "../../../values/duration.ts";
import type { Offer, Status } from "../../generated/share-sale.ts";
import { type Action, clockAction } from "../../testing/actions.ts";
import type { Dice } from "../../testing/dice.ts";
import {
  mostlyOwner,
  sharesHeld,
  sharesOf,
  someFreeze,
  someOf,
  somePayments,
  someTransfer,
} from "../../testing/market.ts";
import * as model from "./model.ts";
import { heldFor, LONGEST, type Sale, statusOf, unsoldOf, type World, windowEnd } from "./model.ts";

type Maker = () => Action | undefined;

/** Each kind of action is likelier while there is a sale that it suits. */
export function nextAction(world: World, dice: Dice): Action {
  const { sales, users } = world;
  if (sales.length === 0) return someStart(world, dice);
  const having = (...wanted: Status[]): Sale[] =>
    sales.filter((one) => wanted.includes(statusOf(world, one)));
  const on = (weight: number, suited: Sale[], make: (sale: Sale) => Action | undefined): [number, Maker] => [
    suited.length > 0 ? weight : 1,
    () => make(dice.mostly(suited, sales, 20)),
  ];
  const owner = mostlyOwner(world, dice);
  const refunding = having("Refund").filter((sale) => sale.sold > sale.refunded);
  const assets = sales.map(({ asset }) => asset);
  const make = dice.weighted<Maker>([
    [having("Active").length === 0 ? 10 : 2, () => someStart(world, dice)],
    on(20, having("Active"), (sale) => someInvestment(world, dice, sale)),
    on(9, refunding, (sale) => someRefund(world, dice, sale)),
    on(6, refunding, (sale) => model.sweep(world, owner, sale)),
    on(3, having("Active", "Sold"), (sale) => model.cancelSale(world, owner, sale)),
    on(3, having("Sold"), (sale) => model.withdrawProceeds(world, owner, sale)),
    on(3, having("Refund"), (sale) => model.finalize(world, dice.pick(users), sale)),
    on(1, sales, (sale) => model.setUri(world, owner, sale, "u".repeat(dice.pick([0, 9, 256, 257])))),
    [3, () => someTransfer(world, dice, assets)],
    [2, () => someFreeze(world, dice)],
    [5, () => undefined],
  ]);
  return make() ?? someWait(world, dice);
}

function someStart(world: World, dice: Dice): Action {
  const { now, tokens } = world;
  const offers = Array.from({ length: dice.pick([1, 1, 1, 2, 3]) }, (): Offer => {
    const [shares, price] = dice.pick([
      [1n, 1n],
      [10n, 10n],
      [7n, 333n],
      [3n, 2n ** 53n + 1n],
      [10n ** 9n, 7n],
    ] as const);
    return {
      shares,
      price,
      token: dice.pick(tokens),
      deadline: now + dice.pick([HOUR, DAY + 1n, 20n * DAY, 90n * DAY]),
      refundWindow: dice.pick([14n * DAY, 30n * DAY]),
      texts: { name: toUtf8("A van"), uri: toUtf8("ipfs://van") },
    };
  });
  const edges: Partial<Offer>[] = [
    ...[0n, 10n ** 9n + 1n].map((shares) => ({ shares, price: 1n })),
    ...[0n, 2n ** 62n].map((price) => ({ shares: 2n, price })),
    ...[0n, 1n, LONGEST + 1n].map((ahead) => ({ deadline: now + ahead })),
    ...[14n * DAY - 1n, LONGEST + 1n].map((refundWindow) => ({ refundWindow })),
    ...[0, 64, 65].map((length) => ({ texts: { name: toUtf8("n".repeat(length)), uri: toUtf8("") } })),
  ];
  // The last is the odd one, so that a refusal has to undo those before it.
  const last = { ...(offers.pop() as Offer), ...dice.mostly([{}], edges, 30) };
  const all = dice.mostly([[...offers, last]], [[], Array<Offer>(21).fill(last)], 4);
  return model.startSales(world, mostlyOwner(world, dice), all);
}

function someInvestment(world: World, dice: Dice, sale: Sale): Action {
  const { token, price } = sale;
  const left = unsoldOf(sale);
  const shares = dice.weighted([
    [5, someOf(dice, left / 2n)],
    [1, left],
    [1, left + 2n],
    [1, 0n],
  ]);
  const amount = shares * price + dice.pick([0n, price - 1n]) || 1n;
  return model.invest(world, dice.pick(world.users), sale, somePayments(world, dice, { token, amount }));
}

function someRefund(world: World, dice: Dice, sale: Sale): Action | undefined {
  const holders = world.users.filter(({ address }) => sharesHeld(world, address, sale.asset) > 0n);
  if (holders.length === 0) return undefined;
  const by = dice.pick(holders);
  const shares = sharesOf(world, sale.asset, someOf(dice, sharesHeld(world, by.address, sale.asset)));
  return model.refund(world, by, sale, somePayments(world, dice, shares));
}

/** Mostly to a moment at which a rule changes, or to just before it. */
function someWait(world: World, dice: Dice): Action {
  const { chain, sales, now } = world;
  const moments = sales
    .filter((sale) => heldFor(sale) > 0n)
    .map((sale) => (now < sale.deadline && sale.cancelledAt === undefined ? sale.deadline : windowEnd(sale)))
    .filter((moment) => moment > now);
  return clockAction(chain, world, dice.mostly(moments, [now + HOUR]) - dice.pick([0n, 0n, SECOND]));
}
