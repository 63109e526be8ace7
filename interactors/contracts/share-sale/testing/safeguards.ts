// What the model says of escrow and wind-up, and random actions that use them.

import { fromUtf8, toUtf8 } from "../../../values/bytes.ts";
import { DAY, SECOND } from "../../../values/duration.ts";
import type { Payment } from "../../../values/token.ts";
import type { Signer } from "../../../wallets/signer.ts";
import type { Offer } from "../../generated/share-sale.ts";
import { type Action, callAction, clockAction } from "../../testing/actions.ts";
import type { Dice } from "../../testing/dice.ts";
import {
  mostlyOwner,
  paymentRules,
  sharesHeld,
  sharesOf,
  someOf,
  somePayments,
} from "../../testing/market.ts";
import { nextAction } from "./generate.ts";
import {
  cancelSale,
  invest,
  LONGEST,
  releaseBy,
  type Sale,
  setUri,
  startSales,
  statusOf,
  sweep,
  unsoldOf,
  type World,
  withdrawProceeds,
} from "./model.ts";

export function nextSafeguardAction(world: World, dice: Dice): Action {
  const { chain, sales, users } = world;
  if (sales.length === 0) return someEscrowedStart(world, dice);
  const having = (status: string): Sale[] => sales.filter((sale) => statusOf(world, sale) === status);
  const on = (weight: number, suited: Sale[], make: (sale: Sale) => Action): [number, () => Action] => [
    suited.length > 0 ? weight : 1,
    () => make(dice.mostly(suited, sales, 15)),
  ];
  const [active, sold] = [having("Active"), having("Sold")];
  const redeemable = sales.filter(({ shares, windUp }) => windUp && windUp.redeemed < shares);
  const owner = mostlyOwner(world, dice);
  const trusteeOf = ({ escrow }: Sale): Signer =>
    dice.mostly(
      users.filter(({ address }) => address === escrow?.trustee),
      users,
      20,
    );

  return dice.weighted([
    [active.length + sold.length === 0 ? 20 : 2, () => someEscrowedStart(world, dice)],
    [20, () => nextAction(world, dice)],
    on(14, active, (sale) =>
      invest(world, dice.pick(users), sale, [
        { token: sale.token, amount: someOf(dice, unsoldOf(sale)) * sale.price },
      ]),
    ),
    on(12, sold, (sale) => approve(world, trusteeOf(sale), sale, dice.mostly([sale.uri], [toUtf8("other")]))),
    on(3, [...active, ...sold], (sale) => reject(world, trusteeOf(sale), sale)),
    on(4, sold, (sale) => setUri(world, owner, sale, dice.pick(["a", "b"]))),
    on(8, sold, (sale) => withdrawProceeds(world, owner, sale)),
    on(4, sold, (sale) => clockAction(chain, world, releaseBy(sale) - dice.pick([0n, SECOND]))),
    on(1, having("Refund"), (sale) => sweep(world, owner, sale)),
    on(12, having("Withdrawn"), (sale) => someWindUp(world, dice, sale)),
    on(4, having("Withdrawn"), (sale) => someRedemption(world, dice, sale)),
    on(20, redeemable, (sale) => someRedemption(world, dice, sale)),
  ])();
}

function someWindUp(world: World, dice: Dice, sale: Sale): Action {
  const amount = dice.pick([sale.shares - 1n, sale.shares, sale.shares * 7n + 1n]) || 1n;
  const by = dice.mostly([world.chain.accounts.owner], world.users, 30);
  return windUp(world, by, sale, somePayments(world, dice, { token: sale.token, amount }));
}

function someRedemption(world: World, dice: Dice, sale: Sale): Action {
  const holders = world.users.filter(({ address }) => sharesHeld(world, address, sale.asset) > 0n);
  if (holders.length === 0) return clockAction(world.chain, world, world.now + SECOND);
  const by = dice.pick(holders);
  const shares = sharesOf(world, sale.asset, someOf(dice, sharesHeld(world, by.address, sale.asset)));
  const otherToken = { token: sale.token, amount: shares.amount };
  return redeem(world, by, sale, dice.chance(25) ? [otherToken] : somePayments(world, dice, shares));
}

function someEscrowedStart(world: World, dice: Dice): Action {
  const { chain, contract, sales, tokens, users, now } = world;
  const [by, trustee] = [mostlyOwner(world, dice), dice.pick(users).address];
  const releaseWindow = dice.mostly([7n * DAY, 365n * DAY], [7n * DAY - 1n, 365n * DAY + 1n]);
  const offer: Offer = {
    shares: dice.pick([1n, 7n, 10n]),
    price: dice.pick([1n, 333n]),
    token: dice.pick(tokens),
    deadline: now + dice.pick([DAY, 90n * DAY]),
    refundWindow: dice.pick([0n, 14n * DAY]),
    texts: { name: toUtf8("A van"), uri: toUtf8("a") },
  };
  const plain = startSales(world, by, [{ ...offer, refundWindow: LONGEST }]);
  return callAction(contract, by, "startEscrowedSales", [trustee, releaseWindow, [offer]], {
    broken: {
      ...plain.broken,
      "trustee cannot be": trustee === chain.accounts.owner.address,
      "7 to 365 days": releaseWindow < 7n * DAY || releaseWindow > 365n * DAY,
    },
    apply() {
      const { events = [] } = plain.apply?.() ?? {};
      const sale = sales.at(-1) as Sale;
      sale.escrow = { trustee, releaseWindow, approved: false };
      return { events: [...events, { event: "escrowed", asset: sale.asset, trustee, releaseWindow }] };
    },
  });
}

function trusteeRules(by: Signer, { escrow }: Sale): Action["broken"] {
  return {
    "has no trustee": !escrow,
    "only the trustee": escrow !== undefined && escrow.trustee !== by.address,
  };
}

function approve(world: World, by: Signer, sale: Sale, uri: Uint8Array): Action {
  const { asset, escrow } = sale;
  return callAction(world.contract, by, "approve", [asset, uri], {
    broken: {
      ...trusteeRules(by, sale),
      "only a sold-out": statusOf(world, sale) !== "Sold",
      "URI has changed": fromUtf8(uri) !== fromUtf8(sale.uri),
      "already approved": escrow?.approved === true,
    },
    apply() {
      if (escrow) escrow.approved = true;
      return { events: [{ event: "approved", asset, uri }] };
    },
  });
}

function reject(world: World, by: Signer, sale: Sale): Action {
  const cancellation = cancelSale(world, world.chain.accounts.owner, sale);
  return callAction(world.contract, by, "reject", [sale.asset], {
    broken: { ...cancellation.broken, ...trusteeRules(by, sale) },
    apply: () => ({
      events: [...(cancellation.apply?.().events ?? []), { event: "rejected", asset: sale.asset }],
      reached: [sale.escrow?.approved === true && "rejected after approving"],
    }),
  });
}

function windUp(world: World, by: Signer, sale: Sale, paid: readonly Payment[]): Action {
  const { chain, contract, bank } = world;
  const { asset, token, shares } = sale;
  const price = (paid[0]?.amount ?? 0n) / shares;
  const broken = {
    ...paymentRules(world, by.address, paid, token),
    owner: by !== chain.accounts.owner,
    "before the proceeds": statusOf(world, sale) !== "Withdrawn",
    "already wound up": sale.windUp !== undefined,
    "at least one unit": paid.length === 1 && price === 0n,
  };
  const apply = () => {
    const amount = price * shares;
    sale.windUp = { price, redeemed: 0n };
    bank.move(by.address, contract.address, { token, amount });
    return {
      events: [{ event: "woundUp", asset, price, amount }],
      reached: [amount !== paid[0]?.amount && "wind-up with change"],
    };
  };
  return callAction(contract, by, "windUp", [asset], { broken, apply }, paid);
}

export function redeem(world: World, by: Signer, sale: Sale, paid: readonly Payment[]): Action {
  const { contract, bank } = world;
  const { asset, token } = sale;
  const shares = paid[0]?.amount ?? 0n;
  const payout = { token, amount: shares * (sale.windUp?.price ?? 0n) };
  const rules = paymentRules(world, by.address, paid, world.shareToken);
  const broken = {
    ...rules,
    frozen: rules.frozen || bank.blocks(by.address, payout),
    "not wound up": !sale.windUp,
  };
  const apply = () => {
    if (sale.windUp) sale.windUp.redeemed += shares;
    bank.burn(by.address, sharesOf(world, asset, shares));
    bank.move(contract.address, by.address, payout);
    return { events: [{ event: "redeemed", asset, holder: by.address, shares, amount: payout.amount }] };
  };
  return callAction(contract, by, "redeem", [], { broken, apply }, paid);
}
