import { base64 } from "@scure/base";
import * as z from "zod";
import { ADDRESS_BYTES, type Address, addressFromBytes, parseAddress } from "../../values/address.ts";
import { fromHex } from "../../values/bytes.ts";
import { messageOf } from "../../values/errors.ts";
import { conform } from "../../values/schema.ts";
import { NetworkError } from "../errors.ts";
import { Http, type HttpOptions, type Reply } from "../http.ts";

/** Text that `read` accepts, as what it reads. */
function textOf<Value>(what: string, read: (text: string) => Value): z.ZodType<Value> {
  return z.string().transform((text, context) => {
    try {
      return read(text);
    } catch {
      context.addIssue({ code: "custom", message: `expected ${what}` });
      return z.NEVER;
    }
  });
}

// Klever leaves out a field that is zero or empty, and writes an empty list as null.
export const whole = z.bigint().nonnegative();
export const wholeOrZero = whole.default(0n);
export const base64Bytes = textOf<Uint8Array>("base64", (text) => base64.decode(text))
  .nullish()
  .transform((bytes) => bytes ?? new Uint8Array());
export const hexBytes = textOf("hex", fromHex);
export const hashText = z.string().regex(/^[0-9a-f]{64}$/);
export const addressText: z.ZodType<Address> = textOf("an address", (text) => parseAddress(text, "klever"));
export const base64Address: z.ZodType<Address> = textOf(`${ADDRESS_BYTES} bytes in base64`, (text) =>
  addressFromBytes(base64.decode(text), "klever"),
);

export function listOrNone<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);
}

const envelope = z.object({ error: z.string().nullish() });

/** A reply in the envelope that the node and the indexer share. */
export class Answer {
  readonly status: number;
  /** Empty unless the server refused or failed. */
  readonly error: string;
  readonly #body: unknown;
  readonly #source: string;

  constructor({ status, body }: Reply, source: string) {
    this.status = status;
    this.#body = body;
    this.#source = source;
    this.error = this.parse(envelope).error || (status === 200 ? "" : `HTTP ${status}`);
  }

  /** What was asked for. An error in its place is a `NetworkError`, so look for the expected ones first. */
  data<Data>(schema: z.ZodType<Data>): Data {
    if (this.error) throw new NetworkError(`${this.#source} with an error: ${this.error}`);
    return this.parse(z.object({ data: schema })).data;
  }

  /** The whole reply, whatever its error. */
  parse<Body>(schema: z.ZodType<Body>): Body {
    try {
      return conform(schema, this.#body, `${this.#source} with a reply that is not Klever's`);
    } catch (error) {
      throw new NetworkError(messageOf(error));
    }
  }

  /** Why the node turned a transaction away, if it definitely did. A contract's message is given alone. */
  get refusal(): string | undefined {
    const [, reason] = /^validation error: (?:invalid argument: )?(.*)$/s.exec(this.error) ?? [];
    if (this.status !== 400 || reason === undefined) return undefined;
    return /^.*? - \((.*)\)$/s.exec(reason)?.[1] ?? reason;
  }
}

/** A Klever node or indexer. */
export class Api {
  readonly #http: Http;

  constructor(url: string, options?: HttpOptions) {
    this.#http = new Http(url, options);
  }

  async read(path: string, body?: unknown): Promise<Answer> {
    return this.#answer(path, await this.#http.read(path, body));
  }

  async once(path: string, body: unknown): Promise<Answer> {
    return this.#answer(path, await this.#http.once(path, body));
  }

  #answer(path: string, reply: Reply): Answer {
    return new Answer(reply, `${this.#http.origin} answered ${path.replace(/\?.*/, "")}`);
  }
}
