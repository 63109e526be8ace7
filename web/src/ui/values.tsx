import type { ReactNode } from "react";
import { capitalised } from "../../../interactors/contracts.ts";
import {
  type Address,
  type Denomination,
  formatDuration,
  formatPercent,
  LATEST_TIME,
  type TokenId,
  tickerOf,
} from "../../../interactors/values.ts";
import { useApp } from "../context/app-context.ts";
import { useAssetNames, useNow, useToken } from "../context/hooks.ts";
import { NUMBERS } from "./locale.ts";

const TIME = new Intl.DateTimeFormat("en-GB", {
  day: "numeric",
  month: "short",
  year: "numeric",
  hour: "2-digit",
  minute: "2-digit",
  timeZoneName: "short",
});

export function unitsText(amount: bigint, decimals: number): string {
  return NUMBERS.format(amount, decimals);
}

/** With the token's full identifier. */
export function amountText(amount: bigint, { id, decimals }: Denomination): string {
  return `${unitsText(amount, decimals)} ${id}`;
}

/** The library's labels, each starting with a capital. */
export function capitalisedValues<Key extends string>(labels: Record<Key, string>): Record<Key, string> {
  const entries = Object.entries<string>(labels).map(([key, text]) => [key, capitalised(text)]);
  return Object.fromEntries(entries);
}

/** In the visitor's time zone. */
export function timeText(time: bigint): string {
  return time >= LATEST_TIME ? "for good" : TIME.format(Number(time));
}

/** With the ticker alone, which anyone can reuse, unless `full`. */
export function Amount({
  value,
  token,
  full,
}: {
  readonly value: bigint;
  readonly token: TokenId;
  readonly full?: boolean;
}): ReactNode {
  const { id, decimals } = useToken(token);
  return (
    <span className="amount" title={id}>
      {unitsText(value, decimals)} <span className="unit">{full ? id : tickerOf(id)}</span>
    </span>
  );
}

export function Time({ value }: { readonly value: bigint }): ReactNode {
  return <span className="time">{timeText(value)}</span>;
}

/** `12 days left`, or `3 hours ago`. */
export function Distance({ to }: { readonly to: bigint }): ReactNode {
  const now = useNow();
  return to > now
    ? `${formatDuration(to - now, 1)} left`
    : to === now
      ? "just now"
      : `${formatDuration(now - to, 1)} ago`;
}

/** A time, followed by how far off it is in parentheses. */
export function DueTime({ value }: { readonly value: bigint }): ReactNode {
  return (
    <>
      <Time value={value} /> (<Distance to={value} />)
    </>
  );
}

/** The name of what a sale sold. */
export function AssetName({ asset }: { readonly asset: bigint }): ReactNode {
  return <bdi>{useAssetNames()(asset)}</bdi>;
}

/** A sandbox's account goes by its name. */
export function Account({
  address,
  full,
}: {
  readonly address: Address;
  readonly full?: boolean;
}): ReactNode {
  const name = useApp().sandbox?.nameOf(address);
  return (
    name ?? <code title={address}>{full ? address : `${address.slice(0, 10)}…${address.slice(-6)}`}</code>
  );
}

/** It is full only once `part` reaches `whole`. */
export function Progress({
  part,
  whole,
  label,
}: {
  readonly part: bigint;
  readonly whole: bigint;
  readonly label: string;
}): ReactNode {
  const thousandths = part >= whole ? 1000n : (part * 1000n) / whole;
  return (
    <progress
      max={1000}
      value={Number(thousandths)}
      aria-label={label}
      aria-valuetext={formatPercent(part, whole)}
    />
  );
}
