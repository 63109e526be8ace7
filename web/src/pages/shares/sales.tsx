import type { ReactNode } from "react";
import type { Sale, ShareSale } from "../../../../interactors/contracts.ts";
import { ListingCover, ListingLine } from "../../listings/listing-view.tsx";
import { SaleBadge } from "../../ui/badges.tsx";
import { LinkCard, Page } from "../../ui/layout.tsx";
import { List } from "../../ui/list.tsx";
import { Amount } from "../../ui/values.tsx";
import { SaleProgress } from "./status.tsx";

export function Sales({ shareSale }: { readonly shareSale: ShareSale }): ReactNode {
  return (
    <Page title="Share sales" lead="Own part of a car, and take your part of what it earns.">
      <List
        of={["sales, open first", shareSale.address]}
        items={() => openFirst(shareSale.sales())}
        empty="Nothing has been put on sale yet."
      >
        {(sales) => (
          <div className="grid">
            {sales.map((sale) => (
              <SaleCard key={sale.asset} sale={sale} />
            ))}
          </div>
        )}
      </List>
    </Page>
  );
}

async function* openFirst(sales: AsyncIterable<Sale>): AsyncGenerator<Sale> {
  const ended: Sale[] = [];
  for await (const sale of sales) {
    if (sale.status === "Active") yield sale;
    else ended.push(sale);
  }
  yield* ended;
}

function SaleCard({ sale }: { readonly sale: Sale }): ReactNode {
  return (
    <LinkCard
      href={`/sale/${sale.asset}`}
      title={sale.name}
      picture={<ListingCover {...sale} />}
      badge={<SaleBadge sale={sale} />}
    >
      <ListingLine uri={sale.uri} />
      <Price sale={sale} />
      <SaleProgress sale={sale} />
    </LinkCard>
  );
}

export function Price({ sale }: { readonly sale: Sale }): ReactNode {
  return (
    <p className="figure">
      <Amount value={sale.price} token={sale.token} /> <span className="unit">a share</span>
    </p>
  );
}
