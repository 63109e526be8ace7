import type { ReactNode } from "react";
import { type Rewards, type ShareSale, saleRefundsOpen } from "../../../../interactors/contracts.ts";
import { type Address, count, parseWholeNumber } from "../../../../interactors/values.ts";
import { useAccount, useIfAny, useNow, useOwner } from "../../context/hooks.ts";
import { useRead } from "../../context/read.ts";
import { About, Gallery } from "../../listings/listing-view.tsx";
import { SaleBadge } from "../../ui/badges.tsx";
import { ExternalUri } from "../../ui/external-link.tsx";
import { Card, Empty, Facts, Page } from "../../ui/layout.tsx";
import { TokenRisks, TrustBadge } from "../../ui/risks.tsx";
import { Account, Amount, Time } from "../../ui/values.tsx";
import { Redeem, Safeguards, Trustee } from "./escrow.tsx";
import { Income } from "./income.tsx";
import { PoolDetails } from "./pool.tsx";
import { type OfSale, usePoolOf, useShareToken } from "./queries.ts";
import { BurnUnsold, Invest, Refund } from "./sale-actions.tsx";
import { Price } from "./sales.tsx";
import { outlook, SaleProgress } from "./status.tsx";
import { TrackRecord } from "./track-record.tsx";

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
    <Page title={sale.name} lead={`Sold in ${count(sale.shares, "share")}`} aside={<SaleBadge sale={sale} />}>
      <div className="showcase">
        <Gallery {...sale} />
        <div className="stack aside">
          {account && account === sale.escrow?.trustee && <Trustee {...ofSale} />}
          <Card>
            <StatusSummary {...ofSale} />
            {sale.status === "Active" && <Invest {...ofSale} />}
            {account && <Yours {...ofSale} rewards={rewards} account={account} />}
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
        <div className="stack">
          <About uri={sale.uri} writer="the owner" />
          {sale.status !== "Refund" && (
            <Card title="What it has earned">
              <TrackRecord {...ofSale} rewards={rewards} />
            </Card>
          )}
          <Card title="Who guards the money">
            <Safeguards sale={sale} />
          </Card>
          <Card title="Terms">
            <Terms {...ofSale} />
          </Card>
        </div>
      </div>
      {rewards && sale.status === "Withdrawn" && (
        <Card title="Income pool">
          <SalePool {...ofSale} rewards={rewards} />
        </Card>
      )}
    </Page>
  );
}

function StatusSummary({ sale, shareSale }: OfSale): ReactNode {
  return (
    <>
      <Price sale={sale} />
      <SaleProgress sale={sale} />
      <p className="small">{outlook(sale, useNow())}</p>
      <TrustBadge contract={shareSale} token={sale.token} shares />
      <TokenRisks token={sale.token} />
    </>
  );
}

function Yours({
  sale,
  shareSale,
  rewards,
  account,
}: OfSale & Pick<Props, "rewards"> & { readonly account: Address }): ReactNode {
  const held = useRead(["shares in wallet", shareSale.address, account, sale.asset], () =>
    shareSale.sharesOf(sale.asset, account),
  );
  const pool = usePoolOf({ sale, shareSale }, rewards);
  const locked = useRead(["locked", sale.asset, account, !!pool], async () =>
    pool && rewards ? (await rewards.positionOf(sale.asset, account)).locked : 0n,
  );
  const places = [
    held > 0n && `${count(held, "share")} in your wallet`,
    locked > 0n && `${count(locked, "share")} locked`,
  ].filter(Boolean);
  return (
    <>
      <p className="muted small">You have {places.join(" and ") || "no shares"}.</p>
      {held > 0n && saleRefundsOpen(sale) && <Refund sale={sale} shareSale={shareSale} held={held} />}
      {places.length > 0 && sale.windUp && (
        <Redeem sale={sale} shareSale={shareSale} held={held} locked={locked} />
      )}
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
          "Refund window ends": !sale.escrow && (status === "Active" || saleRefundsOpen(sale)) && (
            <Time value={sale.sweepFrom} />
          ),
          Refunded: refunded > 0n && count(refunded, "share"),
          "Share token": <code>{useShareToken(shareSale)}</code>,
          "Described at": sale.uri !== "" && <ExternalUri text={sale.uri} />,
          Owner: <Account address={owner} full />,
        }}
      />
      <p className="muted small">
        You trust the owner to buy what is described, and to pay in what it earns. The owner can buy shares
        too, and so make the sale succeed. A share gives no legal title by itself.
      </p>
    </>
  );
}

function SalePool({ sale, shareSale, rewards }: OfSale & { readonly rewards: Rewards }): ReactNode {
  const pool = usePoolOf({ sale, shareSale }, rewards);
  if (!pool) return <Empty>The owner has not opened a pool for it yet, so its shares earn nothing.</Empty>;
  return (
    <div className="share-columns">
      <div className="stack">
        <PoolDetails rewards={rewards} pool={pool} />
      </div>
      <Income rewards={rewards} pool={pool} />
    </div>
  );
}
