import type { ReactNode } from "react";
import {
  capitalised,
  isIdle,
  type Pool,
  paymentWarnings,
  type Rewards,
  releaseLabel,
  type Sale,
  sweepableFrom,
} from "../../../../interactors/contracts.ts";
import { count } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { Field } from "../../actions/fields.tsx";
import { useAccount, useNow, useOwner, useToken } from "../../context/hooks.ts";
import { Badge, Card, Empty, Facts } from "../../ui/layout.tsx";
import { Amount, amountText, Time, unitsText } from "../../ui/values.tsx";
import { FOR_GOOD, TokenField } from "./parts.tsx";
import { useAssets } from "./queries.ts";
import { RoleGate } from "./role-gate.tsx";

interface Props {
  readonly rewards: Rewards;
  readonly sale: Sale;
}

export function Pools({ rewards }: { readonly rewards: Rewards }): ReactNode {
  const owner = useOwner(rewards);
  const isOwner = useAccount() === owner;
  const assets = useAssets(rewards);
  return (
    <>
      <RoleGate who="the owner" address={owner} can="open or sweep a pool" />
      {assets.length === 0 && <Empty>A pool can be opened once a sale's proceeds have been withdrawn.</Empty>}
      <div className="grid uneven">
        {assets.map(({ sale, pool }) => (
          <Card key={sale.asset} title={sale.name}>
            <div className="row between">
              <span className="muted small">{count(sale.shares, "share")}</span>
              {pool ? <Badge tone="good">Open</Badge> : <Badge tone="warn">No pool yet</Badge>}
            </div>
            {pool ? (
              <Books rewards={rewards} sale={sale} pool={pool} isOwner={isOwner} />
            ) : (
              <>
                <p>Its shareholders earn nothing until its pool is open.</p>
                {isOwner && <OpenPool rewards={rewards} sale={sale} />}
              </>
            )}
          </Card>
        ))}
      </div>
    </>
  );
}

function OpenPool({ rewards, sale }: Props): ReactNode {
  return (
    <ActionForm
      primary
      label="Open the pool"
      action={async (signer, entries) => {
        const terms = {
          token: (await entries.token("token")).id,
          releasePeriod: entries.duration("releasePeriod"),
        };
        const [warning] = paymentWarnings({ releasePeriod: terms.releasePeriod });
        return {
          title: "Open a pool",
          facts: {
            Asset: sale.name,
            "Income in": terms.token,
            Released: capitalised(releaseLabel(terms.releasePeriod)),
            ...(warning && { "Take care": warning.message }),
            [FOR_GOOD]: "An asset has one pool, and these terms never change.",
          },
          run: () => rewards.openPool(signer, sale.asset, terms),
          done: "The pool is open. Shareholders can lock their shares.",
        };
      }}
    >
      <TokenField hint="What the income is in. For a car, it must be the token that rent is paid in." />
      <Field
        name="releasePeriod"
        label="Release period"
        hint="Income reaches the holders evenly over this time. At most 365 days."
        defaultValue="7 days"
      />
    </ActionForm>
  );
}

function Books({
  rewards,
  sale,
  pool,
  isOwner,
}: Props & { readonly pool: Pool; readonly isOwner: boolean }): ReactNode {
  const token = useToken(pool.token);
  const now = useNow();
  const amount = (value: bigint): ReactNode => <Amount value={value} token={pool.token} />;
  return (
    <>
      <p className="figure">
        <Amount value={pool.deposited} token={pool.token} full /> <span className="unit">received</span>
      </p>
      <Facts
        rows={{
          Claimed: amount(pool.paid),
          "Earned, not claimed": amount(pool.owed),
          "Still to be released": amount(pool.unreleased),
          "Carried forward": amount(pool.carried),
          Swept: amount(pool.swept),
          "Shares locked": `${unitsText(pool.locked, 0)} of ${unitsText(sale.shares, 0)}`,
          Released: capitalised(releaseLabel(pool.releasePeriod)),
        }}
      />
      {isIdle(pool) && (
        <p className="muted small">
          No shares are locked. While that lasts, the owner may sweep what is carried forward from{" "}
          <Time value={sweepableFrom(pool)} />.
        </p>
      )}
      {isIdle(pool) && isOwner && now >= sweepableFrom(pool) && (
        <ActionForm
          label="Sweep the pool"
          action={(signer) => ({
            title: "Sweep the pool",
            facts: {
              Asset: sale.name,
              "You get": amountText(pool.carried, token),
              [FOR_GOOD]: "Shareholders who lock later get none of it. What they have earned stays theirs.",
            },
            run: async () =>
              `${amountText((await rewards.sweep(signer, pool.asset)).amount, token)} is in your wallet.`,
          })}
        />
      )}
    </>
  );
}
