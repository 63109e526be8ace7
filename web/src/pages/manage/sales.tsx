import type { ReactNode } from "react";
import type { ShareSale } from "../../../../interactors/contracts.ts";
import { useAccount, useOwner } from "../../context/hooks.ts";
import { useRead } from "../../context/read.ts";
import { Card } from "../../ui/layout.tsx";
import { List } from "../../ui/list.tsx";
import { IssueForm, NewSaleForm } from "./new-sale.tsx";
import { RoleGate } from "./role-gate.tsx";
import { SaleCard } from "./sale-card.tsx";

export function Sales({ shareSale }: { readonly shareSale: ShareSale }): ReactNode {
  const owner = useOwner(shareSale);
  const isOwner = useAccount() === owner;
  const shareToken = useRead(["manage", "share token", shareSale.address], () => shareSale.shareToken());
  if (shareToken === undefined) {
    return (
      <div className="narrow">
        <Card title="First, the share token">
          <p>The shares of every asset belong to one token, which is issued once, before the first sale.</p>
          <RoleGate who="the owner" address={owner} can="issue it">
            <IssueForm shareSale={shareSale} />
          </RoleGate>
        </Card>
      </div>
    );
  }
  return (
    <>
      <RoleGate who="the owner" address={owner} can="start, change or end a sale">
        <details className="card">
          <summary>Start a sale</summary>
          <NewSaleForm shareSale={shareSale} />
        </details>
      </RoleGate>
      <List
        of={["manage", "sales", shareSale.address]}
        items={() => shareSale.sales()}
        empty="Nothing has been put on sale yet."
      >
        {(sales) => (
          <div className="grid uneven">
            {sales.map((sale) => (
              <SaleCard key={sale.asset} shareSale={shareSale} sale={sale} isOwner={isOwner} />
            ))}
          </div>
        )}
      </List>
      <p className="muted small">
        The share token is <code>{shareToken}</code>.
      </p>
    </>
  );
}
