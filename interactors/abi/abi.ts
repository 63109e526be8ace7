import { concatBytes, fromUtf8 } from "../values/bytes.ts";
import type { ChainKind } from "../values/chain-kind.ts";
import { InputError } from "../values/errors.ts";
import { isRecord } from "../values/json.ts";
import { parseWithSchema } from "../values/schema.ts";
import { listOf, quote } from "../values/words.ts";
import { decodeAll } from "./decode.ts";
import { Encoder } from "./encode.ts";
import { type AbiDocument, abiSchema } from "./schema.ts";
import { TypeResolver } from "./type-resolver.ts";
import { type AbiValue, isSingle, type Parameter } from "./types.ts";

export interface Endpoint {
  readonly name: string;
  readonly docs: readonly string[];
  readonly inputs: readonly Parameter[];
  readonly outputs: readonly Parameter[];
  readonly readonly: boolean;
  readonly onlyOwner: boolean;
  /** The tokens that it accepts: none, `*` for any, or identifiers. */
  readonly payableIn: readonly string[];
}

export interface EventDefinition {
  readonly name: string;
  readonly docs: readonly string[];
  readonly topics: readonly Parameter[];
  readonly data: readonly Parameter[];
}

/** A contract's event, with its topics and data under the names that the ABI gives them. */
export interface DecodedEvent {
  readonly name: string;
  readonly fields: Readonly<Record<string, AbiValue>>;
}

/** How an ABI is read. */
export interface AbiOptions {
  /** Says in errors where the ABI came from. */
  readonly source?: string;
  /** Spells `hard_cap` as `hardCap` in fields and parameters. */
  readonly camelCase?: boolean;
}

/**
 * A contract's interface, for either chain. A type that the ABI does not define fails only when a value of that
 * type is encoded or decoded.
 */
export class Abi {
  readonly #document: AbiDocument;
  readonly #types: TypeResolver;
  readonly #rename: (name: string) => string;
  readonly #endpoints = new Map<string, Endpoint>();

  /** `json` is the content of an `.abi.json` file, or of an `.mxsc.json` or `.kleversc.json`, which hold one. */
  constructor(json: unknown, { source = "the ABI", camelCase = false }: AbiOptions = {}) {
    const abi = isRecord(json) && isRecord(json.abi) ? { buildInfo: json.buildInfo, ...json.abi } : json;
    // Every object inherits a `constructor`, which must not be taken for the contract's.
    // An `.esdt-abi.json` or `.kda-abi.json` file, which describes a token's attributes, has types but no endpoints.
    const own = isRecord(abi)
      ? {
          constructor: undefined,
          ...(("esdtAttribute" in abi || "kdaAttribute" in abi) && { endpoints: [] }),
          ...abi,
        }
      : abi;
    this.#document = parseWithSchema(abiSchema, own, `${source} is not a contract's ABI`);
    this.#rename = camelCase ? toCamelCase : (name): string => name;
    this.#types = new TypeResolver(this.#document.types, this.#rename);
  }

  get name(): string {
    return this.#document.name;
  }

  /** The chain whose framework wrote this ABI, if it says. */
  get builtFor(): ChainKind | undefined {
    const framework = this.#document.buildInfo?.framework?.name;
    if (framework === undefined) return undefined;
    return framework.includes("klever") ? "klever" : "multiversx";
  }

  /** Every endpoint but `init` and `upgrade`. */
  get endpointNames(): string[] {
    return this.#document.endpoints.map((endpoint) => endpoint.name);
  }

  /**
   * The parts of the file that are read.
   * @internal
   */
  get document(): AbiDocument {
    return this.#document;
  }

  /** @internal */
  get events(): EventDefinition[] {
    return this.#document.events.map((event) => this.#event(event));
  }

  /**
   * An endpoint by name. `init` is the constructor, and `upgrade` the entry that an upgrade runs.
   * @internal
   */
  endpoint(name: string): Endpoint {
    const endpoint = this.#endpoints.get(name) ?? this.#resolveEndpoint(name);
    this.#endpoints.set(name, endpoint);
    return endpoint;
  }

  /** Encodes an endpoint's arguments. Throws `InputError` for a value that does not fit its type. */
  encodeArguments(endpoint: string, values: readonly unknown[], chain?: ChainKind): Uint8Array[] {
    return new Encoder(chain).encodeAll(this.endpoint(endpoint).inputs, values);
  }

  /** One value per declared output. */
  decodeResults(endpoint: string, results: readonly Uint8Array[], chain: ChainKind): AbiValue[] {
    return decodeAll(this.endpoint(endpoint).outputs, results, chain);
  }

  /** Encodes one value of a type, such as `Attributes` or `List<u64>`. Throws `InputError` if it does not fit. */
  encodeValue(type: string, value: unknown, chain?: ChainKind): Uint8Array {
    return concatBytes(new Encoder(chain).encodeAll([this.value(type)], [value]));
  }

  /** Decodes one value of a type, such as a token's attributes. Throws `InputError` if the bytes do not fit. */
  decodeValue(type: string, bytes: Uint8Array, chain: ChainKind): AbiValue {
    return decodeAll([this.value(type)], [bytes], chain)[0] ?? null;
  }

  /**
   * A parameter of a type that is named directly.
   * @internal
   */
  value(expression: string): Parameter {
    const type = this.#types.resolve(expression);
    if (type.kind === "unknown") {
      const known = listOf(Object.keys(this.#document.types), "and") || "none of its own";
      throw new InputError(`${this.name} has no type ${quote(expression)}; it has ${known}`);
    }
    if (!isSingle(type)) throw new InputError(`${type.name} is a list of arguments, and not a single value`);
    return { name: "value", type };
  }

  /** @internal */
  hasEndpoint(name: string): boolean {
    return ["init", "upgrade", ...this.endpointNames].includes(name);
  }

  /** Decodes a log whose first topic names one of this ABI's events; any other gives `undefined`. */
  decodeEvent(
    log: { readonly topics: readonly Uint8Array[]; readonly data: readonly Uint8Array[] },
    chain: ChainKind,
  ): DecodedEvent | undefined {
    const [first, ...rest] = log.topics;
    const name = first && fromUtf8(first);
    const written = this.#document.events.find((event) => event.identifier === name);
    if (!written) return undefined;
    const { topics, data } = this.#event(written);
    // Nodes drop data that is empty, as a zero amount is.
    const parts = data.length === 0 ? [] : log.data.length === 0 ? [new Uint8Array()] : log.data;
    const values = [...decodeAll(topics, rest, chain), ...decodeAll(data, parts, chain)];
    const fields = [...topics, ...data].map((field, index) => [field.name, values[index] ?? null] as const);
    return { name: written.identifier, fields: Object.fromEntries(fields) };
  }

  #resolveEndpoint(name: string): Endpoint {
    const { endpoints, constructor: init, upgradeConstructor } = this.#document;
    const listed = endpoints.find((endpoint) => endpoint.name === name);
    // Before the framework had an upgrade entry, an upgrade ran the constructor again.
    const written =
      listed ?? (name === "init" ? init : name === "upgrade" ? (upgradeConstructor ?? init) : undefined);
    if (!written) {
      const known = listOf([...(init ? ["init"] : []), ...this.endpointNames], "and") || "none";
      throw new InputError(`${this.name} has no endpoint ${quote(name)}; it has ${known}`);
    }
    return {
      name,
      docs: written.docs,
      inputs: this.#parameters(written.inputs, "argument"),
      outputs: this.#parameters(written.outputs, "result"),
      readonly: listed?.mutability === "readonly" || listed?.mutability === "pure",
      onlyOwner: listed?.onlyOwner ?? false,
      payableIn: written.payableInTokens,
    };
  }

  #event({ identifier, docs, inputs }: AbiDocument["events"][number]): EventDefinition {
    const select = (indexed: boolean): Parameter[] =>
      this.#parameters(
        inputs.filter((input) => input.indexed === indexed),
        "field",
      );
    return { name: identifier, docs, topics: select(true), data: select(false) };
  }

  #parameters(written: readonly { name?: string; type: string }[], unnamed: string): Parameter[] {
    return written.map(({ name, type }, index) => ({
      name: name ? this.#rename(name) : `${unnamed}${index + 1}`,
      type: this.#types.resolve(type),
    }));
  }
}

function toCamelCase(name: string): string {
  return name.replace(/^_+(?=.)/, "").replace(/_([a-z0-9])/g, (_, letter: string) => letter.toUpperCase());
}
