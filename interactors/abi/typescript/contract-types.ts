import { InputError } from "../../values/errors.ts";
import type { Abi, Endpoint } from "../abi.ts";
import { eventFieldName } from "../event-fields.ts";
import { comment, propertyName } from "./syntax.ts";
import { TypeWriter } from "./type-writer.ts";

/**
 * The declarations of a contract's own types, of `Event`, and of `Types`, which has the shape of `ContractTypes`. They
 * may refer to `Address` and `TokenId`, and they use none of the `reserved` names.
 *
 * `abis` are variants of one contract, and the first has the constructor. Throws `InputError` if two of them describe
 * an endpoint or an event differently.
 */
export function contractTypes(abis: readonly Abi[], reserved: readonly string[] = []): string {
  const writer = new TypeWriter(reserved);
  const [calls, queries, events] = [
    new Map<string, string>(),
    new Map<string, string>(),
    new Map<string, string>(),
  ];
  const shapes = new Map<string, string>();
  const agreed = (member: string, write: (writer: TypeWriter) => string): string => {
    const own = new TypeWriter();
    const shape = [write(own), ...own.declarations].join().replace(/\/\*\*.*\*\/\n/g, "");
    if ((shapes.get(member) ?? shape) !== shape)
      throw new InputError(`the ABIs of ${abis[0]?.name} disagree on ${member}`);
    shapes.set(member, shape);
    return write(writer);
  };

  for (const abi of abis) {
    for (const endpoint of abi.endpointNames.map((each) => abi.endpoint(each))) {
      const text = agreed(`endpoint ${endpoint.name}`, (own) => signature(own, endpoint));
      (endpoint.readonly ? queries : calls).set(endpoint.name, comment(endpoint.docs) + text);
    }
    for (const { name, docs, topics, data } of abi.events) {
      // The decoder uses the first of several events that share a name.
      if (abi.events.find((each) => each.name === name)?.docs !== docs) continue;
      const fields = [...topics, ...data].map((field) => ({ ...field, name: eventFieldName(field.name) }));
      const members = agreed(`event ${name}`, (own) => own.members(fields));
      events.set(name, block(`${comment(docs)}readonly event: ${JSON.stringify(name)};`, members));
    }
  }

  const init = abis[0]?.document.constructor && abis[0].endpoint("init");
  const types = block(
    `${comment(init?.docs)}readonly init: ${writer.argumentTuple(init?.inputs ?? [])};`,
    `readonly calls: ${group(calls)};`,
    `readonly queries: ${group(queries)};`,
    "readonly event: Event;",
  );
  return [
    ...writer.declarations,
    `export type Event = ${[...events.values()].join(" | ") || "never"};`,
    `export interface Types ${types}`,
  ].join("\n\n");
}

function block(...lines: readonly string[]): string {
  return ["{", ...lines.filter(Boolean), "}"].join("\n");
}

function group(members: ReadonlyMap<string, string>): string {
  return members.size > 0 ? block(...members.values()) : "Record<never, never>";
}

function signature(writer: TypeWriter, { name, inputs, outputs, payableIn }: Endpoint): string {
  const results = outputs.map(({ type }) => writer.write(type, "out"));
  const result = results.length > 1 ? `readonly [${results.join(", ")}]` : (results[0] ?? "undefined");
  const tokens = payableIn.includes("*") ? "TokenId" : payableIn.map((id) => JSON.stringify(id)).join(" | ");
  const payment = tokens && `; payableIn: ${tokens}`;
  return `readonly ${propertyName(name)}: { args: ${writer.argumentTuple(inputs)}; result: ${result}${payment} };`;
}
