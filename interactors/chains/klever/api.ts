import * as z from "zod";
import { NetworkError } from "../errors.ts";
import { parseReply } from "../fields.ts";
import { Http, type HttpOptions, type Reply } from "../http.ts";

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
    return parseReply(schema, this.#body, `${this.#source} with a reply that is not Klever's`);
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
