import type { ReactNode } from "react";
import { Link } from "wouter";
import { proceedsOf, type Sale, type ShareSale, saleRefundsOpen } from "../../../../interactors/contracts.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { Field } from "../../actions/fields.tsx";
import { useNow, useToken } from "../../context/hooks.ts";
import { SaleBadge } from "../../ui/badges.tsx";
import { Card, Facts, Fold } from "../../ui/layout.tsx";
import { Account, Amount, amountText, Progress, Time, timeText, unitsText } from "../../ui/values.tsx";
import { ListingFolds } from "./listing-folds.tsx";
import { FOR_GOOD } from "./parts.tsx";

interface Props {
  readonly shareSale: ShareSale;
  readonly sale: Sale;
}

export function SaleCard({ shareSale, sale, isOwner }: Props & { readonly isOwner: boolean }): ReactNode {
  const { status, token, swept } = sale;
  const proceeds = <Amount value={proceedsOf(sale)} token={token} />;
  const refunding = saleRefundsOpen(sale);
  return (
    <Card title={sale.name}>
      <div className="row between">
        <Link className="small" href={`~/shares/sale/${sale.asset}`}>
          Its public page
        </Link>
        <SaleBadge sale={sale} />
      </div>
      <Progress part={sale.sold} whole={sale.shares} label="Shares sold" />
      <Facts
        rows={{
          Sold: `${unitsText(sale.sold, 0)} of ${unitsText(sale.shares, 0)}`,
          Price: <Amount value={sale.price} token={token} full />,
          Raised: status !== "Refund" && proceeds,
          "Not yet refunded": refunding && proceeds,
          Swept: swept && proceeds,
          Deadline: status === "Active" && <Time value={sale.deadline} />,
          "Sweep from": !sale.escrow && refunding && proceedsOf(sale) > 0n && <Time value={sale.sweepFrom} />,
          Trustee: sale.escrow && (
            <>
              <Account address={sale.escrow.trustee} />
              {sale.escrow.approved && ", who has approved"}
            </>
          ),
          "Pay out by": status === "Sold" && sale.escrow && <Time value={sale.escrow.releaseBy} />,
          "Each share redeems for": sale.windUp && <Amount value={sale.windUp.price} token={token} />,
          Link: sale.uri !== "" && <bdi>{sale.uri}</bdi>,
        }}
      />
      {isOwner && <OwnerActions shareSale={shareSale} sale={sale} />}
    </Card>
  );
}

function OwnerActions({ shareSale, sale }: Props): ReactNode {
  const { asset, name, status } = sale;
  const token = useToken(sale.token);
  const now = useNow();
  const proceeds = amountText(proceedsOf(sale), token);
  return (
    <>
      {status === "Withdrawn" && (
        <p className="small">
          Its shareholders earn through <Link href="/pools">a pool</Link>.
        </p>
      )}
      {(status === "Active" || status === "Sold") && (
        <div className="row">
          {status === "Sold" && sale.escrow?.approved !== false && (
            <ActionForm
              primary
              label="Withdraw the proceeds"
              action={(signer) => ({
                title: "Withdraw the proceeds",
                facts: {
                  Asset: name,
                  "You get": proceeds,
                  [FOR_GOOD]: "The sale can no longer be cancelled or refunded.",
                },
                run: async () => {
                  const { amount } = await shareSale.withdraw(signer, asset);
                  return `${amountText(amount, token)} is in your wallet. Next, open the asset's pool.`;
                },
              })}
            />
          )}
          <ActionForm
            label="Cancel the sale"
            action={(signer) => ({
              title: "Cancel the sale",
              facts: {
                Asset: name,
                "To be refunded": proceeds,
                [FOR_GOOD]: "Refunds open, and the sale never starts again.",
              },
              run: async () => {
                const { sweepFrom } = await shareSale.cancel(signer, asset);
                return `It is cancelled. Refunds are open${sale.escrow ? "" : ` until at least ${timeText(sweepFrom)}`}.`;
              },
            })}
          />
        </div>
      )}
      {!sale.escrow && saleRefundsOpen(sale) && proceedsOf(sale) > 0n && now >= sale.sweepFrom && (
        <ActionForm
          label="Sweep what is left"
          action={(signer) => ({
            title: "Sweep what is left",
            facts: {
              Asset: name,
              "You get": proceeds,
              [FOR_GOOD]: "Refunds close. Whoever still holds shares gets nothing for them.",
            },
            run: async () => {
              const { amount } = await shareSale.sweep(signer, asset);
              return `${amountText(amount, token)} is in your wallet, and refunds are closed.`;
            },
          })}
        />
      )}
      {status === "Withdrawn" && !sale.windUp && (
        <Fold summary="Wind it up">
          <WindUp shareSale={shareSale} sale={sale} />
        </Fold>
      )}
      <ListingFolds
        kind="Asset"
        of={sale}
        note="A new link needs the trustee's approval again."
        save={(signer, uri) => shareSale.setUri(signer, asset, uri)}
      />
    </>
  );
}

function WindUp({ shareSale, sale: { asset, name, shares, token: id } }: Props): ReactNode {
  const token = useToken(id);
  return (
    <ActionForm
      label="Pay the shareholders"
      action={(signer, entries) => {
        const amount = entries.amount("amount", token);
        return {
          title: `Wind up ${name}`,
          effect: () => `Each share can then be redeemed for ${amountText(amount / shares, token)}.`,
          facts: { [FOR_GOOD]: "An asset is wound up only once, so pay its whole price now." },
          run: async () =>
            `Each share can now be redeemed for ${amountText((await shareSale.windUp(signer, asset, amount)).price, token)}.`,
        };
      }}
    >
      <Field
        name="amount"
        label="What it was sold for"
        unit={id}
        inputMode="decimal"
        hint="It is divided among all the shares."
      />
    </ActionForm>
  );
}
