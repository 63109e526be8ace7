import { type AbiDocument, abiSchema } from "../../interactors/abi/schema.ts";
import { type Fact, phrase } from "./record.ts";

type Signature = NonNullable<AbiDocument["upgradeConstructor"]>;
type Part = { readonly name?: string | undefined; readonly type: string };

/** A caller can leave these out, since they take any number of arguments. */
const OPTIONAL_TYPES = /^(optional|variadic)</;

/**
 * One variant's endpoints, and its contract's events and types. Values are encoded by position, so a further result or
 * field breaks whoever decodes them.
 */
export function contractFacts(contract: string, variant: string, json: unknown): Fact[] {
  const abi = abiSchema.parse(json);
  const entries = Object.entries({ init: abi.constructor, upgrade: abi.upgradeConstructor });
  return [
    ...entries.flatMap(([name, entry]) =>
      entry ? endpointFacts(`${contract} ${variant} ${name}`, entry) : [],
    ),
    ...abi.endpoints.flatMap((endpoint) =>
      endpointFacts(
        `${contract} ${variant} ${endpoint.name}`,
        endpoint,
        phrase(endpoint.mutability, endpoint.onlyOwner && "owner-only"),
      ),
    ),
    ...abi.events.flatMap(({ identifier, inputs }) => {
      const line = `${contract} event ${identifier}`;
      const [topics, data] = [inputs.filter((each) => each.indexed), inputs.filter((each) => !each.indexed)];
      return [
        { line },
        ...partFacts(`${line}: topic`, topics, line),
        ...partFacts(`${line}: data`, data, line),
      ];
    }),
    ...Object.entries(abi.types).flatMap(([name, type]) => typeFacts(`${contract} type ${name}`, type)),
  ];
}

function endpointFacts(path: string, { inputs, outputs, payableInTokens }: Signature, access = ""): Fact[] {
  const payment = payableInTokens.length > 0 ? `payable in ${payableInTokens.join(", ")}` : "not payable";
  const line = `${path}: ${phrase(access, payment)}`;
  const taken = inputs.map((input, index) => ({
    line: partLine(`${path}: input`, input, index),
    requiredBy: OPTIONAL_TYPES.test(input.type) ? undefined : line,
  }));
  return [{ line }, ...taken, ...partFacts(`${path}: output`, outputs, line)];
}

function typeFacts(path: string, { type, fields, variants }: AbiDocument["types"][string]): Fact[] {
  const line = `${path}: ${type}`;
  return [
    { line },
    ...partFacts(`${path}: field`, fields, line),
    ...variants.flatMap(({ name, discriminant, fields }) => {
      const variant = phrase(`${path}: variant`, discriminant?.toString(), name);
      return [{ line: variant }, ...partFacts(`${variant} field`, fields, variant)];
    }),
  ];
}

function partFacts(label: string, parts: readonly Part[], requiredBy: string): Fact[] {
  return parts.map((part, index) => ({ line: partLine(label, part, index), requiredBy }));
}

function partLine(label: string, { name, type }: Part, index: number): string {
  return phrase(label, String(index + 1), name, type);
}
