// Each kind of change to a small library, command, contract and app, and whether the record lets it through.
import { join } from "node:path";
import { Command, Option } from "commander";
import { describe, expect, test } from "vitest";
import { temporaryFolder } from "../../tests/helpers/temporary.ts";
import { commandFacts } from "./commands.ts";
import { contractFacts } from "./contracts.ts";
import { readLibrary } from "./library.ts";
import { outputFacts } from "./output.ts";
import { breakingChanges, linesOf } from "./record.ts";
import { routeFacts } from "./routes.ts";

const GONE = "removed or changed: ";
const NEW = "new, and breaks callers: ";

/** `breach` is the first that is reported. Without one, the change must add lines and break nothing. */
function check(before, after, breach) {
  const found = breakingChanges(linesOf(before), after);
  if (breach) return expect(found[0]).toBe(breach);
  expect(found).toEqual([]);
  expect(linesOf(after).length).toBeGreaterThan(linesOf(before).length);
}

describe("a library", () => {
  const SOURCE = `
    export type Status = "open" | "closed";
    export interface Terms { target: bigint; limits?: { most: bigint } }
    export interface Summary { status: Status | undefined }
    export interface Signer { sign(bytes: Uint8Array): Promise<string> }
    export interface Chain { now(): bigint }
    export type Event = { event: "funded"; amount: bigint } | { event: "claimed" };
    class Base<E> { events(): E[] { return []; } }
    export class Campaign extends Base<Event> {
      #secret = 1;
      protected shared = 1;
      /** @internal */ inside = 1;
      static deploy(chain: Chain, owner: Signer, terms: Terms): Promise<Summary> { throw 1; }
      fund(amount: bigint): { hash: string } { throw 1; }
    }`;
  const read = (source) =>
    readLibrary({ sample: join(temporaryFolder({ "a.mts": source }), "a.mts") }, ["Chain"]);
  let before: ReturnType<typeof read>["facts"];

  test.each([
    ["export type Status", "type Status", `${GONE}Status can be "closed"`],
    [
      "export class Campaign",
      "export type { Campaign }; class Campaign",
      `${GONE}Campaign is exported by sample`,
    ],
    ["fund(", "pay(", `${GONE}Campaign#fund().hash: string`],
    ["(amount: bigint)", "(amount: number)", `${GONE}Campaign#fund(1 amount): bigint`],
    ["events(): E[]", "events(): readonly E[]", `${GONE}Campaign#events(): Array<Event>`],
    ["most: bigint", "most: string", `${GONE}Terms.limits.most: bigint`],
    ["amount: bigint }", "amount: string }", `${GONE}Event[funded].amount: bigint`],
    ["limits?:", "limits:", `${GONE}Terms.limits?: {…}`],
    ["Status | undefined", "Status | undefined | null", `${GONE}Summary.status: Status | undefined`],
    ["(amount: bigint)", "(amount: bigint, note: string)", `${NEW}Campaign#fund(2 note): string`],
    ["target: bigint", "target: bigint; end: bigint", `${NEW}Terms.end: bigint`],
    ["most: bigint", "most: bigint; least: bigint", `${NEW}Terms.limits.least: bigint`],
    ["Signer {", "Signer { close(): void;", `${NEW}Signer.close(): void`],
    ["(amount: bigint)", "(amount: bigint, note?: { text: string })"],
    ["target: bigint", "target: bigint; end?: { at: bigint }"],
    ["Summary {", "Summary { raised: bigint;"],
    ["hash: string", "hash: string; fee: bigint"],
    ["bytes: Uint8Array", "bytes: Uint8Array, chain?: string"],
    ["Chain {", "Chain { id: string;"],
    ['"closed"', '"closed" | "paused"'],
    ['{ event: "claimed" }', '{ event: "claimed" } | { event: "refunded"; amount: bigint }'],
    ["#secret = 1;", "claim(who: Signer): void {}"],
    ["class Base", "export function open(name: string): void {} class Base"],
  ])("in which %s becomes %s", (from, to, breach) => {
    before ??= read(SOURCE).facts;
    check(before, read(SOURCE.replace(from, to)).facts, breach);
  });

  test("keeps its private, protected and internal members out of the record", () => {
    const lines = linesOf(read(SOURCE).facts).filter((line) => /^Campaign#\w+(\(\))?:/.test(line));
    expect(lines).toEqual(["Campaign#events(): Array<Event>", "Campaign#fund(): {…}"]);
  });

  test("that does not export a type which it names is told so", () => {
    expect(read(SOURCE.replace("export interface Terms", "interface Terms")).unexported).toEqual([
      "Terms at Campaign.deploy(3 terms)",
    ]);
  });
});

describe("a command", () => {
  function read(change = () => {}) {
    const program = new Command("tool");
    const engine = new Option("--engine <name>").choices(["a", "b"]).default("a");
    const wait = new Option("--wait <time>", "how long (default: 3m)");
    const fund = program.command("fund").argument("<amount>").addOption(engine).addOption(wait);
    change({ program, fund, engine, wait });
    return commandFacts(program);
  }

  test.each([
    ["is renamed", ({ fund }) => fund.name("pay"), `${GONE}tool fund`],
    ["loses a choice", ({ engine }) => engine.choices(["a"]), `${GONE}tool fund: --engine <name> takes b`],
    [
      "changes a default",
      ({ engine }) => engine.default("b"),
      `${GONE}tool fund: --engine <name> defaults to "a"`,
    ],
    [
      "states another default",
      ({ wait }) => Object.assign(wait, { description: "(default: 1m)" }),
      `${GONE}tool fund: --wait <time> defaults to 3m`,
    ],
    ["narrows a flag to choices", ({ wait }) => wait.choices(["3m"]), `${GONE}tool fund: --wait <time>`],
    ["insists on a flag", ({ wait }) => wait.makeOptionMandatory(), `${GONE}tool fund: --wait <time>`],
    [
      "gains a required flag",
      ({ fund }) => fund.requiredOption("--to <who>"),
      `${NEW}tool fund: --to <who> required`,
    ],
    [
      "gains a required argument",
      ({ fund }) => fund.argument("<to>"),
      `${NEW}tool fund: argument 2 <to> required`,
    ],
    ["gains a flag", ({ fund }) => fund.option("--to <who>")],
    ["gains an optional argument", ({ fund }) => fund.argument("[to]")],
    ["gains a choice", ({ engine }) => engine.choices(["a", "b", "c"])],
    [
      "gains a sibling",
      ({ program }) => program.command("claim").argument("<id>").requiredOption("--to <who>"),
    ],
  ])("that %s", (_, change, breach) => check(read(), read(change), breach));
});

describe("a command's output", () => {
  const JSON_TEXT = '{"items":[{"id":"1","ended":null,"balances":{"EUR-3d8a29":"5"}}]}';
  function read(json = JSON_TEXT, csv = "id,title\n1,Boat\n") {
    const program = new Command("tool");
    program.command("hub").command("list");
    return outputFacts(program, {
      role: "lists",
      words: ["hub", "list", "boat"],
      json: JSON.parse(json),
      csv,
    });
  }
  const FIELD = `${GONE}tool hub list --json: $.items[]`;

  test.each([
    ['"id"', '"number"', `${FIELD}.id string`],
    ['"1"', "1", `${FIELD}.id string`],
    ['"ended":null,', "", `${FIELD}.ended can be null`],
    ['"5"', '{"amount":"5"}', `${FIELD}.balances.TOKEN string`],
    ['"EUR-3d8a29":"5"}', '"USD-123456":"7"},"title":"Boat"'],
  ])("in which %s becomes %s", (from, to, breach) =>
    check(read(), read(JSON_TEXT.replace(from, to)), breach),
  );

  test.each([["id,status,title", `${GONE}tool hub list --csv: column 2 title`], ["id,title,status"]])(
    "whose columns become %s",
    (header, breach) => check(read(), read(JSON_TEXT, header), breach),
  );
});

describe("a contract", () => {
  function read(change = () => {}, variant = "main") {
    const fund = { name: "fund", mutability: "mutable", payableInTokens: ["*"], inputs: [], outputs: [] };
    const event = { identifier: "funded", inputs: [{ name: "backer", type: "Address", indexed: true }] };
    const types = {
      Sale: { type: "struct", fields: [{ name: "price", type: "u64" }] },
      Kind: { type: "enum", variants: [{ name: "Open", discriminant: 0 }] },
    };
    const abi = { constructor: { inputs: [] }, endpoints: [fund], events: [event], types };
    change({ abi, fund, event, ...types });
    return contractFacts("c", variant, abi);
  }
  const FUND = `${GONE}c main fund: mutable payable in *`;
  const id = { name: "id", type: "u8" };

  test.each([
    ["loses an endpoint", ({ abi }) => abi.endpoints.pop(), FUND],
    ["takes no more payments", ({ fund }) => fund.payableInTokens.pop(), FUND],
    ["keeps an endpoint for its owner", ({ fund }) => Object.assign(fund, { onlyOwner: true }), FUND],
    [
      "moves a topic to the data",
      ({ event }) => Object.assign(event.inputs[0], { indexed: false }),
      `${GONE}c event funded: topic 1 backer Address`,
    ],
    [
      "renumbers a variant",
      ({ Kind }) => Object.assign(Kind.variants[0], { discriminant: 1 }),
      `${GONE}c type Kind: variant 0 Open`,
    ],
    ["needs an input more", ({ fund }) => fund.inputs.push(id), `${NEW}c main fund: input 1 id u8`],
    [
      "needs more to deploy",
      ({ abi }) => abi.constructor.inputs.push(id),
      `${NEW}c main init: input 1 id u8`,
    ],
    ["gives an output more", ({ fund }) => fund.outputs.push(id), `${NEW}c main fund: output 1 id u8`],
    ["lengthens a struct", ({ Sale }) => Sale.fields.push(id), `${NEW}c type Sale: field 2 id u8`],
    ["lengthens an event", ({ event }) => event.inputs.push(id), `${NEW}c event funded: data 1 id u8`],
    ["gains an optional input", ({ fund }) => fund.inputs.push({ name: "id", type: "optional<u8>" })],
    ["gains an endpoint", ({ abi }) => abi.endpoints.push({ name: "claim", inputs: [id], outputs: [id] })],
    ["gains an event", ({ abi }) => abi.events.push({ identifier: "claimed", inputs: [id] })],
    ["gains a variant", ({ Kind }) => Kind.variants.push({ name: "Shut", discriminant: 1, fields: [id] })],
  ])("that %s", (_, change, breach) => check(read(), read(change), breach));

  test("that moves an endpoint to its view", () => check(read(), read(undefined, "view"), FUND));
});

test("an app's routes lie under their areas", () => {
  const folder = temporaryFolder({
    "app.tsx":
      '[{ path: "/cars", Area: lazy(() => import("./cars.tsx")) }]; <Route path="/" /><Route path={path} nest>',
    "cars.tsx": '<Route path="/new"><Route path={/^\\/\\d{1,3}$/}><Route>',
  });
  expect(linesOf(routeFacts(folder))).toEqual(["#/", "#/cars followed by /^\\/\\d{1,3}$/", "#/cars/new"]);
});
