import {
  type Beneficiary,
  BILLING_LABELS,
  BOOKING_LABELS,
  type Booking,
  type Car,
  type Client,
  describeReview,
  feeLabel,
  formatExactDuration,
  formatRentCalculation,
  isInReview,
  type Policy,
  type Prices,
  partialAcceptanceWarning,
  policyLabels,
  priceLabels,
  type Review,
  verificationLabel,
  WAIVED_REASON,
} from "../../../interactors/contracts.ts";
import {
  count,
  type Denomination,
  formatAmount,
  formatTime,
  formatUnits,
} from "../../../interactors/values.ts";
import { columns, details, indented, oneLine, quoted } from "../../output/layout.ts";
import { warningLine } from "../../output/warnings.ts";

/** `car 1 (Blue van)`. */
export function carText({ id, name }: Pick<Car, "id" | "name">): string {
  return `car ${id} (${oneLine(name)})`;
}

/** `2027-03-01 14:00`, for a table that says UTC once. Seconds show only where there are some. */
export function shortTime(time: bigint): string {
  return formatTime(time).replace(/(:00)? UTC$/, "");
}

export function spanText(start: bigint, end: bigint): string {
  return `${shortTime(start)} to ${shortTime(end)} UTC (${formatExactDuration(end - start)})`;
}

export function beneficiaryText(beneficiary: Beneficiary): string {
  return typeof beneficiary === "string" ? beneficiary : `the rewards pool of asset ${beneficiary.pool}`;
}

export function verificationText(client: Client): string {
  return verificationLabel(client, formatTime);
}

export function priceRows(car: Car, prices: Prices, token: Denomination): string[][] {
  return Object.entries(priceLabels(car, prices, (amount) => formatAmount(amount, token)));
}

export function policyRows({ billing }: Car, policy: Policy | null): string[][] {
  return Object.entries(policyLabels(policy, billing));
}

export function carRows(car: Car, token: Denomination): string[][] {
  const metered = car.billing === "Metered";
  return [
    ["Billing", BILLING_LABELS[car.billing]],
    ...priceRows(car, car.prices, token),
    ["Buffer", car.buffer === 0n ? "none" : `${formatExactDuration(car.buffer)} after each booking`],
    ...(metered
      ? [
          ["Return timeout", formatExactDuration(car.returnTimeout)],
          ["Car's wallet", car.wallet],
        ]
      : []),
    ...policyRows(car, car.policy),
    ["Beneficiary", beneficiaryText(car.beneficiary)],
    ...(car.uri ? [["URI", oneLine(car.uri)]] : []),
  ];
}

export function balanceRows(client: Client, token: Denomination): string[][] {
  const purpose = client.openBookings > 0n ? ` for ${count(client.openBookings, "open booking")}` : "";
  return [
    ["Balance", formatAmount(client.balance, token)],
    ["Locked", formatAmount(client.locked, token) + purpose],
  ];
}

export type Item = readonly [label: string, amount: bigint, note?: string];

/** Amounts one above the other, each with its note. */
export function itemised(items: readonly Item[], token: Denomination): string[] {
  return columns(
    items.map(([label, amount, note = ""]) => [label, formatAmount(amount, token), note]),
    [1],
  );
}

/** A closed booking's charge. `period` is its car's. */
export function billLines(booking: Booking, period: bigint, token: Denomination): string[] {
  const { bill, prices, locked, charged, status } = booking;
  const parts: Item[] = [
    ["Rent", bill.rent, formatRentCalculation(bill.periods, period, prices.price, token)],
    [
      "Late charge",
      bill.lateCharge,
      formatRentCalculation(bill.latePeriods, period, prices.latePrice, token),
    ],
    [feeLabel(booking), bill.fee],
    ["Shortfall", -bill.shortfall, "beyond what was locked, so not charged"],
  ];
  const reason = status === "Waived" ? WAIVED_REASON : "";
  const outcome: Item[] = isInReview(booking)
    ? [["Still locked", locked, "until the review is settled"]]
    : [
        ["Charged", charged, booking.review ? "as the review decided" : reason],
        ["Back in the balance", locked - charged, `of ${formatUnits(locked, token.decimals)} locked`],
      ];
  return itemised([...parts.filter(([, amount]) => amount !== 0n), ...outcome], token);
}

/** Where a review stands, and what each side has said. */
export function reviewLines(review: Review, token: Denomination): string[] {
  const shown = (amount: bigint): string => formatAmount(amount, token);
  const { proposal, accepted, ruling, managerReason, evidence, clientReason } = review;
  const partial = partialAcceptanceWarning(review, formatTime);
  const statement = (who: string, text: string): string[] =>
    text ? [`${who} writes:`, ...indented(quoted(text))] : [];
  return [
    `Review: ${describeReview(review, shown, formatTime)}`,
    ...details([
      ["Proposal", shown(proposal)],
      evidence && ["Evidence", oneLine(evidence)],
      accepted !== null && ["Accepted up to", shown(accepted)],
      ruling !== null && ["Ruling", shown(ruling)],
      ["Arbiter", review.arbiter],
    ]),
    ...statement("The manager", managerReason),
    ...statement("The client", clientReason),
    ...(partial ? [warningLine(partial)] : []),
  ];
}

/** When a booking was for, and when its trip was. */
export function timeRows({ start, end, startedAt, endedAt }: Booking): string[][] {
  const trip = endedAt > 0n ? spanText(startedAt, endedAt) : `since ${shortTime(startedAt)} UTC`;
  return [["Booked", spanText(start, end)], ...(startedAt > 0n ? [["Trip", trip]] : [])];
}

export function bookingHeading({ id, car, carName, status }: Booking): string {
  return `Booking ${id} of ${carText({ id: car, name: carName })}: ${BOOKING_LABELS[status]}`;
}
