// How the CLI and the web app describe a sale.

import { formatDuration } from "../../values/duration.ts";
import { count } from "../../values/words.ts";
import type { FormatAmount } from "../labels.ts";
import { type Escrow, proceedsOf, type Sale, type SaleStatus } from "./sale.ts";

export type SaleState = "on sale" | "sold out" | "funded" | "wound up" | "refunds open" | "refunds closed";

export function saleState({ status, swept, windUp }: Pick<Sale, "status" | "swept" | "windUp">): SaleState {
  if (status === "Active") return "on sale";
  if (status === "Sold") return "sold out";
  if (status === "Withdrawn") return windUp ? "wound up" : "funded";
  return swept ? "refunds closed" : "refunds open";
}

/** What a sale's status means for its money. */
export function describeSale(sale: Sale, format: FormatAmount): string {
  const { shares, sold, refunded, escrow, windUp } = sale;
  const proceeds = format(proceedsOf(sale));
  const waiting = `${proceeds} is waiting for the holders of ${count(sold - refunded, "share")}`;
  return {
    "on sale": `${count(shares - sold, "share")} left`,
    "sold out":
      escrow?.approved === false
        ? "the trustee can approve or reject it"
        : `the owner can withdraw ${proceeds}, or cancel`,
    funded: `the owner took ${proceeds}, and there are no refunds`,
    "wound up": `each share can be redeemed for ${format(windUp?.price ?? 0n)}`,
    "refunds open": sold > refunded ? waiting : "nothing is left to refund",
    "refunds closed": `closed, since the owner swept the remaining ${proceeds}`,
  }[saleState(sale)];
}

/** What investors risk in a sale that has no trustee. */
export const NO_TRUSTEE =
  "This sale has no trustee. Once it sells out, the owner can take the money without showing anything for it, or leave it locked for ever. If it fails, the owner can take the refunds that are not claimed within the refund window.";

/** Who guards an escrowed sale's money, and when it refunds. */
export function escrowLabels(
  status: SaleStatus,
  { trustee, releaseWindow, releaseBy }: Escrow,
  formatTime: (time: bigint) => string,
): Record<string, string> {
  const refunds = {
    Active: `in full and with no deadline, if it does not sell out, is cancelled or rejected, or is not approved and withdrawn within ${formatDuration(releaseWindow, 4)} of selling out`,
    Sold: `in full and with no deadline, if it is cancelled or rejected, or is not approved and withdrawn by ${formatTime(releaseBy)}`,
    Refund: "open, with no deadline",
  };
  return { Trustee: trustee, ...(status !== "Withdrawn" && { Refunds: refunds[status] }) };
}
