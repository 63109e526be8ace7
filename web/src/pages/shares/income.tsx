import type { ReactNode } from "react";
import { useAccount, useNow, useToken } from "../../context/hooks.ts";
import { useRead } from "../../context/read.ts";
import { Empty } from "../../ui/layout.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Section } from "../../ui/section.tsx";
import { Table } from "../../ui/table.tsx";
import { Amount, amountText, Time } from "../../ui/values.tsx";
import { Chart, type Line } from "./chart.tsx";
import { historyOf, recentEvents, type Totals } from "./history.ts";
import type { OfPool } from "./queries.ts";

interface Props extends OfPool {
  /** What the visitor has claimed in all. With it, their claims are drawn too. */
  readonly claimed?: bigint;
}

const LABELS = { deposited: "Paid into the pool", claimed: "Claimed by you" } as const;

/** It waits and fails alone, since only it needs an indexer. */
export function Income(props: Props): ReactNode {
  return (
    <div className="stack">
      <h3>Income over time</h3>
      {props.pool.deposited === 0n ? (
        <Empty>No revenue has come in yet.</Empty>
      ) : (
        <Section>
          <Figures {...props} />
        </Section>
      )}
    </div>
  );
}

function Figures({ pool, rewards, claimed }: Props): ReactNode {
  const [account, now, token] = [useAccount(), useNow(), useToken(pool.token)];
  const events = useRead(["recent pool events", rewards.address], () => recentEvents(rewards));
  const { opened, steps } = historyOf(events, pool.asset, claimed === undefined ? undefined : account);
  const last = steps.at(-1) ?? { deposited: 0n, claimed: 0n };
  const lineOf = (kind: keyof Totals): Line => ({
    label: LABELS[kind],
    points: steps
      .filter((step) => step.kind === kind)
      .map((step) => ({ time: step.time, total: step[kind] })),
  });
  // An indexer lags, and Klever's does not list what one contract pays another, such as a car's rent.
  const missing = [
    pool.deposited > last.deposited && `${amountText(pool.deposited - last.deposited, token)} of revenue`,
    claimed !== undefined &&
      claimed > last.claimed &&
      `${amountText(claimed - last.claimed, token)} of your claims`,
  ].filter(Boolean);
  return (
    <>
      {missing.length > 0 && (
        <Notice tone="info">
          The chart leaves out {missing.join(" and ")}, which this network's recent history does not list.
        </Notice>
      )}
      {steps[0] && (
        <>
          <Chart
            lines={claimed === undefined ? [lineOf("deposited")] : [lineOf("deposited"), lineOf("claimed")]}
            token={token}
            from={opened ?? steps[0].time}
            to={now}
          />
          <details>
            <summary>The same figures as a table</summary>
            <Table
              label="Income"
              rows={steps.toReversed()}
              rowKey={({ number }) => number}
              numeric={["Amount", "Total"]}
              columns={{
                When: ({ time }) => <Time value={time} />,
                What: ({ kind }) => LABELS[kind],
                Amount: ({ amount }) => <Amount value={amount} token={token.id} />,
                Total: (step) => <Amount value={step[step.kind]} token={token.id} />,
              }}
            />
          </details>
        </>
      )}
    </>
  );
}
