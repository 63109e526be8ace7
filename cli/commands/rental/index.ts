import { type Command, Option } from "commander";
import { type Define, examples } from "../../context.ts";
import { NAME_OPTION, UPGRADEABLE_OPTION, WHEN } from "../../input/options.ts";
import { CSV_OPTION, LIMIT_OPTION } from "../../output/lists.ts";
import { contractGroup, onContract, type Run } from "../shared/contract-group.ts";
import { account, register, topUp, withdraw } from "./account.ts";
import { book, quote } from "./book.ts";
import { cancel, close, end, show, start } from "./bookings.ts";
import { calendar } from "./calendar.ts";
import { addCar, payCharges, removeCar, setInService, setPrices } from "./manager.ts";
import { GROUP, openRental } from "./open.ts";
import { deploy, settings } from "./owner.ts";
import { revoke, verify } from "./verifier.ts";
import { cars, clients, history, showCar } from "./visitor.ts";

const DEPLOY_EXAMPLE = "rental deploy --token TEST";
const CAR_EXAMPLE = "rental add-car Van --billing flat --price 1000 --per day";
const REGISTER_EXAMPLE = "rental register Alice --wallet alice";
const BOOK_EXAMPLE = "rental book Van --from 2d --for 5d --wallet alice";

const ACCOUNT = "an address or an account's name";
const CAR_ARGUMENT = ["<car>", "its number, or its name if no other car has it"] as const;
const BOOKING_ARGUMENT = ["<booking>", "its number"] as const;
const CLIENT_ARGUMENT = ["<client>", ACCOUNT] as const;
const CLIENT_OPTION = ["--client <account>", `${ACCOUNT} (default: the wallet)`] as const;
const PRICE_OPTION = ["--price <amount>", "for each period, in whole tokens"] as const;

export const define: Define = contractGroup({
  examples: [DEPLOY_EXAMPLE, CAR_EXAMPLE, REGISTER_EXAMPLE, BOOK_EXAMPLE],
  roles: {
    "The owner": defineOwner,
    "The manager": defineManager,
    "The verifier": defineVerifier,
    "A client": defineClient,
    "A metered car's wallet": defineCar,
    Anyone: defineVisitor,
  },
  open: openRental,
});

/** A command on a contract that exists. Each example is what follows the command's name. */
function onRental(group: Command, name: string, summary: string, ...shown: string[]): Command {
  return onContract(group, name, summary, ...shown.map((words) => `${GROUP} ${name} ${words}`.trimEnd()));
}

function withRoles(command: Command): Command {
  return command
    .option("--manager <account>", `who runs the cars: ${ACCOUNT}`)
    .option("--verifier <account>", "who decides which clients can book, or none")
    .option("--rewards <name>", "the rewards contract, by its saved name or address; it can be set once");
}

function withOtherPrices(command: Command): Command {
  return command
    .option("--late-price <amount>", "for each period past the booked end of a metered trip")
    .option("--deposit <amount>", "locked on top of the rent, to cover a late return")
    .option("--cancellation-fee <amount>", "for cancelling, or not showing up for a metered car");
}

function withTime(command: Command): Command {
  return command
    .argument(...CAR_ARGUMENT)
    .requiredOption("--from <when>", `now, ${WHEN}`)
    .addOption(new Option("--for <duration>", "30 minutes to 90 days, such as 5d").conflicts("until"))
    .option("--until <when>", "the end, in place of --for");
}

function asList(command: Command): Command {
  return command.option(...LIMIT_OPTION).option(...CSV_OPTION);
}

function defineOwner(group: Command, run: Run): void {
  withRoles(
    group.command("deploy").requiredOption("--token <id>", "what everything is paid in; it never changes"),
  )
    .description("start a rental contract; by default the wallet manages it, and every client can book")
    .option(...NAME_OPTION)
    .option(...UPGRADEABLE_OPTION)
    .addHelpText("after", examples(DEPLOY_EXAMPLE))
    .action((flags) => run((session) => deploy(session, flags)));
  withRoles(onRental(group, "settings", "show the settings, or change some", "", "--verifier carol")).action(
    (flags) => run((session) => settings(session, flags)),
  );
}

function defineManager(group: Command, run: Run): void {
  const adding = onRental(
    group,
    "add-car",
    "put a car in service; only its prices can change later",
    "Van --billing flat --price 1000 --per day",
    "Mini --billing metered --price 10 --per hour --car-wallet bob --late-price 15 --deposit 50",
  )
    .argument("<name>", "up to 64 bytes")
    .requiredOption("--billing <kind>", "metered, which charges the time used, or flat, the time booked")
    .requiredOption(...PRICE_OPTION)
    .requiredOption("--per <period>", "hour, day or a length of time such as 15m")
    .option("--car-wallet <account>", "who starts and ends trips; a metered car needs one");
  withOtherPrices(adding)
    .option("--buffer <duration>", "kept free after each booking, up to 7 days (default: none)")
    .option("--return-timeout <duration>", "how late a trip may be before anyone can close it (default: 1d)")
    .addOption(
      new Option("--beneficiary <account>", "who gets its charges (default: the manager)").conflicts("pool"),
    )
    .option("--pool <asset>", "the number of the asset whose shareholders get its charges")
    .action((name, flags) => run((session) => addCar(session, name, flags)));
  withOtherPrices(
    onRental(group, "set-prices", "change a car's prices for future bookings", "Van --price 900").option(
      ...PRICE_OPTION,
    ),
  )
    .argument(...CAR_ARGUMENT)
    .action((car, flags) => run((session) => setPrices(session, car, flags)));
  onRental(group, "out-of-service", "stop a car's new bookings and trips", "Van")
    .argument(...CAR_ARGUMENT)
    .action((car, flags) => run((session) => setInService(session, car, false, flags)));
  onRental(group, "in-service", "put a car back in service", "Van")
    .argument(...CAR_ARGUMENT)
    .action((car, flags) => run((session) => setInService(session, car, true, flags)));
  onRental(group, "remove-car", "remove a car for good", "Van")
    .argument(...CAR_ARGUMENT)
    .action((car, flags) => run((session) => removeCar(session, car, flags)));
  asList(onRental(group, "clients", "list the clients, newest first", "--csv")).action((flags) =>
    run((session) => clients(session, flags)),
  );
}

function defineVerifier(group: Command, run: Run): void {
  onRental(group, "verify", "let a registered client book", "alice --until 365d --wallet carol")
    .argument(...CLIENT_ARGUMENT)
    .option("--until <when>", `${WHEN} (default: no end)`)
    .action((client, flags) => run((session) => verify(session, client, flags)));
  onRental(group, "revoke", "stop a client from making new bookings", "alice --wallet carol")
    .argument(...CLIENT_ARGUMENT)
    .action((client, flags) => run((session) => revoke(session, client, flags)));
}

function defineClient(group: Command, run: Run): void {
  onRental(group, "register", "open an account", "Alice --funds 100 --wallet alice")
    .argument("<name>", "up to 64 bytes; it is public and never changes")
    .option("--funds <amount>", "a first balance, in whole tokens")
    .action((name, flags) => run((session) => register(session, name, flags)));
  onRental(group, "top-up", "add to your balance", "250 --wallet alice")
    .argument("<amount>", "in whole tokens, such as 12.5")
    .action((amount, flags) => run((session) => topUp(session, amount, flags)));
  onRental(group, "withdraw", "take back money that is not locked", "--wallet alice")
    .argument("[amount]", "in whole tokens (default: the whole balance)")
    .action((amount, flags) => run((session) => withdraw(session, amount, flags)));
  onRental(group, "account", "show your balance, open bookings and charges", "--wallet alice")
    .option(...CLIENT_OPTION)
    .option("--limit <count>", "how many closed bookings to show (default: 10)")
    .action((flags) => run((session) => account(session, flags)));
  withTime(onRental(group, "quote", "show what a booking would cost", "Van --from 2d --for 5d")).action(
    (car, flags) => run((session) => quote(session, car, flags)),
  );
  withTime(
    onRental(
      group,
      "book",
      "book a car, paying what your balance lacks",
      "Van --from 2d --for 5d --wallet alice",
    ),
  ).action((car, flags) => run((session) => book(session, car, flags)));
  onRental(group, "cancel", "cancel a booking, for its fee; the manager cancels for none", "1 --wallet alice")
    .argument(...BOOKING_ARGUMENT)
    .action((booking, flags) => run((session) => cancel(session, booking, flags)));
}

function defineCar(group: Command, run: Run): void {
  onRental(group, "start", "start a trip, within its booked time", "1 --wallet bob")
    .argument(...BOOKING_ARGUMENT)
    .action((booking, flags) => run((session) => start(session, booking, flags)));
  onRental(group, "end", "end a trip, and charge it", "1 --wallet bob", '1 --at "2h ago" --wallet bob')
    .argument(...BOOKING_ARGUMENT)
    .option("--at <when>", 'when the car came back: a date and time, or a distance such as "2h ago"')
    .action((booking, flags) => run((session) => end(session, booking, flags)));
}

function defineVisitor(group: Command, run: Run): void {
  asList(onRental(group, "cars", "list the cars, newest first", "")).action((flags) =>
    run((session) => cars(session, flags)),
  );
  onRental(group, "car", "show a car", "Van")
    .argument(...CAR_ARGUMENT)
    .action((car, flags) => run((session) => showCar(session, car, flags)));
  onRental(group, "calendar", "show when a car is free, this month and next", "Van", "Van --month March")
    .argument(...CAR_ARGUMENT)
    .addOption(new Option("--month <month>", "only this month, such as 2027-03 or March").conflicts("from"))
    .option("--from <when>", `start with the month of ${WHEN}`)
    .option("--limit <count>", "list only the earliest so many bookings (default: all)")
    .option(...CSV_OPTION)
    .action((car, flags) => run((session) => calendar(session, car, flags)));
  asList(onRental(group, "history", "list a client's or a car's bookings, newest first", "--car Van --csv"))
    .addOption(new Option("--car <car>", CAR_ARGUMENT[1]).conflicts("client"))
    .option(...CLIENT_OPTION)
    .action((flags) => run((session) => history(session, flags)));
  onRental(group, "booking", "show a booking and its charge", "1")
    .argument(...BOOKING_ARGUMENT)
    .action((booking, flags) => run((session) => show(session, booking, flags)));
  onRental(group, "close", "settle a flat booking, a no-show or an unreturned car once its time is up", "1")
    .argument(...BOOKING_ARGUMENT)
    .action((booking, flags) => run((session) => close(session, booking, flags)));
  onRental(group, "pay-charges", "pay a car's charges to its pool, or to you as its beneficiary", "Van")
    .argument(...CAR_ARGUMENT)
    .action((car, flags) => run((session) => payCharges(session, car, flags)));
}
