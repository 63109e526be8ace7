import type { ReactNode } from "react";
import { Link } from "wouter";
import { type Position, type Rewards, saleRefundsOpen } from "../../../../interactors/contracts.ts";
import { count, formatPercent } from "../../../../interactors/values.ts";
import { useAccount, useNow } from "../../context/hooks.ts";
import { SaleBadge } from "../../ui/badges.tsx";
import { Card, Empty, Facts, Page } from "../../ui/layout.tsx";
import { List } from "../../ui/list.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Section } from "../../ui/section.tsx";
import { Amount } from "../../ui/values.tsx";
import { Redeem } from "./escrow.tsx";
import { Claim, Lock, Unlock } from "./holder-actions.tsx";
import { type Holding, holdings, type ShareContracts } from "./holdings.ts";
import { Income } from "./income.tsx";
import { PoolRisks, Unreleased } from "./pool.tsx";
import type { OfSale } from "./queries.ts";
import { Refund } from "./sale-actions.tsx";
import { outlook } from "./status.tsx";
import { WaitingRent } from "./waiting-rent.tsx";

export function MyShares(contracts: ShareContracts): ReactNode {
  const account = useAccount();
  return (
    <Page
      title="My shares"
      lead={contracts.rewards && "Only locked shares earn. You can unlock them at any time."}
    >
      {account ? (
        <List
          of={["share holdings", account]}
          items={() => holdings(contracts, account)}
          empty="You have no shares."
        >
          {(all) =>
            all.map((holding) => (
              <HoldingCard key={`${holding.shareToken}/${holding.asset}`} holding={holding} {...contracts} />
            ))
          }
        </List>
      ) : (
        <Empty>Connect a wallet to see your shares.</Empty>
      )}
    </Page>
  );
}

function HoldingCard({
  holding,
  shareSale,
  rewards,
}: ShareContracts & { readonly holding: Holding }): ReactNode {
  const { asset, sale, position, inWallet } = holding;
  return (
    <Card title={sale?.name ?? `Asset ${asset}`}>
      {sale && (
        <p className="row small">
          <SaleBadge sale={sale} />
          <Link href={`/sale/${asset}`}>{position ? "Its terms and pool" : "Its terms"}</Link>
        </p>
      )}
      {sale?.windUp && shareSale && (
        <Redeem sale={sale} shareSale={shareSale} held={inWallet} locked={position?.locked ?? 0n} />
      )}
      {position && rewards ? (
        <InPool position={position} rewards={rewards} inWallet={inWallet} woundUp={!!sale?.windUp} />
      ) : (
        sale && shareSale && <WithoutPool sale={sale} shareSale={shareSale} inWallet={inWallet} />
      )}
    </Card>
  );
}

function WithoutPool({ sale, shareSale, inWallet }: OfSale & { readonly inWallet: bigint }): ReactNode {
  return (
    <div className="share-columns">
      <div className="stack">
        <Facts
          rows={{
            "In your wallet": count(inWallet, "share"),
            "Your part of the shares": formatPercent(inWallet, sale.shares),
            "At the sale's price": <Amount value={inWallet * sale.price} token={sale.token} />,
          }}
        />
        {saleRefundsOpen(sale) && <Refund sale={sale} shareSale={shareSale} held={inWallet} />}
      </div>
      <div className="stack muted small">
        <p>{outlook(sale, useNow())}</p>
        {sale.status !== "Refund" && (
          <p>It has no income pool here yet, so there is nothing to lock or claim.</p>
        )}
      </div>
    </div>
  );
}

function InPool({
  position,
  rewards,
  inWallet,
  woundUp,
}: {
  readonly woundUp: boolean;
  readonly position: Position;
  readonly rewards: Rewards;
  readonly inWallet: bigint;
}): ReactNode {
  const { pool, locked, claimable, paid } = position;
  return (
    <div className="share-columns">
      <div className="stack">
        <div className="row between">
          <p>
            <span className="muted small">You can claim</span>
            <br />
            <span className="figure">
              <Amount value={claimable} token={pool.token} />
            </span>
          </p>
          {claimable > 0n && <Claim pool={pool} rewards={rewards} claimable={claimable} />}
        </div>
        <Section quiet>
          <WaitingRent pool={pool} rewards={rewards} />
        </Section>
        <Facts
          rows={{
            "In your wallet": count(inWallet, "share"),
            Locked: count(locked, "share"),
            "Your part of the pool": formatPercent(locked, pool.locked),
            "Claimed so far": <Amount value={paid} token={pool.token} />,
            "Still to be released": <Unreleased pool={pool} />,
          }}
        />
        <PoolRisks pool={pool} />
        {inWallet > 0n && !woundUp && (
          <Notice tone="info">Shares in your wallet earn nothing until you lock them.</Notice>
        )}
        <div className="pair">
          {inWallet > 0n && !woundUp && <Lock pool={pool} rewards={rewards} inWallet={inWallet} />}
          {locked > 0n && <Unlock pool={pool} rewards={rewards} locked={locked} />}
        </div>
      </div>
      <Income pool={pool} rewards={rewards} claimed={paid} />
    </div>
  );
}
