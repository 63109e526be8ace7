import * as z from "zod";
import { code, page, table } from "./markdown.ts";

// The library's own reading of an ABI drops the doc comments of contracts and variants.
const docs = z
  .array(z.string())
  .default([])
  .transform((lines) => lines.filter(Boolean).join(" "));
const field = z.object({ name: z.string(), type: z.string(), docs, indexed: z.boolean().default(false) });
const fields = z.array(field).default([]);
const signature = z.object({
  docs,
  inputs: fields,
  outputs: z.array(z.object({ type: z.string() })),
  payableInTokens: z.array(z.string()).default([]),
  onlyOwner: z.boolean().default(false),
  mutability: z.string().optional(),
});
const variant = z.object({ name: z.string(), discriminant: z.number(), docs, fields });
const abiSchema = z.object({
  docs,
  constructor: signature,
  upgradeConstructor: signature.optional(),
  endpoints: z.array(signature.extend({ name: z.string() })),
  events: z.array(z.object({ identifier: z.string(), docs, inputs: fields })).default([]),
  types: z.record(z.string(), z.object({ docs, fields, variants: z.array(variant).default([]) })),
});

type Abi = z.output<typeof abiSchema>;
type Endpoint = Abi["endpoints"][number];
type Field = z.output<typeof field>;

/** The texts of two `.abi.json` files. */
export interface Variants {
  readonly main: string;
  readonly view: string;
}

export interface ContractSources {
  readonly name: string;
  readonly multiversx: Variants;
  readonly klever: Variants;
  /** The text of the contract's `errors.rs`. */
  readonly errors: string;
  /** Whether `docs/NAME.md` exists. */
  readonly hasGuide?: boolean;
}

export function contractReference({ name, multiversx, klever, errors, hasGuide }: ContractSources): string {
  const [main, view] = [parse(multiversx.main), parse(multiversx.view)];
  return page([
    `# The ${name} contract`,
    main.docs,
    `${hasGuide ? `[The guide](../${name}.md) has its rules. ` : ""}[What the contracts share](../contracts.md) explains the units and paging.`,
    "## Main variant",
    table(["endpoint", "gives", "call", "notes"], endpointsOf(main).map(callRow)),
    "## View variant",
    table(
      ["query", "gives", "notes"],
      view.endpoints.map((endpoint) => [heading(endpoint), results(endpoint), endpoint.docs]),
    ),
    "## Events",
    table(["event", "further topics", "data", "notes"], main.events.map(eventRow)),
    "## Types",
    ...Object.entries({ ...main.types, ...view.types }).map(([type, each]) => typeEntry(type, each)),
    "## Errors",
    "Besides [those that the contracts share](errors.md):",
    errorList(errors),
    "## On Klever",
    kleverDifferences(multiversx, klever),
  ]);
}

/** The messages of an `errors.rs`, as a list. */
export function errorList(source: string): string {
  const items = source
    .split("pub const ")
    .slice(1)
    .map((constant) => {
      const message = /^\w+: &str =\s+"([^"\\]*)";/.exec(constant)?.[1];
      if (message === undefined) throw new Error(`this error is not a plain string: ${constant}`);
      return `- ${message}`;
    });
  return items.join("\n");
}

function parse(text: string): Abi {
  return abiSchema.parse(JSON.parse(text));
}

function endpointsOf(abi: Abi): Endpoint[] {
  const upgrade = abi.upgradeConstructor;
  return [
    { ...abi.constructor, name: "init" },
    ...(upgrade ? [{ ...upgrade, name: "upgrade", onlyOwner: true }] : []),
    ...abi.endpoints,
  ];
}

function callRow(endpoint: Endpoint): string[] {
  const traits = [
    ...(endpoint.mutability === "readonly" ? ["query"] : []),
    ...(endpoint.onlyOwner ? ["owner only"] : []),
    ...endpoint.payableInTokens.map((token) => (token === "*" ? "payable" : `payable in ${token}`)),
  ];
  return [heading(endpoint), results(endpoint), traits.join(", "), endpoint.docs];
}

function heading({ name, inputs }: Endpoint): string {
  // Rust marks a parameter that one chain's code does not use with a leading underscore.
  return code(`${name}(${inputs.map((input) => typed(input).replace(/^_/, "")).join(", ")})`);
}

function results({ outputs }: Endpoint): string {
  return outputs.map(({ type }) => code(type)).join(", ");
}

function typed({ name, type }: Field): string {
  return `${name}: ${type}`;
}

function eventRow({ identifier, inputs, docs }: Abi["events"][number]): string[] {
  const cell = (indexed: boolean): string =>
    inputs.flatMap((input) => (input.indexed === indexed ? code(typed(input)) : [])).join(", ");
  return [code(identifier), cell(true), cell(false), docs];
}

function typeEntry(name: string, { docs, fields, variants }: Abi["types"][string]): string {
  const item = (text: string, notes: string): string => `- ${code(text)} ${notes}`.trimEnd();
  const payload = (inner: readonly Field[]): string =>
    inner.length > 0 ? `(${inner.map(({ type }) => type).join(", ")})` : "";
  return [
    `**${name}**${docs && `: ${docs}`}`,
    "",
    ...fields.map((each) => item(typed(each), each.docs)),
    ...variants.map((each) => item(`${each.name}${payload(each.fields)} = ${each.discriminant}`, each.docs)),
  ].join("\n");
}

function kleverDifferences(multiversx: Variants, klever: Variants): string {
  const ours = membersOf(multiversx);
  const theirs = membersOf({ main: withTokenId(klever.main), view: withTokenId(klever.view) });
  const differences = [...new Set([...ours.keys(), ...theirs.keys()])]
    .filter((member) => ours.get(member) !== theirs.get(member))
    .map((member) => `- ${member}: ${theirs.get(member) ?? "absent"}`);
  const renamed = "`TokenId` is called `TokenIdentifier`";
  const behaviour = "Behaviour differs [as for every contract](../contracts.md#the-two-chains).";
  return differences.length === 0
    ? `The ABI is the same, but that ${renamed}. ${behaviour}`
    : `${renamed}, and these differ. ${behaviour}\n\n${differences.join("\n")}`;
}

function withTokenId(abi: string): string {
  return abi.replaceAll(/\bTokenIdentifier\b/g, "TokenId");
}

/** Each endpoint, event and type in one line, by name. */
function membersOf(variants: Variants): Map<string, string> {
  const [main, view] = [parse(variants.main), parse(variants.view)];
  const line = (cells: readonly string[]): string => cells.filter(Boolean).join(" · ");
  return new Map([
    ...[...endpointsOf(main), ...view.endpoints].map(
      (each) => [`endpoint ${each.name}`, line(callRow(each))] as const,
    ),
    ...main.events.map((each) => [`event ${each.identifier}`, line(eventRow(each))] as const),
    ...Object.entries({ ...main.types, ...view.types }).map(
      ([name, each]) => [`type ${name}`, line(typeEntry(name, each).split("\n"))] as const,
    ),
  ]);
}
