import {
  BOOKING_LABELS,
  type Booking,
  carState,
  closableFrom,
  describeReview,
  isOverdue,
  linked,
  paysInto,
  toArray,
} from "../../../interactors/contracts.ts";
import { count, formatAmount, formatUnits } from "../../../interactors/values.ts";
import { contractFields, tokenFields } from "../../output/json-fields.ts";
import { cut, indented } from "../../output/layout.ts";
import { type Cells, listReport, withDecimals } from "../../output/lists.ts";
import { riskWarnings } from "../../output/warnings.ts";
import { openRental, openRewards, readTrust } from "../../session/open-contract.ts";
import { suggest } from "../../session/sending/command-line.ts";
import { beneficiaryText, shortTime } from "../rental/wording.ts";
import { contractCommand } from "../shared/command.ts";

const NAME_WIDTH = 24;

export const status = contractCommand({
  name: "status",
  summary: "show a rental contract's cars, open bookings and pools, and what waits to be forwarded",
  examples: ["fleet status"],
  async run(session, input) {
    const { chain } = session;
    const { contract: rental, name, token } = await openRental(session, input);
    const [settings, allCars, inReview, trust, now] = await Promise.all([
      rental.settings(),
      toArray(rental.cars()),
      rental.bookingsInReview(),
      readTrust(session, rental, token),
      chain.now(),
    ]);
    const cars = allCars.filter(({ removed }) => !removed).reverse();
    const open: (Booking & { readonly due: boolean })[] = [];
    for (const car of cars)
      for (const booking of await rental.openBookings(car))
        open.push({ ...booking, due: now >= closableFrom(booking, car) });
    const rewards =
      settings.rewards &&
      (await linked(() => openRewards(session, { contract: settings.rewards ?? undefined })));
    const pools = await withDecimals(
      chain,
      rewards ? (await toArray(rewards.contract.pools())).reverse() : [],
    );
    const unforwarded = cars.reduce(
      (sum, car) => sum + (typeof car.beneficiary === "string" ? 0n : car.charges),
      0n,
    );

    const units = (amount: bigint): string => formatUnits(amount, token.decimals);
    const shown = (amount: bigint): string => formatAmount(amount, token);
    const text = [
      `${name ?? rental.address} on ${chain.network}. Times are in UTC, and rent is in ${token.id}.`,
      ...section("Cars", cars, {
        id: ({ id }) => String(id),
        name: (car) => cut(car.name, NAME_WIDTH),
        state: carState,
        unpaid: ({ charges }) => units(charges),
        pays: ({ beneficiary }) => beneficiaryText(beneficiary),
      }),
      ...section("Open bookings", open, {
        id: ({ id }) => String(id),
        car: ({ car }) => String(car),
        start: ({ start }) => shortTime(start),
        end: ({ end }) => shortTime(end),
        locked: ({ locked }) => units(locked),
        state: (booking) =>
          isOverdue(booking, now)
            ? "overdue"
            : booking.due
              ? "can be closed"
              : BOOKING_LABELS[booking.status],
      }),
      ...section("In review", inReview, {
        id: ({ id }) => String(id),
        car: ({ car }) => String(car),
        proposal: ({ review }) => units(review?.proposal ?? 0n),
        state: ({ review }) => (review ? describeReview(review, shown, shortTime) : ""),
      }),
      ...section("Pools", pools, {
        asset: ({ asset }) => String(asset),
        locked: ({ locked }) => count(locked, "share"),
        deposited: ({ deposited, decimals }) => formatUnits(deposited, decimals),
        unreleased: ({ unreleased, decimals }) => formatUnits(unreleased, decimals),
        owed: ({ owed, decimals }) => formatUnits(owed, decimals),
        token: (pool) => pool.token,
        cars: ({ asset }) =>
          cars
            .filter((car) => paysInto(car, asset))
            .map(({ id }) => id)
            .join(", ") || "none",
      }),
      "",
      unforwarded > 0n
        ? `${shown(unforwarded)} waits to be forwarded to the pools. ${suggest(session, "keeper --once")} does that.`
        : "Nothing waits to be forwarded to the pools.",
      ...riskWarnings(trust, token),
    ];
    const about = {
      ...tokenFields(token),
      issuerPowers: token.issuerPowers,
      contract: contractFields(rental, trust),
    };
    return { text, json: { name, ...about, cars, open, inReview, pools, unforwarded } };
  },
});

function section<Item>(title: string, items: readonly Item[], table: Cells<Item>): string[] {
  return ["", `${title}:`, ...indented(listReport(items, { table, empty: "none" }).text)];
}
