// A sale's trustee, and the redemption of its shares once the asset is sold.

import type { ReactNode } from "react";
import { escrowLabels, NO_TRUSTEE, proceedsOf, type Sale } from "../../../../interactors/contracts.ts";
import { count } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { useToken } from "../../context/hooks.ts";
import { Card, Facts } from "../../ui/layout.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Account, amountText, DueTime, Time, timeText } from "../../ui/values.tsx";
import type { OfSale } from "./queries.ts";

export function Safeguards({ sale: { status, escrow } }: { readonly sale: Sale }): ReactNode {
  if (!escrow)
    return status === "Withdrawn" ? (
      <p>This sale had no trustee, and the owner has taken the money.</p>
    ) : (
      <Notice tone="warn">{NO_TRUSTEE}</Notice>
    );
  const refunds = escrowLabels(status, escrow, timeText).Refunds;
  return (
    <>
      <Facts
        rows={{
          Trustee: <Account address={escrow.trustee} full />,
          Approved: status !== "Refund" && (escrow.approved ? "Yes" : "Not yet"),
          "Must be paid out by": status === "Sold" && <Time value={escrow.releaseBy} />,
        }}
      />
      <p className="small">
        The owner gets the money only with the trustee's approval. The owner chose the trustee, so check who
        that is.
      </p>
      {refunds && (
        <p className="small">
          <strong>If it fails.</strong> Refunds are {status === "Refund" ? "" : "paid "}
          {refunds}.
        </p>
      )}
    </>
  );
}

export function Trustee({ sale, shareSale }: OfSale): ReactNode {
  const { asset, name, status, escrow, uri } = sale;
  const proceeds = amountText(proceedsOf(sale), useToken(sale.token));
  if (!escrow || (status !== "Active" && status !== "Sold")) return null;
  return (
    <Card title="You are the trustee">
      {status === "Active" && (
        <p className="small">You can approve it once it has sold out, and reject it at any time.</p>
      )}
      {status === "Sold" && (
        <Notice tone="warn">
          Unless it is approved and paid out by <DueTime value={escrow.releaseBy} />, the investors get their
          money back.
        </Notice>
      )}
      <div className="row">
        {status === "Sold" && !escrow.approved && (
          <ActionForm
            primary
            label="Approve the sale"
            action={(signer) => ({
              title: `Approve the sale of ${name}`,
              effect: () => `The owner can then take ${proceeds}.`,
              facts: { "As described at": uri || "No address" },
              run: () => shareSale.approve(signer, asset, uri),
              done: "You have approved it. You can still reject it until the owner takes the money.",
            })}
          />
        )}
        <ActionForm
          label="Reject the sale"
          action={(signer) => ({
            title: `Reject the sale of ${name}`,
            effect: () => `The investors can then take back ${proceeds}. This cannot be undone.`,
            run: () => shareSale.reject(signer, asset),
            done: "You have rejected it, and its refunds are open.",
          })}
        />
      </div>
    </Card>
  );
}

/** For an asset that is wound up. `held` shares are in the wallet, and `locked` ones in the pool. */
export function Redeem({
  sale,
  shareSale,
  held,
  locked,
}: OfSale & { readonly held: bigint; readonly locked: bigint }): ReactNode {
  const token = useToken(sale.token);
  const price = sale.windUp?.price ?? 0n;
  if (held + locked === 0n) return null;
  return (
    <Notice tone="good">
      <p>
        It has been sold, and each share can be redeemed for {amountText(price, token)}, with no deadline.
        {locked > 0n && ` Unlock your ${count(locked, "locked share")} first, under My shares.`}
      </p>
      {held > 0n && (
        <ActionForm
          primary
          label="Redeem"
          action={(signer) => ({
            title: `Redeem ${count(held, "share")}`,
            effect: () => `You get ${amountText(held * price, token)}, and the shares are burned.`,
            run: async () =>
              `You got ${amountText((await shareSale.redeem(signer, sale.asset, held)).amount, token)}.`,
          })}
        />
      )}
    </Notice>
  );
}
