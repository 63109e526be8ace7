// A client's account.

import { RefusedError, withCheck } from "../../../interactors/chains.ts";
import {
  type Booking,
  type Client,
  isInReview,
  isOpen,
  type Rental,
} from "../../../interactors/contracts.ts";
import { type Address, formatAmount, InputError, quote } from "../../../interactors/values.ts";
import type { Report } from "../../context.ts";
import { accountOrWallet } from "../../input/accounts.ts";
import { optional } from "../../input/options.ts";
import { readAmount } from "../../input/values.ts";
import { tokenFields } from "../../output/json-fields.ts";
import { details, oneLine } from "../../output/layout.ts";
import { parseLimit } from "../../output/lists.ts";
import { announce } from "../../output/print.ts";
import { riskWarnings } from "../../output/warnings.ts";
import { type OpenedRental, openRental } from "../../session/open-contract.ts";
import { suggest } from "../../session/sending/command-line.ts";
import { bouncedLines, readBounced } from "../shared/bounced.ts";
import { contractCommand } from "../shared/command.ts";
import { bookingLines } from "./bookings.ts";
import { CLIENT_OPTION, notRegistered, rentalTrust, requireClient } from "./lookup.ts";
import { balanceRows, verificationText } from "./wording.ts";

const CLOSED_SHOWN = 10;

export const register = contractCommand({
  name: "register",
  summary: "open an account",
  parameters: [
    ["<name>", "up to 64 bytes; it is public and never changes"],
    ["--funds <amount>", "a first balance, in whole tokens"],
  ],
  examples: ["rental register Alice --funds 100 --wallet alice"],
  async run(session, input) {
    const { name } = input;
    const signer = await session.signer();
    const opened = await openRental(session, input);
    const { contract: rental, token } = opened;
    const funds = (await optional("--funds", input.funds, (text) => readAmount(session, text, token))) ?? 0n;
    const check = async (): Promise<void> => {
      const known = await rental.client(signer.address);
      if (known)
        throw new RefusedError("register", `this wallet is already registered, as ${quote(known.name)}`);
      if (funds > 0n) announce(session, riskWarnings(await rentalTrust(session, opened), token));
    };
    const sent = await rental.register(withCheck(signer, check), name, funds);
    const heading = `Registered ${signer.address} as ${oneLine(name)}.`;
    return await afterChange(opened, signer.address, heading, { ...sent, amount: funds });
  },
});

export const topUp = contractCommand({
  name: "top-up",
  summary: "add to your balance",
  parameters: [["<amount>", "in whole tokens, such as 12.5"]],
  examples: ["rental top-up 250 --wallet alice"],
  async run(session, input) {
    const signer = await session.signer();
    const opened = await openRental(session, input);
    const { contract: rental, token } = opened;
    const amount = await readAmount(session, input.amount, token);
    const check = async (): Promise<void> => {
      await requireClient(session, rental, "top-up", signer.address);
      announce(session, riskWarnings(await rentalTrust(session, opened), token));
    };
    const sent = await rental.topUp(withCheck(signer, check), amount);
    return await afterChange(opened, signer.address, `Added ${formatAmount(amount, token)}.`, {
      ...sent,
      amount,
    });
  },
});

export const withdraw = contractCommand({
  name: "withdraw",
  summary: "take back money that is not locked",
  parameters: [["[amount]", "in whole tokens (default: the whole balance)"]],
  examples: ["rental withdraw --wallet alice"],
  async run(session, input) {
    const signer = await session.signer();
    const opened = await openRental(session, input);
    const { contract: rental, token } = opened;
    const shown = (units: bigint): string => formatAmount(units, token);
    const amount = input.amount === undefined ? undefined : await readAmount(session, input.amount, token);
    if (amount === 0n)
      throw new InputError("the amount must be more than 0: leave it out to withdraw everything");
    const check = async (): Promise<void> => {
      const { balance, locked } = await requireClient(session, rental, "withdraw", signer.address);
      if (balance > 0n && (amount ?? balance) <= balance) return;
      const problem =
        amount === undefined
          ? "the balance is empty"
          : `${shown(amount)} is more than the balance of ${shown(balance)}`;
      const rest = locked > 0n ? `, and ${shown(locked)} is locked for bookings` : "";
      throw new RefusedError("withdraw", problem + rest);
    };
    const sent = await rental.withdraw(withCheck(signer, check), amount);
    return await afterChange(opened, signer.address, `Withdrew ${shown(sent.amount)}.`, sent);
  },
});

export const account = contractCommand({
  name: "account",
  summary: "show your balance, open bookings and charges",
  parameters: [CLIENT_OPTION, ["--limit <count>", "how many closed bookings to show (default: 10)"]],
  examples: ["rental account --wallet alice"],
  async run(session, input) {
    const limit = parseLimit(input) ?? CLOSED_SHOWN;
    const address = await accountOrWallet(session, input.client, "--client");
    const { contract: rental, token } = await openRental(session, input);
    const [client, bounced] = await Promise.all([rental.client(address), readBounced(rental, address)]);
    const bouncedNotes = bouncedLines(session, "rental", address, bounced);
    const common = { address, ...tokenFields(token), client, bounced };
    // A beneficiary is no client, and its payments can bounce too.
    if (!client)
      return {
        text: [`${notRegistered(session, address)}.`, ...bouncedNotes],
        json: { ...common, open: [], closed: [] },
      };

    const { open, closed, more } = await recentBookings(rental, client, limit);
    const ids = new Set([...open, ...closed].map(({ car }) => car));
    const cars = await Promise.all([...ids].map((id) => rental.car(id)));
    const listed = (bookings: readonly Booking[]): string[] =>
      bookings.flatMap((booking) =>
        cars
          .filter(({ id }) => id === booking.car)
          .flatMap((car) => ["", ...bookingLines(booking, car, token)]),
      );
    const facts = details([
      ...balanceRows(client, token),
      ["Verification", verificationText(client)],
      client.shortfall > 0n && [
        "Shortfall",
        `${formatAmount(client.shortfall, token)} in all, recorded and not charged`,
      ],
    ]);
    return {
      text: [
        `Account of ${address} (${oneLine(client.name)})`,
        ...facts,
        ...bouncedNotes,
        ...(open.length + closed.length === 0 ? ["No bookings yet."] : []),
        ...listed(open),
        ...listed(closed),
        ...(more
          ? ["", `There are older bookings: raise --limit, or see ${suggest(session, "rental history")}.`]
          : []),
      ],
      json: { ...common, open, closed },
    };
  },
});

/** Every booking that is open or in review, earliest first, and the newest closed ones. It reads no further back than it must. */
async function recentBookings(
  rental: Rental,
  client: Client,
  limit: number,
): Promise<{ readonly open: Booking[]; readonly closed: Booking[]; readonly more: boolean }> {
  const open: Booking[] = [];
  const closed: Booking[] = [];
  for await (const booking of rental.bookingsOfClient(client.address)) {
    (isOpen(booking) || isInReview(booking) ? open : closed).push(booking);
    const locked = open.reduce((sum, each) => sum + each.locked, 0n);
    if (closed.length > limit && locked >= client.locked) break;
  }
  open.sort((one, other) => Number(one.start - other.start));
  return { open, closed: closed.slice(0, limit), more: closed.length > limit };
}

async function afterChange(
  { contract: rental, token }: OpenedRental,
  address: Address,
  heading: string,
  sent: object,
): Promise<Report> {
  const client = await rental.client(address);
  const facts = client ? details(balanceRows(client, token)) : [];
  const advice =
    client?.mayBook === false ? ["The verifier must verify this wallet before it can book."] : [];
  return { text: [heading, ...facts, ...advice], json: { ...client, ...sent, ...tokenFields(token) } };
}
