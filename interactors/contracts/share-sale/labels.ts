// How the CLI and the web app describe a sale.

import { count } from "../../values/words.ts";
import type { FormatAmount } from "../labels.ts";
import { proceedsOf, type Sale } from "./sale.ts";

export type SaleState = "on sale" | "sold out" | "funded" | "refunds open" | "refunds closed";

export function saleState({ status, swept }: Pick<Sale, "status" | "swept">): SaleState {
  if (status === "Active") return "on sale";
  if (status === "Sold") return "sold out";
  if (status === "Withdrawn") return "funded";
  return swept ? "refunds closed" : "refunds open";
}

/** What a sale's status means for its money. */
export function describeSale(sale: Sale, format: FormatAmount): string {
  const { shares, sold, refunded } = sale;
  const proceeds = format(proceedsOf(sale));
  const waiting = `${proceeds} is waiting for the holders of ${count(sold - refunded, "share")}`;
  return {
    "on sale": `${count(shares - sold, "share")} left`,
    "sold out": `the owner can withdraw ${proceeds}, or cancel`,
    funded: `the owner took ${proceeds}, and there are no refunds`,
    "refunds open": sold > refunded ? waiting : "nothing is left to refund",
    "refunds closed": `closed, since the owner swept the remaining ${proceeds}`,
  }[saleState(sale)];
}
