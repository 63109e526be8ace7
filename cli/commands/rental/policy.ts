// What the manager can add to a car, or change about it: its policy, URI and wallet, and whether it takes bookings.

import type { Signer } from "../../../interactors/chains.ts";
import { type Arbitration, type Car, capitalised, type Rental } from "../../../interactors/contracts.ts";
import { InputError, parseDuration, parsePercentage } from "../../../interactors/values.ts";
import type { Report } from "../../context.ts";
import { findAccount, optionalAccount } from "../../input/accounts.ts";
import { optional } from "../../input/options.ts";
import { readDuration } from "../../input/values.ts";
import { details, oneLine } from "../../output/layout.ts";
import type { Session } from "../../session/session.ts";
import { contractCommand, type Input } from "../shared/command.ts";
import { ACCOUNT, CAR_ARGUMENT, type CarInput, openCar } from "./lookup.ts";
import { asManager, parseLength } from "./manager.ts";
import { carText, policyRows } from "./wording.ts";

const POLICY_OPTIONS = [
  ["--longest <duration>", "the longest booking, 30m to 90d"],
  ["--minimum <percentage>", "of the booked rent, for a trip, a no-show or a late cancellation"],
  ["--cutoff <duration>", "how long before the start a cancellation becomes late"],
  ["--pickup <duration>", "after this, a metered booking that has not started can be closed"],
  [
    "--arbiter <account>",
    "who rules on a disputed charge, or none; with one, the deposit can pay for damage",
  ],
  ["--review-window <duration>", "the manager's time to change a charge, 1d to 14d"],
] as const;

export const setPolicy = contractCommand({
  name: "set-policy",
  summary: "set or change a car's terms for future bookings",
  parameters: [CAR_ARGUMENT, ...POLICY_OPTIONS],
  examples: [
    "rental set-policy Van --longest 14d --minimum 50% --cutoff 2d --arbiter carol --review-window 3d",
  ],
  async run(session, input) {
    const manager = await session.signer();
    const opened = await openCar(session, input);
    const { contract: rental, car } = opened;
    const changes = {
      longest: await optional("--longest", input.longest, (text) => readDuration(session, text)),
      minimumBps: optional("--minimum", input.minimum, parsePercentage),
      cutoff: optional("--cutoff", input.cutoff, parseLength),
      pickup: optional("--pickup", input.pickup, parseDuration),
      arbitration: await readArbitration(session, input, car.policy?.arbitration),
    };
    if (Object.values(changes).every((change) => change === undefined))
      throw new InputError("nothing to change: give --longest, --minimum, --cutoff, --pickup or --arbiter");
    const sent = await rental.setPolicy(asManager(opened, "set-policy", manager), car.id, changes);
    return {
      text: [
        `Set the policy of ${carText(car)}. Bookings that exist keep their terms.`,
        ...details(policyRows(car, sent.policy)),
      ],
      json: { ...sent, id: car.id },
    };
  },
});

/** `null` removes the arbiter, and `undefined` changes nothing. */
async function readArbitration(
  session: Session,
  input: Input<typeof POLICY_OPTIONS>,
  current: Arbitration | null | undefined,
): Promise<Arbitration | null | undefined> {
  if (input.reviewWindow === undefined && input.arbiter === undefined) return undefined;
  if (input.reviewWindow === undefined && input.arbiter === "none") return null;
  if (input.arbiter === "none")
    throw new InputError("--arbiter none ends reviews, so it takes no --review-window");
  const arbiter = (await optionalAccount(session, input.arbiter, "--arbiter")) ?? current?.arbiter;
  const reviewWindow =
    (await optional("--review-window", input.reviewWindow, (text) => readDuration(session, text))) ??
    current?.reviewWindow;
  if (arbiter && reviewWindow !== undefined) return { arbiter, reviewWindow };
  throw new InputError("a review needs both --arbiter and --review-window, such as 3d");
}

export const setUri = contractCommand({
  name: "set-uri",
  summary: "change where a car is described",
  parameters: [CAR_ARGUMENT, ["<uri>", "up to 256 bytes"]],
  examples: ["rental set-uri Van https://example.org/van.json"],
  async run(session, input) {
    const uri = input.uri.trim();
    const { rental, car, manager } = await manage(session, "set-uri", input);
    const sent = await rental.setUri(manager, car.id, uri);
    const text = uri
      ? `The URI of ${carText(car)} is now ${oneLine(uri)}`
      : `Removed the URI of ${carText(car)}.`;
    return { text: [text], json: { ...sent, id: car.id, uri } };
  },
});

export const setWallet = contractCommand({
  name: "set-wallet",
  summary: "replace the wallet of a car that has no open bookings",
  parameters: [CAR_ARGUMENT, ["<account>", ACCOUNT]],
  examples: ["rental set-wallet Mini carol"],
  async run(session, input) {
    const wallet = await findAccount(session, input.account, "the wallet");
    const { rental, car, manager } = await manage(session, "set-wallet", input);
    const sent = await rental.setWallet(manager, car.id, wallet);
    return {
      text: [`The wallet of ${carText(car)} is now ${wallet}.`],
      json: { ...sent, id: car.id, wallet },
    };
  },
});

export const pause = contractCommand({
  name: "pause",
  summary: "stop a car's new bookings, and honor those that exist",
  parameters: [CAR_ARGUMENT],
  examples: ["rental pause Van"],
  run: (session, input) => setPaused(session, input, true),
});

export const resume = contractCommand({
  name: "resume",
  summary: "take new bookings for a car again",
  parameters: [CAR_ARGUMENT],
  examples: ["rental resume Van"],
  run: (session, input) => setPaused(session, input, false),
});

async function setPaused(session: Session, input: CarInput, bookingsPaused: boolean): Promise<Report> {
  const { rental, car, manager } = await manage(session, bookingsPaused ? "pause" : "resume", input);
  const sent = await rental.setBookingsPaused(manager, car.id, bookingsPaused);
  return {
    text: [`${capitalised(carText(car))} takes ${bookingsPaused ? "no new bookings" : "bookings again"}.`],
    json: { ...sent, id: car.id, bookingsPaused },
  };
}

async function manage(
  session: Session,
  action: string,
  input: CarInput,
): Promise<{ readonly rental: Rental; readonly car: Car; readonly manager: Signer }> {
  const signer = await session.signer();
  const opened = await openCar(session, input);
  return { rental: opened.contract, car: opened.car, manager: asManager(opened, action, signer) };
}
