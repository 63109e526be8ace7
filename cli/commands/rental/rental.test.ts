import { describe, expect, test } from "vitest";
import { terminal } from "../../testing/terminal.ts";

const VAN = "add-car Van --billing flat --price 1000 --per day --cancellation-fee 5";
const MINI =
  "add-car Mini --billing metered --price 10 --per hour --car-wallet bob --late-price 15 --deposit 20 --cancellation-fee 4 --buffer 30m --return-timeout 2h";
const units = (whole) => String(BigInt(whole) * 1_000_000n);

async function withRental(network = "sandbox", ...setUp) {
  const shell = terminal("--network", network);
  const say = (command) => shell.succeed(`rental ${command}`);
  const json = (command) => shell.json(`rental ${command}`);
  const refused = async (command, status, message) => {
    const { stderr, ...rest } = await shell.attempt(`rental ${command}`);
    expect([rest.status, stderr]).toEqual([status, expect.stringMatching(message)]);
  };
  const pass = (duration) => shell.succeed(`sandbox advance ${duration}`);
  for (const command of ["deploy --token TEST", ...setUp]) await say(command);
  return { shell, say, json, refused, pass };
}

describe.each(["sandbox", "klever-sandbox"])("on %s", (network) => {
  test("a verified client rents a flat car, and its beneficiary is paid", async () => {
    const { say, json, refused, pass } = await withRental(network, "settings --verifier carol");
    const book = "book van --from 2d --for 5d --wallet alice";
    expect((await json(`${VAN} --beneficiary bob`)).id).toBe("1");
    await refused(book, 1, /is not registered/);
    await say("register Alice --funds 25 --wallet alice");
    await refused(book, 1, /must verify this wallet/);
    await refused("verify alice", 1, /only the verifier/);
    await say("verify alice --until 30d --wallet carol");
    expect(await say(`${book} --dry-run`)).toMatch(
      /Rent +5000 \S+ +5 days at 1000.*Paid now +4975 .*Cancellation fee +5 .*Dry run/s,
    );
    expect(await say(book)).toMatch(/^Quote for car 1.*Made booking 1 .*Paid +4975 /s);

    const { end } = await json("booking 1");
    expect(await json("quote 1 --from 3d --for 1d")).toMatchObject({ free: false, nextFree: end });
    await refused("book 1 --from 3d --for 1d --wallet alice", 1, /next free start/);
    await refused("close 1", 1, /can be closed from .*7 days left/);
    await refused("remove-car Van", 1, /still has 1 open booking/);
    await refused("withdraw --wallet alice", 1, /empty, and 5000 \S+ is locked/);
    await pass("7d");
    expect(await json("close 1")).toMatchObject({ status: "Completed", charged: units(5000) });
    await refused("pay-charges Van", 1, /only the car's beneficiary/);
    expect((await json("pay-charges Van --wallet bob")).amount).toBe(units(5000));

    await say("revoke alice --wallet carol");
    await say("top-up 7 --wallet alice");
    expect(await say("clients")).toMatch(/Alice +7 +0 +0 +not verified/);
    expect((await json("withdraw --wallet alice")).amount).toBe(units(7));
    expect((await json("settings --verifier none")).verifier).toBeNull();
  });

  test("metered bookings end in every way, and each charge is itemised", async () => {
    const { shell, say, json, refused, pass } = await withRental(network, MINI, "register A --wallet alice");
    const book = (from) => say(`book Mini --from ${from} --for 2h --wallet alice`);
    expect(await book("now")).toMatch(/Late price +15 .*trust it with up to 40 /s);
    await refused("start 1", 1, /only the car's wallet/);
    await say("start 1 --wallet bob");
    await pass("5h");
    await refused("end 1 --at 2h --wallet bob", 2, /not between the trip's start/);
    const ended = await shell.json(["rental", "end", "1", "--at", "2h ago", "--wallet", "bob"]);
    expect(ended.charged).toBe(units(35));

    await book("1d");
    expect(await say("cancel 2 --wallet alice")).toMatch(/^Cancelling booking 2 costs 4 \S+ and 36 /);
    await book("1d");
    expect(await say("cancel 3")).toMatch(/^The manager cancels for no fee.*waived/s);
    await book("now");
    await pass("2h");
    expect(await json("close 4")).toMatchObject({ status: "NoShow", charged: units(4) });
    await book("now");
    await say("start 5 --wallet bob");
    await pass("4h");
    expect(await say("close 5")).toMatch(/unreturned.*Shortfall +-10 .*out of service/s);
    await refused(
      "book Mini --from 1d --for 1h --wallet alice",
      1,
      /book was refused: car is out of service/,
    );
    await say("in-service Mini");

    expect(await say("account --wallet alice")).toMatch(
      /Booking 1 .*Rent +20 \S+ +2 hours at 10.*Late charge +15 \S+ +1 hour at 15.*Charged +35 .*balance +5 /s,
    );
    expect(await say("account --wallet alice --limit 1")).toMatch(/Booking 5 .*older bookings/s);
    const rows = (await say("history --car Mini --csv")).trim().split("\n");
    expect(rows.map((row) => row.split(",")[17])).toEqual(["charged", "40", "4", "0", "4", "35"]);
    expect((await json("car 1")).charges).toBe(units(83));
  });
});

test("a calendar marks the booked days and lists the slots", async () => {
  const { say, json } = await withRental("sandbox", VAN, "register A");
  const later = new Date(Number((await json("quote Van --from 60d --for 1d")).start));
  const month = later.toISOString().slice(0, 7);
  expect(await say(`calendar Van --month ${month}`)).toContain("no open bookings in this month");
  await say(`book Van --from ${month}-10T12:00 --until ${month}-13`);
  expect(await say(`calendar Van --from ${month}-01`)).toMatch(
    / 9\.\s+10\+\s+11#\s+12#\s+13\..*# fully booked.*1 +\S+-10 12:00 +\S+-13 00:00/s,
  );
});

test("a car answers to its name only while that is unambiguous, and names stay text", async () => {
  const { shell, say, json, refused } = await withRental("sandbox", VAN, VAN);
  await refused("car Van", 2, /cars 1 and 2 are named "Van"/);
  await say("remove-car 1");
  expect((await json("set-prices Van --deposit 3")).prices).toMatchObject({
    price: units(1000),
    deposit: units(3),
  });
  expect((await json("out-of-service Van")).id).toBe("2");
  await shell.succeed(["rental", "add-car", "=1\u001b[2J\nx", ...VAN.split(" ").slice(2)]);
  expect(await say("cars --limit 1")).toContain("=1\\u001b[2J\\nx");
  expect(await say("cars --csv")).toContain("3,'=1\\u001b[2J\\nx,");
});

test("lists say when they are empty, and bad input names its cause", async () => {
  const { say, refused } = await withRental();
  expect(await say("cars")).toMatch(/no cars yet/);
  expect(await say("clients")).toMatch(/No client/);
  expect(await say("history")).toMatch(/no bookings yet/);
  expect(await say("account")).toMatch(/not registered/);
  await say(VAN);
  for (const [command, message] of [
    ["add-car X --billing metered --price 1 --per hour", /needs --car-wallet/],
    ["add-car X --billing flat --price 1 --per month", /--per "month" is not a period/],
    [`${VAN} --pool 1 --beneficiary bob`, /cannot be used with/],
    ["set-prices Van", /nothing to change/],
    ["quote Van --from 1d", /--for.*--until/],
    ["quote Van --from 1d --for 10m", /at least 30 minutes/],
    ["book Van --from 2020-01-01 --for 1d", /has passed/],
    ["car Bus", /no car is named "Bus"/],
    ["car 99999999999", /there is no car 99999999999/],
    ["booking 7", /there is no booking 7/],
    ["calendar Van --month 2027-13", /is not a month/],
  ])
    await refused(command, 2, message);
});

test("the rewards contract is checked, and set once", async () => {
  const { shell, json, refused } = await withRental();
  await refused("settings --rewards rental", 2, /--rewards: .* not a rewards one/);
  await refused(`${VAN} --pool 1`, 1, /no rewards contract is set/);
  await shell.succeed("fleet deploy --token TEST --ticker CAR");
  const { rewards, manager } = await json("settings");
  expect(rewards).toMatch(/^erd1/);
  const change = "settings --contract rental --rewards rewards --manager";
  const changed = await json(`${change} bob`);
  expect(changed.rewards).toBe(rewards);
  expect(changed.manager).not.toBe(manager);
  await refused(`${change} carol`, 1, /already set/);
  expect((await json("settings --contract rental")).manager).toBe(changed.manager);
  await refused(`${VAN} --pool 1`, 1, /the asset has no pool/);
});
