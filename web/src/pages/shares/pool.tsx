import type { ReactNode } from "react";
import {
  capitalised,
  isIdle,
  type Pool,
  paymentWarnings,
  type Rewards,
  releaseLabel,
  sweepableFrom,
} from "../../../../interactors/contracts.ts";
import { count } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { Field } from "../../actions/fields.tsx";
import { useAssetNames, useToken } from "../../context/hooks.ts";
import { Card, Facts, Page } from "../../ui/layout.tsx";
import { List } from "../../ui/list.tsx";
import { Notice } from "../../ui/notice.tsx";
import { TokenRisks, TrustBadge, Warnings } from "../../ui/risks.tsx";
import { Amount, amountText, Time } from "../../ui/values.tsx";
import { type OfPool, useCarsOfPool } from "./queries.ts";

/** The front page of a site that has no sales to reach the pools by. */
export function Pools({ rewards }: { readonly rewards: Rewards }): ReactNode {
  return (
    <Page title="Income pools" lead="What an asset earns goes to those who lock its shares.">
      <List
        of={["income pools", rewards.address]}
        items={() => rewards.pools()}
        empty="No pool has been opened yet."
      >
        {(pools) => (
          <div className="grid">
            {pools.map((pool) => (
              <Card key={pool.asset} title={`Asset ${pool.asset}`}>
                <PoolDetails pool={pool} rewards={rewards} />
              </Card>
            ))}
          </div>
        )}
      </List>
    </Page>
  );
}

export function PoolDetails({ pool, rewards }: OfPool): ReactNode {
  const { token, locked, deposited, paid, carried, swept } = pool;
  return (
    <>
      <Facts
        rows={{
          "Revenue so far": <Amount value={deposited} token={token} full />,
          "Claimed by holders": <Amount value={paid} token={token} />,
          "Still to be released": <Unreleased pool={pool} />,
          "Waiting for the next lock or revenue": carried > 0n && <Amount value={carried} token={token} />,
          "Taken by the owner": swept > 0n && <Amount value={swept} token={token} />,
          "Revenue is released": capitalised(releaseLabel(pool.releasePeriod)),
          Locked: count(locked, "share"),
          "Cars that pay in": <CarsOfPool pool={pool} rewards={rewards} />,
        }}
      />
      <TrustBadge contract={rewards} token={token} shares />
      <PoolRisks pool={pool} />
      <details>
        <summary>Add revenue to this pool</summary>
        <AddRevenue pool={pool} rewards={rewards} />
      </details>
    </>
  );
}

function CarsOfPool(props: OfPool): ReactNode {
  const { cars } = useCarsOfPool(props);
  return cars.length > 0 ? <bdi>{cars.map(({ name }) => name).join(", ")}</bdi> : "None on this site";
}

export function Unreleased({ pool }: { readonly pool: Pool }): ReactNode {
  return (
    <>
      <Amount value={pool.unreleased} token={pool.token} />
      {pool.unreleased > 0n && (
        <div className="muted small">
          to all holders, by <Time value={pool.releaseEnd} />
        </div>
      )}
    </>
  );
}

export function PoolRisks({ pool }: { readonly pool: Pool }): ReactNode {
  return (
    <>
      <Warnings warnings={paymentWarnings({ releasePeriod: pool.releasePeriod })} />
      {isIdle(pool) && (
        <Notice tone="warn">
          No shares are locked. If that lasts until <Time value={sweepableFrom(pool)} />, the owner may take
          the revenue that nobody earned.
        </Notice>
      )}
      <TokenRisks token={pool.token} />
    </>
  );
}

function AddRevenue({ pool, rewards }: OfPool): ReactNode {
  const [token, nameOf] = [useToken(pool.token), useAssetNames()];
  return (
    <ActionForm
      label="Add revenue"
      action={(signer, entries) => {
        const amount = entries.amount("revenue", token);
        return {
          title: `Add revenue to the pool of ${nameOf(pool.asset)}`,
          facts: {
            "It goes to":
              pool.locked > 0n
                ? "Those who have locked shares"
                : "Whoever locks shares next, or in the end the owner, as none are locked",
            Released: capitalised(releaseLabel(pool.releasePeriod)),
            Refund: "None: it cannot be taken back",
          },
          run: () => rewards.deposit(signer, pool.asset, amount),
          done: `You added ${amountText(amount, token)} to the pool.`,
        };
      }}
    >
      <Field
        name="revenue"
        label="Revenue"
        unit={token.id}
        inputMode="decimal"
        hint="Anyone can add some. It buys no shares, and cannot be taken back."
      />
    </ActionForm>
  );
}
