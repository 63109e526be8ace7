import type { ReactNode } from "react";
import { DAY, type Denomination, tickerOf } from "../../../../interactors/values.ts";
import { amountText, unitsText } from "../../ui/values.tsx";

/** A running total, which starts at zero and rises at each point. */
export interface Line {
  readonly label: string;
  readonly points: readonly { readonly time: bigint; readonly total: bigint }[];
}

interface Props {
  /** One or two. The second is dashed. */
  readonly lines: readonly Line[];
  readonly token: Denomination;
  readonly from: bigint;
  readonly to: bigint;
}

const DATE = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", year: "numeric" });
const HOURS = new Intl.DateTimeFormat("en-GB", { weekday: "short", hour: "2-digit", minute: "2-digit" });
const ANCHORS = ["start", "middle", "end"] as const;

/** Everything is placed in percent, so the lines stretch with the page and the text keeps its size. */
export function Chart({ lines, token, from, to }: Props): ReactNode {
  const totalOf = ({ points }: Line): bigint => points.at(-1)?.total ?? 0n;
  const ticks = ticksUpTo(largest(lines.map(totalOf)));
  const span = largest([1n, to - from, ...lines.map(({ points }) => (points.at(-1)?.time ?? from) - from)]);
  const x = (time: bigint): number => percent(time - from, span);
  const top = largest(ticks);
  const y = (amount: bigint): number => percent(top - amount, top);
  const path = ({ points }: Line): string =>
    `M0 100${points.map(({ time, total }) => `H${x(time)}V${y(total)}`).join("")}H100`;
  const summary = lines.map((line) => `${line.label}: ${amountText(totalOf(line), token)}.`).join(" ");
  return (
    <figure className="income-chart">
      <svg role="img" aria-label={`Running totals since ${DATE.format(Number(from))}. ${summary}`}>
        {ticks.map((tick) => (
          <line key={tick} x2="100%" y1={`${y(tick)}%`} y2={`${y(tick)}%`} />
        ))}
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          {lines.map((line, index) => (
            <g key={line.label} className={index > 0 ? "second" : undefined}>
              <path className="area" d={`${path(line)}V100Z`} />
              <path className="stroke" d={path(line)} />
            </g>
          ))}
        </svg>
        <line className="axis" y2="100%" />
        {ticks.map((tick) => (
          <text key={tick} x={6} y={`${y(tick)}%`} dy={-5}>
            {unitsText(tick, token.decimals)} {tick === ticks.at(-1) && tickerOf(token.id)}
          </text>
        ))}
        {ANCHORS.map((anchor, half) => (
          <text key={anchor} x={`${half * 50}%`} y="100%" dy={18} textAnchor={anchor}>
            {(span < 3n * DAY ? HOURS : DATE).format(Number(from + (span * BigInt(half)) / 2n))}
          </text>
        ))}
      </svg>
      <figcaption className="row small">
        {lines.map(({ label }, index) => (
          <span key={label} className={index > 0 ? "second" : undefined}>
            {label}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}

/** Zero, then at most five round amounts, of which the last is at least `most`. */
function ticksUpTo(most: bigint): bigint[] {
  for (let power = 1n; ; power *= 10n) {
    const step = [power, 2n * power, 5n * power].find((size) => size * 5n >= most);
    if (step === undefined) continue;
    const ticks = [0n, step];
    for (let tick = step; tick < most; tick += step) ticks.push(tick + step);
    return ticks;
  }
}

/** The one place where an amount becomes a float. */
function percent(part: bigint, whole: bigint): number {
  return Number((part * 10_000n) / whole) / 100;
}

function largest(values: readonly bigint[]): bigint {
  let most = 0n;
  for (const value of values) if (value > most) most = value;
  return most;
}
