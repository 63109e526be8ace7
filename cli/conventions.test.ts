// Holds every command to the conventions that docs/command.md states.
import { expect, test } from "vitest";
import { COMMAND_SEQUENCE } from "../scripts/surface/command-sequence.ts";
import { runAllCommands } from "../scripts/surface/run-commands.ts";
import { describeProgram } from "./program.ts";

const GROUPS = ["crowdfunding", "hub", "fleet", "shares", "rental", "rewards"];
const CONTRACT = [
  "address",
  "view",
  "deployTx",
  "owner",
  "upgradeable",
  "knownCode",
  "earlierRelease",
  "history",
  "deficits",
];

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
    expect(Object.keys(sent), what).toEqual(["hash", "state", "fee", "gas", "explorer", "resumed"]);
}

test("the output of every contract's command has the shape of its kind", async () => {
  const shapes = new Map();
  for (const { role, words, json, csv, csvStderr } of await runAllCommands()) {
    if (role === "other") continue;
    const what = words.join(" ");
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

    expect(csvStderr, what).toBe("");
    const [header, ...rows] = csv.trimEnd().split("\n");
    expect(rows.length, what).toBe(json.items.length);
    expect(new Set(json.items.map((item) => Object.keys(item).join())).size, what).toBe(1);
    for (const field of ["id", "asset", "address", "hash", "status", "kind", "billing"]) {
      if (!(field in json.items[0])) continue;
      const column = header.split(",").indexOf(field);
      expect(rows[0].split(",")[column], `${what}: ${field}`).toBe(json.items[0][field]);
    }
  }
}, 120_000);

test("the same flags go with the same kind of contract's command", async () => {
  const commands = (await allCommands()).filter(({ path }) => path.length > 1 && GROUPS.includes(path[0]));
  expect(commands.length).toBeGreaterThan(GROUPS.length);
  for (const { path, command } of commands) {
    const what = path.join(" ");
    const roles = COMMAND_SEQUENCE.filter(({ words }) => words.slice(0, 2).join(" ") === what).map(
      ({ role }) => role,
    );
    const flags = command.options.map(({ long }) => long);
    const wanted = [
      ...(path[1] === "deploy" ? ["--name", "--upgradeable"] : ["--contract"]),
      ...(roles.includes("lists") ? ["--limit", "--csv"] : []),
    ];
    expect(flags, what).toEqual(expect.arrayContaining(wanted));
  }
});

test("the story leaves out only the commands that serve, need a server or run npm", async () => {
  const told = COMMAND_SEQUENCE.map(({ words }) => `${words.join(" ")} `);
  const names = (await allCommands()).map(({ path }) => path.join(" "));
  const untold = names.filter((name) => !told.some((line) => line.startsWith(`${name} `)));
  expect(untold.sort()).toEqual(["init", "node", "node advance", "node next-epoch", "tx send", "ui"]);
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
