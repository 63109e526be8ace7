// How the commands put a sale into words.

import { RefusedError } from "../../../interactors/chains.ts";
import {
  describeSale,
  escrowLabels,
  type Sale,
  type SaleStatus,
  type ShareQuote,
} from "../../../interactors/contracts.ts";
import {
  count,
  type Denomination,
  formatAmount,
  formatDuration,
  formatTime,
} from "../../../interactors/values.ts";
import { deadlineText, progressBar } from "../../output/layout.ts";

/** `6 shares of asset 1`. */
export function sharesText(shares: bigint, asset: bigint): string {
  return `${count(shares, "share")} of asset ${asset}`;
}

/** Follows `asset 1` in a refusal. */
export function stateOf({ status, shares, sold, deadline, swept }: Sale): string {
  if (status === "Active")
    return `is on sale until ${formatTime(deadline)}, with ${count(shares - sold, "share")} left`;
  if (status === "Sold") return "is sold out, and its proceeds are not yet withdrawn";
  if (status === "Withdrawn") return "is sold out, and its proceeds were withdrawn";
  return `missed its deadline or was cancelled, and its refunds are ${swept ? "closed" : "open"}`;
}

export function statusText(sale: Sale, token: Denomination): string {
  return `${sale.status}: ${describeSale(sale, (amount) => formatAmount(amount, token))}`;
}

export function soldRow({ sold, shares }: Sale): string[] {
  return ["Sold", `${sold} of ${count(shares, "share")}  ${progressBar(sold, shares)}`];
}

export function priceRow({ price, shares }: Sale, token: Denomination): string[] {
  return ["Price", `${formatAmount(price, token)} a share, ${formatAmount(price * shares, token)} in all`];
}

/** Until when the money can be had back. A sale that can no longer be refunded has no such rows. */
export function refundRows(
  { status, swept, refundWindow, sweepFrom, escrow }: Sale,
  now: bigint,
): string[][] {
  if (escrow) return Object.entries(escrowLabels(status, escrow, (time) => deadlineText(time, now)));
  const afterwards = ["", "after that, the owner may sweep what nobody took back"];
  if (status === "Withdrawn" || swept) return [];
  if (status === "Sold")
    return [
      ["Refunds", `only if the owner cancels, and then for at least ${formatDuration(refundWindow, 4)}`],
    ];
  if (status === "Active") {
    return [
      ["Refunds", "in full, if it is not sold out by the deadline or is cancelled"],
      [
        "Refund window",
        `ends ${formatTime(sweepFrom)}, ${formatDuration(refundWindow, 4)} after the deadline`,
      ],
      afterwards,
    ];
  }
  return now < sweepFrom
    ? [["Refund window", `ends ${deadlineText(sweepFrom, now)}`], afterwards]
    : [
        ["Refund window", `ended ${deadlineText(sweepFrom, now)}`],
        ["", "refunds stay open until the owner sweeps, which may be at any moment"],
      ];
}

export function quoteRows(sale: Sale, { shares, cost, change }: ShareQuote, token: Denomination): string[][] {
  const last = sale.sold + shares === sale.shares ? ", which sells it out" : "";
  return [
    ["Shares", `${shares} of ${sale.shares}, at ${formatAmount(sale.price, token)} each${last}`],
    ["Cost", formatAmount(cost, token)],
    ["Change", change > 0n ? `${formatAmount(change, token)}, sent back` : "none"],
  ];
}

export function requireStatus(action: string, sale: Sale, ...allowed: readonly SaleStatus[]): void {
  if (!allowed.includes(sale.status)) throw new RefusedError(action, `asset ${sale.asset} ${stateOf(sale)}`);
}
