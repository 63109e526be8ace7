// How a sale's state is put into words.

import type { ReactNode } from "react";
import { escrowLabels, type Sale } from "../../../../interactors/contracts.ts";
import { count, formatDuration } from "../../../../interactors/values.ts";
import { Distance, Progress, timeText } from "../../ui/values.tsx";

export function SaleProgress({ sale }: { readonly sale: Sale }): ReactNode {
  return (
    <>
      <Progress part={sale.sold} whole={sale.shares} label="Shares sold" />
      <p className="row between muted small">
        <span>
          {sale.sold} of {count(sale.shares, "share")} sold
        </span>
        {sale.status === "Active" && (
          <span>
            <Distance to={sale.deadline} />
          </span>
        )}
      </p>
    </>
  );
}

/** What happens next to a shareholder's money. */
export function outlook(
  { status, swept, sweepFrom, refundWindow, escrow, windUp }: Sale,
  now: bigint,
): string {
  if (windUp) return "The asset has been sold, and its shares can be redeemed for their part of the price.";
  const refunds = escrow && escrowLabels(status, escrow, timeText).Refunds;
  if (refunds) return `This sale has a trustee. Refunds are ${status === "Refund" ? "" : "paid "}${refunds}.`;
  const askBy = `Ask for it by ${timeText(sweepFrom)}: after that the owner may keep what is left.`;
  if (status === "Active")
    return `If it does not sell out by the deadline, or the owner cancels it, you can have a full refund. ${askBy}`;
  if (status === "Sold")
    return `Every share is sold. The owner can now take the money, or cancel, which opens refunds for at least ${formatDuration(refundWindow, 4)}.`;
  if (status === "Withdrawn")
    return "It sold out and the owner has taken the money, so there are no refunds.";
  if (swept)
    return "This sale did not go ahead. Its refunds are closed, and the owner has taken what was left.";
  return now < sweepFrom
    ? `This sale did not go ahead, so every share has a full refund. ${askBy}`
    : "This sale did not go ahead, and its refund window has ended. Refunds still work, but the owner may close them at any moment.";
}
