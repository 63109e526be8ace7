import { stringify } from "lossless-json";
import { readBody } from "../values/body.ts";
import { InputError, messageOf } from "../values/errors.ts";
import { excessIn, parseJson } from "../values/json.ts";
import { MAX_REPLY_BYTES, sizeLimit } from "../values/limits.ts";
import { NetworkError } from "./errors.ts";
import { Pacer } from "./pacer.ts";
import { sleep } from "./sleep.ts";

export interface HttpOptions {
  /** How long one request may take. */
  readonly requestTimeoutMs?: number;
  /** The wait before a read's second try. It doubles each time. */
  readonly retryDelayMs?: number;
}

/** An answer in JSON. Both chains explain refusals that way, under statuses up to 500. */
export interface Reply {
  readonly status: number;
  /** Every integer in it is a `bigint`. */
  readonly body: unknown;
  readonly text: string;
}

const TRIES = 5;
const LONGEST_WAIT_MS = 60_000;

/** A fault that may pass. */
class TransientError extends NetworkError {
  readonly retryAfterMs: number;

  constructor(message: string, retryAfterMs = 0) {
    super(message);
    this.retryAfterMs = retryAfterMs;
  }
}

/** The server has no such route, and says so in something other than JSON. */
export class UnknownRouteError extends NetworkError {}

/** JSON over HTTP with one server. Whatever is not an answer in JSON is a `NetworkError` that says what it was. */
export class Http {
  /** Fit for a message: it leaves out the path, where providers put access keys. */
  readonly origin: string;
  readonly #url: string;
  readonly #timeoutMs: number;
  readonly #retryDelayMs: number;
  readonly #pacer: Pacer;
  #quietUntil = 0;

  constructor(url: string, { requestTimeoutMs = 30_000, retryDelayMs = 250 }: HttpOptions = {}) {
    if (!URL.canParse(url)) throw new InputError("a server's address must look like https://api.example.com");
    this.#url = url.replace(/\/+$/, "");
    this.origin = new URL(url).origin;
    this.#pacer = Pacer.for(this.origin);
    this.#timeoutMs = requestTimeoutMs;
    this.#retryDelayMs = retryDelayMs;
  }

  /** A request that changes nothing, and so is tried again. With a body it is a POST. */
  async read(path: string, body?: unknown): Promise<Reply> {
    for (let tried = 1; ; tried++) {
      try {
        return await this.once(path, body);
      } catch (error) {
        if (!(error instanceof TransientError) || error.retryAfterMs > LONGEST_WAIT_MS) throw error;
        if (tried === TRIES) throw new NetworkError(`${error.message} (tried ${TRIES} times)`);
        await sleep(this.#retryDelayMs * 2 ** (tried - 1));
      }
    }
  }

  /** One try. After a `NetworkError` the server may or may not have acted. */
  async once(path: string, body?: unknown): Promise<Reply> {
    await this.#keepQuiet();
    await this.#pacer.turn();
    const { response, bytes } = await this.#exchange(path, body);
    const { status } = response;
    if (status === 429) {
      const waitMs = retryAfter(response.headers.get("retry-after"));
      this.#quietUntil = Date.now() + waitMs;
      // By default that is two requests a second, the lowest limit of any public service.
      this.#pacer.slowDown(2 * this.#retryDelayMs);
      throw this.#limited(waitMs);
    }
    if (status > 500 || status === 408) {
      throw new TransientError(`${this.origin} is unavailable (HTTP ${status})`);
    }
    if (!bytes)
      throw new NetworkError(`the reply of ${this.origin} is larger than ${sizeLimit(MAX_REPLY_BYTES)}`);
    const text = new TextDecoder().decode(bytes);
    try {
      return { status, body: parseJson(text, "the reply"), text };
    } catch {
      const cutOff = /^\s*([{[]|$)/.test(text);
      const excess = cutOff && excessIn(text);
      if (excess) throw new NetworkError(`the reply of ${this.origin} ${excess}`);
      const what = cutOff ? "a reply that was cut off" : /^\s*</.test(text) ? "a web page" : "plain text";
      const message = `${this.origin} answered with ${what} (HTTP ${status}), not with JSON`;
      if (status === 500 || (cutOff && response.ok)) throw new TransientError(message);
      const Kind = status === 404 ? UnknownRouteError : NetworkError;
      throw new Kind(`${message}: check that it is the address of a gateway or a node`);
    }
  }

  /** A server's request to wait holds for every request to it. */
  async #keepQuiet(): Promise<void> {
    const waitMs = this.#quietUntil - Date.now();
    if (waitMs > LONGEST_WAIT_MS) throw this.#limited(waitMs);
    if (waitMs > 0) await sleep(waitMs);
  }

  #limited(waitMs: number): TransientError {
    const advice = waitMs > 0 ? `: try again in ${Math.ceil(waitMs / 1000)} s` : "";
    return new TransientError(`${this.origin} is limiting requests (HTTP 429)${advice}`, waitMs);
  }

  async #exchange(
    path: string,
    body: unknown,
  ): Promise<{ response: Response; bytes: Uint8Array | undefined }> {
    const signal = AbortSignal.timeout(this.#timeoutMs);
    const post = { method: "POST", headers: { "content-type": "application/json" }, body: stringify(body) };
    let response: Response | undefined;
    try {
      response = await fetch(this.#url + path, { signal, ...(body === undefined ? {} : post) });
      return { response, bytes: await readBody(response, MAX_REPLY_BYTES) };
    } catch (error) {
      if (signal.aborted) {
        throw new TransientError(`${this.origin} did not answer within ${this.#timeoutMs / 1000} s`);
      }
      if (response) throw new TransientError(`${this.origin} answered with a reply that was cut off`);
      const reason = messageOf(error instanceof Error && error.cause ? error.cause : error);
      throw new TransientError(`${this.origin} cannot be reached${reason && `: ${reason}`}`);
    }
  }
}

/** The header holds seconds or a date. */
function retryAfter(header: string | null): number {
  if (header === null) return 0;
  const waitMs = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(waitMs) ? 0 : Math.max(waitMs, 0);
}
