// What a sale is, and what each call does to it.

import type { Address } from "../../../values/address.ts";
import { fromUtf8, toUtf8 } from "../../../values/bytes.ts";
import { DAY } from "../../../values/duration.ts";
import type { Payment } from "../../../values/token.ts";
import type { Signer } from "../../../wallets/signer.ts";
import type { Deployment } from "../../deployment.ts";
import type { Offer, Quote, Status, Types } from "../../generated/share-sale.ts";
import { type Action, callAction } from "../../testing/actions.ts";
import { type Market, paymentRules, sharesOf } from "../../testing/market.ts";

export interface World extends Market {
  readonly contract: Deployment<Types>;
  readonly sales: Sale[];
}

export interface Sale extends Offer {
  readonly asset: bigint;
  uri: Uint8Array;
  sold: bigint;
  refunded: bigint;
  burnedUnsold: bigint;
  cancelledAt?: bigint;
  /** How the owner came by the money. */
  taken?: "withdrawn" | "swept";
  soldOutAt?: bigint;
  escrow?: { readonly trustee: Address; readonly releaseWindow: bigint; approved: boolean };
  windUp?: { readonly price: bigint; redeemed: bigint };
}

export const LONGEST = 3650n * DAY;

export function statusOf({ now }: World, sale: Sale): Status {
  if (sale.taken === "withdrawn") return "Withdrawn";
  if (sale.cancelledAt !== undefined) return "Refund";
  if (sale.sold === sale.shares) return sale.escrow && now >= releaseBy(sale) ? "Refund" : "Sold";
  return now < sale.deadline ? "Active" : "Refund";
}

export function windowEnd({ deadline, cancelledAt = 0n, refundWindow }: Sale): bigint {
  return (cancelledAt > deadline ? cancelledAt : deadline) + refundWindow;
}

/** Zero unless the sale has a trustee and has sold out. */
export function releaseBy({ escrow, soldOutAt }: Sale): bigint {
  return escrow && soldOutAt !== undefined ? soldOutAt + escrow.releaseWindow : 0n;
}

export function heldFor({ taken, sold, refunded, price, windUp }: Sale): bigint {
  if (windUp) return (sold - windUp.redeemed) * windUp.price;
  return taken ? 0n : (sold - refunded) * price;
}

export function unsoldOf({ shares, sold, burnedUnsold }: Sale): bigint {
  return shares - sold - burnedUnsold;
}

export function quoteOf(sale: Sale, payment: bigint): Quote {
  const shares = payment >= unsoldOf(sale) * sale.price ? unsoldOf(sale) : payment / sale.price;
  return { shares, cost: shares * sale.price, change: payment - shares * sale.price };
}

export function startSales(world: World, by: Signer, offers: readonly Offer[]): Action {
  const { chain, contract, bank, sales, now } = world;
  return callAction(contract, by, "startSales", [offers], {
    broken: {
      owner: by !== chain.accounts.owner,
      "1 to 20 sales": offers.length < 1 || offers.length > 20,
      "number of shares": offers.some(({ shares }) => shares < 1n || shares > 10n ** 9n),
      "price must": offers.some(({ price }) => price === 0n),
      "63 bits": chain.kind === "klever" && offers.some(({ shares, price }) => shares * price >= 2n ** 63n),
      "deadline must": offers.some(({ deadline }) => deadline <= now || deadline > now + LONGEST),
      "window must": offers.some(({ refundWindow }) => refundWindow < 14n * DAY || refundWindow > LONGEST),
      "name must": offers.some(({ texts }) => texts.name.length < 1 || texts.name.length > 64),
      "URI must": offers.some(({ texts }) => texts.uri.length > 256),
    },
    apply() {
      const events = offers.map((offer) => {
        const asset = BigInt(sales.length + 1);
        sales.push({ ...offer, asset, uri: offer.texts.uri, sold: 0n, refunded: 0n, burnedUnsold: 0n });
        bank.mint(contract.address, sharesOf(world, asset, offer.shares));
        return { event: "saleStarted", asset, shares: offer.shares };
      });
      return { events, reached: [offers.length > 1 && "several sales at once"] };
    },
  });
}

export function setUri(world: World, by: Signer, sale: Sale, text: string): Action {
  const { chain, contract } = world;
  const [{ asset }, uri] = [sale, toUtf8(text)];
  return callAction(contract, by, "setUri", [asset, uri], {
    broken: { owner: by !== chain.accounts.owner, "URI must": uri.length > 256 },
    apply() {
      const voids =
        sale.escrow?.approved === true && statusOf(world, sale) === "Sold" && text !== fromUtf8(sale.uri);
      if (voids && sale.escrow) sale.escrow.approved = false;
      sale.uri = uri;
      return { events: [{ event: "uriChanged", asset, uri }], reached: [voids && "approval voided"] };
    },
  });
}

export function invest(world: World, by: Signer, sale: Sale, paid: readonly Payment[]): Action {
  const { contract, bank } = world;
  const { asset, token, price } = sale;
  const offered = paid[0]?.amount ?? 0n;
  const broken = {
    ...paymentRules(world, by.address, paid, token),
    "not active": statusOf(world, sale) !== "Active",
    "less than the price": paid.length === 1 && offered < price,
  };
  const apply = () => {
    const { shares, cost, change } = quoteOf(sale, offered);
    sale.sold += shares;
    if (sale.sold === sale.shares) sale.soldOutAt = world.now;
    bank.move(by.address, contract.address, { token, amount: cost });
    bank.move(contract.address, by.address, sharesOf(world, asset, shares));
    return {
      events: [{ event: "invested", asset, investor: by.address, shares, cost }],
      reached: [change === 0n ? "no change" : change < price ? "small change" : "more asked for than remain"],
    };
  };
  return callAction(contract, by, "invest", [asset], { broken, apply }, paid);
}

export function refund(world: World, by: Signer, sale: Sale, paid: readonly Payment[]): Action {
  const { contract, bank, now } = world;
  const { asset, token, price } = sale;
  const shares = paid[0]?.amount ?? 0n;
  const payout = { token, amount: shares * price };
  const rules = paymentRules(world, by.address, paid, world.shareToken);
  const broken = {
    ...rules,
    frozen: rules.frozen || bank.blocks(by.address, payout),
    "neither missed": statusOf(world, sale) !== "Refund",
    "refunds closed": sale.taken === "swept",
  };
  const apply = () => {
    sale.refunded += shares;
    bank.burn(by.address, sharesOf(world, asset, shares));
    bank.move(contract.address, by.address, payout);
    return {
      events: [{ event: "refunded", asset, holder: by.address, shares, amount: payout.amount }],
      reached: [
        sale.cancelledAt === undefined ? "refund after a deadline" : "refund after a cancellation",
        now >= windowEnd(sale) && "refund after the window",
        sale.cancelledAt === undefined && sale.soldOutAt !== undefined && "refund after a release window",
        sale.burnedUnsold > 0n && "refund after finalizing",
      ],
    };
  };
  return callAction(contract, by, "refund", [], { broken, apply }, paid);
}

export function cancelSale(world: World, by: Signer, sale: Sale): Action {
  const { chain, contract, now } = world;
  const status = statusOf(world, sale);
  return callAction(contract, by, "cancelSale", [sale.asset], {
    broken: {
      owner: by !== chain.accounts.owner,
      "cannot cancel": status === "Refund" || status === "Withdrawn",
    },
    apply() {
      sale.cancelledAt = now;
      return {
        events: [{ event: "cancelled", asset: sale.asset, sweepFrom: windowEnd(sale) }],
        reached: [`cancelled when ${status}`, now > sale.deadline && "cancelled after the deadline"],
      };
    },
  });
}

export function finalize(world: World, by: Signer, sale: Sale): Action {
  const { contract, bank } = world;
  const burned = unsoldOf(sale);
  return callAction(contract, by, "finalize", [sale.asset], {
    broken: { "neither missed": statusOf(world, sale) !== "Refund", "no unsold shares": burned === 0n },
    apply() {
      sale.burnedUnsold = burned;
      bank.burn(contract.address, sharesOf(world, sale.asset, burned));
      return { events: [{ event: "finalized", asset: sale.asset, burned }] };
    },
  });
}

export function withdrawProceeds(world: World, by: Signer, sale: Sale): Action {
  return take(world, by, sale, "withdrawn", {
    "every share is sold": statusOf(world, sale) !== "Sold",
    "has not approved": sale.escrow?.approved === false,
  });
}

export function sweep(world: World, by: Signer, sale: Sale): Action {
  return take(world, by, sale, "swept", {
    "neither missed": statusOf(world, sale) !== "Refund",
    "has a trustee": sale.escrow !== undefined,
    "window ends": world.now < windowEnd(sale),
    "nothing to sweep": heldFor(sale) === 0n,
  });
}

function take(
  { chain, contract, bank }: World,
  by: Signer,
  sale: Sale,
  event: "withdrawn" | "swept",
  rules: Action["broken"],
): Action {
  const payout = { token: sale.token, amount: heldFor(sale) };
  return callAction(contract, by, event === "swept" ? "sweep" : "withdrawProceeds", [sale.asset], {
    broken: { ...rules, owner: by !== chain.accounts.owner, frozen: bank.blocks(by.address, payout) },
    apply() {
      sale.taken = event;
      bank.move(contract.address, by.address, payout);
      return { events: [{ event, asset: sale.asset, amount: payout.amount }] };
    },
  });
}
