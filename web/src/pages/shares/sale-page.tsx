import type { ReactNode } from "react";
import { type Rewards, type ShareSale, saleRefundsOpen } from "../../../../interactors/contracts.ts";
import { type Address, count, parseWholeNumber } from "../../../../interactors/values.ts";
import { useAccount, useIfAny, useNow, useOwner } from "../../context/hooks.ts";
import { useRead } from "../../context/read.ts";
import { SaleBadge } from "../../ui/badges.tsx";
import { Card, Empty, Facts, Page } from "../../ui/layout.tsx";
import { ContractRisks, TokenRisks } from "../../ui/risks.tsx";
import { Account, Amount, httpsUrl, Time } from "../../ui/values.tsx";
import { Income } from "./income.tsx";
import { PoolDetails } from "./pool.tsx";
import { BurnUnsold, Invest, type OfSale, Refund } from "./sale-actions.tsx";
import { Price } from "./sales.tsx";
import { outlook, SaleProgress } from "./status.tsx";

interface Props {
  /** As it stands in the page's address. */
  readonly number: string;
  readonly shareSale: ShareSale;
  readonly rewards: Rewards | undefined;
}

export function SalePage({ number, shareSale, rewards }: Props): ReactNode {
  const sale = useIfAny(["sale, if any", shareSale.address, number], () =>
    shareSale.sale(parseWholeNumber(number)),
  );
  const account = useAccount();
  if (!sale) return <Page title="There is no such sale" />;
  const ofSale = { sale, shareSale };
  return (
    <Page title={sale.name} lead={`Sale ${sale.asset}`} aside={<SaleBadge sale={sale} />}>
      <div className="split share-sale">
        <div className="stack">
          <Card>
            <StatusSummary {...ofSale} />
            {sale.status === "Active" && <Invest {...ofSale} />}
            {account && <Yours {...ofSale} account={account} />}
            {!account && saleRefundsOpen(sale) && (
              <p>Connect the wallet that holds the shares to get a refund.</p>
            )}
          </Card>
          {sale.status === "Refund" && !sale.finalized && sale.sold < sale.shares && (
            <Card title="Unsold shares">
              <BurnUnsold {...ofSale} />
            </Card>
          )}
        </div>
        <Card title="Terms">
          <Terms {...ofSale} />
        </Card>
      </div>
      {rewards && sale.status === "Withdrawn" && (
        <Card title="Income pool">
          <SalePool {...ofSale} rewards={rewards} />
        </Card>
      )}
    </Page>
  );
}

function useShareToken(shareSale: ShareSale): string | undefined {
  return useRead(["share token of", shareSale.address], () => shareSale.shareToken());
}

function StatusSummary({ sale, shareSale }: OfSale): ReactNode {
  return (
    <>
      <Price sale={sale} />
      <SaleProgress sale={sale} />
      <p className="small">{outlook(sale, useNow())}</p>
      <ContractRisks contract={shareSale} token={sale.token} shares />
      <TokenRisks token={sale.token} />
    </>
  );
}

function Yours({ sale, shareSale, account }: OfSale & { readonly account: Address }): ReactNode {
  const held = useRead(["shares in wallet", shareSale.address, account, sale.asset], () =>
    shareSale.sharesOf(sale.asset, account),
  );
  return (
    <>
      <p className="muted small">You have {held > 0n ? count(held, "share") : "no shares"} in your wallet.</p>
      {held > 0n && saleRefundsOpen(sale) && <Refund sale={sale} shareSale={shareSale} held={held} />}
    </>
  );
}

function Terms({ sale, shareSale }: OfSale): ReactNode {
  const { token, price, shares, status, refunded } = sale;
  const owner = useOwner(shareSale);
  return (
    <>
      <Facts
        rows={{
          "Price of a share": <Amount value={price} token={token} full />,
          "Shares in all": String(shares),
          "To be raised": <Amount value={price * shares} token={token} full />,
          Deadline: <Time value={sale.deadline} />,
          Trustee: sale.escrow ? <Account address={sale.escrow.trustee} full /> : "None",
          "Refund window ends": !sale.escrow && (status === "Active" || saleRefundsOpen(sale)) && (
            <Time value={sale.sweepFrom} />
          ),
          Refunded: refunded > 0n && count(refunded, "share"),
          "Share token": <code>{useShareToken(shareSale)}</code>,
          "Described at": sale.uri !== "" && <Uri text={sale.uri} />,
          Owner: <Account address={owner} full />,
          Contract: <Account address={shareSale.address} full />,
        }}
      />
      <p className="muted small">
        You trust the owner to buy what is described, and to pay in what it earns. The owner can buy shares
        too, and so make the sale succeed. A share gives no legal title by itself.
      </p>
    </>
  );
}

function Uri({ text }: { readonly text: string }): ReactNode {
  const url = httpsUrl(text);
  const shown = <bdi className="share-uri">{text}</bdi>;
  return url ? (
    <a href={url} target="_blank" rel="noreferrer nofollow">
      {shown}
    </a>
  ) : (
    shown
  );
}

function SalePool({ sale, shareSale, rewards }: OfSale & { readonly rewards: Rewards }): ReactNode {
  const pool = useIfAny(["pool, if any", rewards.address, sale.asset], () => rewards.pool(sale.asset));
  const shareToken = useShareToken(shareSale);
  if (!pool || pool.shareToken !== shareToken)
    return <Empty>The owner has not opened a pool for it yet, so its shares earn nothing.</Empty>;
  return (
    <div className="share-columns">
      <div className="stack">
        <PoolDetails rewards={rewards} pool={pool} />
      </div>
      <Income rewards={rewards} pool={pool} />
    </div>
  );
}
