// Holds every command to the conventions that docs/command.md states.
import { expect, test } from "vitest";
import { describeProgram } from "./program.ts";
import { terminal } from "./testing/terminal.ts";

const GROUPS = ["crowdfunding", "hub", "fleet", "shares", "rental", "rewards"];
const CONTRACT = ["address", "view", "owner", "upgradeable", "knownCode", "earlierRelease"];
const SALE = "--shares 10 --price 10 --token TEST --deadline 3d";
const CAMPAIGN = "--token TEST --target 10 --deadline 30d";
const CAR = "--price 10 --per hour --billing";

/** Each line starts with what the command does. Lists come where they have rows, and _ is a space in a word. */
const STORY = `
  deploys crowdfunding deploy ${CAMPAIGN} --upgradeable
  sends crowdfunding fund 10
  sends call fund --pay 1_TEST
  describes crowdfunding status
  reads verify
  sends upgrade --contract crowdfunding
  deploys hub deploy --service-fee 5%
  describes hub settings
  sends hub settings --page-size 5
  sends hub create --title Boat ${CAMPAIGN}
  sends hub create --title Roof ${CAMPAIGN}
  sends hub edit boat --description Oars
  sends hub move-deadline boat 9d
  sends hub pledge boat 12
  sends hub withdraw boat 1
  sends hub close boat
  sends hub claim boat
  lists hub fees
  sends hub pay-fees
  sends hub pledge roof 1
  sends hub pledge roof 1 --wallet bob
  sends hub cancel roof
  sends hub refund roof
  sends hub refund-all roof
  sends hub collect
  shows hub show boat
  lists hub list
  lists hub creators
  lists hub backers boat
  lists hub pledges
  deploys shares deploy
  sends shares issue --ticker van
  deploys rewards deploy
  deploys rental deploy --token TEST
  sends fleet deploy --token TEST --ticker car --verifier owner
  sends shares start --name Van ${SALE}
  sends shares start --name Bus ${SALE}
  sends shares set-uri 1 ipfs://van
  reads shares quote 1 10
  sends shares invest 1 100
  sends shares withdraw 1
  sends shares transfer 1 1 --to bob
  sends shares invest 2 20
  sends shares cancel 2
  sends shares refund 2 1
  sends shares finalize 2
  sends shares collect
  shows shares show 1
  lists shares list
  sends rewards open 1 --token TEST --release-period 0
  sends rewards lock 1
  describes rental settings
  sends rental settings --manager owner
  sends rental add-car Van ${CAR} Flat --pool 1
  sends rental add-car Mini ${CAR} metered --car-wallet bob
  sends rental add-car Old ${CAR} flat
  sends rental set-prices Old --price 5
  sends rental out-of-service Old
  sends rental in-service Old
  sends rental remove-car Old
  reads rental account
  sends rental register Olga
  sends rental verify owner
  sends rental top-up 100
  sends rental withdraw 1
  reads rental quote Van --from 1d --for 1h
  sends rental book Van --from 1d --for 1h
  sends rental book Mini --from now --for 1h
  sends rental book Mini --from 1d --for 1h
  sends rental start 2 --wallet bob
  sends rental end 2 --wallet bob
  sends rental cancel 3
  sends rental revoke owner
  reads rental account
  shows rental car Van
  shows rental booking 1
  lists rental calendar Van
  lists rental cars
  lists rental clients
  lists rental history
  reads sandbox advance 30d
  sends crowdfunding claim
  sends crowdfunding claim
  sends shares sweep 2
  sends rental close 1
  sends rental pay-charges Van
  sends rental collect
  sends rewards claim 1
  lists rewards holdings
  sends rewards unlock 1
  sends rewards deposit 1 5
  reads sandbox advance 30d
  sends rewards sweep 1
  sends rewards collect
  shows rewards show 1
  lists rewards list
  lists rewards history
  lists sandbox accounts`
  .trim()
  .split("\n")
  .map((line) => line.trim().split(" "))
  .map(([role, ...words]) => ({ role, words: words.map((word) => word.replace("_", " ")) }));

async function allCommands() {
  const below = (command, path) =>
    command.commands.flatMap((each) => [
      { path: [...path, each.name()], command: each },
      ...below(each, [...path, each.name()]),
    ]);
  return below(await describeProgram({}), []);
}

function objectsIn(value) {
  if (typeof value !== "object" || value === null) return [];
  return [...(Array.isArray(value) ? [] : [value]), ...Object.values(value).flatMap(objectsIn)];
}

function checkFields(json, what) {
  // Balances go by token, and the events of any contract have its own fields.
  const own = { ...json, events: null, items: json.items?.map((item) => ({ ...item, balances: null })) };
  for (const object of objectsIn(own)) {
    for (const [key, value] of Object.entries(object)) {
      expect(key, what).toMatch(/^[a-z][a-zA-Z]*$/);
      expect(typeof value, `${what}: ${key}`).not.toBe("number");
      if (key === "status" || key === "billing") expect(value, what).toMatch(/^([A-Z][a-z]+)+$/);
      if (key === "state" || key === "outcome") expect(value, what).toMatch(/^[a-z]+$/);
    }
  }
  for (const priced of [json, ...(json.items ?? []), ...(json.done ?? [])])
    if ("token" in priced) expect(priced.decimals, what).toMatch(/^\d+$/);
}

function checkSent({ hash, fee, transactions }, what) {
  expect([hash, fee], what).toEqual([transactions[0]?.hash ?? null, "0"]);
  for (const sent of transactions)
    expect(Object.keys(sent), what).toEqual(["hash", "state", "fee", "explorer", "resumed"]);
}

test("the output of every contract's command has the shape of its kind", async () => {
  const { attempt, succeed } = terminal();
  const shapes = new Map();
  for (const { role, words } of STORY) {
    const what = words.join(" ");
    const { status, stdout, stderr } = await attempt([...words, "--json"]);
    expect(status, `${what}: ${stderr}`).toBe(0);
    const json = JSON.parse(stdout);
    const keys = Object.keys(json);
    checkFields(json, what);
    expect(keys.toSorted(), `${what} leaves a field out`).toEqual(shapes.get(what) ?? keys.toSorted());
    shapes.set(what, keys.toSorted());

    expect("transactions" in json, what).toBe(role === "sends" || role === "deploys");
    if (json.transactions) checkSent(json, what);
    if (role === "deploys" || role === "describes")
      expect(keys, what).toEqual(expect.arrayContaining(["name", ...CONTRACT]));
    if (role === "shows") {
      expect(keys, what).toEqual(expect.arrayContaining(["token", "issuerPowers"]));
      expect(Object.keys(json.contract), what).toEqual(CONTRACT);
    }
    expect("items" in json, what).toBe(role === "lists");
    if (role !== "lists") continue;

    const [header, ...rows] = (await succeed([...words, "--csv"])).trimEnd().split("\n");
    expect(rows.length, what).toBe(json.items.length);
    expect(new Set(json.items.map((item) => Object.keys(item).join())).size, what).toBe(1);
    for (const field of ["id", "asset", "address", "hash", "status", "kind", "billing"]) {
      if (!(field in json.items[0])) continue;
      const column = header.split(",").indexOf(field);
      expect(rows[0].split(",")[column], `${what}: ${field}`).toBe(json.items[0][field]);
    }
  }
}, 120_000);

test("the story leaves out no contract's command, and the same flags go with the same kind", async () => {
  const commands = (await allCommands()).filter(({ path }) => path.length > 1 && GROUPS.includes(path[0]));
  expect(commands.length).toBeGreaterThan(GROUPS.length);
  for (const { path, command } of commands) {
    const what = path.join(" ");
    const roles = STORY.filter(({ words }) => words.slice(0, 2).join(" ") === what).map(({ role }) => role);
    const flags = command.options.map(({ long }) => long);
    expect(roles, what).not.toEqual([]);
    const wanted = [
      ...(path[1] === "deploy" ? ["--name", "--upgradeable"] : ["--contract"]),
      ...(roles.includes("lists") ? ["--limit", "--csv"] : []),
    ];
    expect(flags, what).toEqual(expect.arrayContaining(wanted));
  }
});

test("a command has one name, and a flag takes one kind of value everywhere", async () => {
  const values = new Map();
  for (const { path, command } of await allCommands()) {
    expect(command.aliases(), path.join(" ")).toEqual([]);
    for (const { long, flags } of command.options) {
      expect(flags, path.join(" ")).toBe(values.get(long) ?? flags);
      values.set(long, flags);
    }
  }
});
