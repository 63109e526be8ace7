import { ErrNetworkProvider } from "@multiversx/sdk-core/out/core/errors.js";
import { ProxyNetworkProvider } from "@multiversx/sdk-core/out/networkProviders/proxyNetworkProvider.js";
import type { AxiosResponse, InternalAxiosRequestConfig } from "axios";
import type { z } from "zod";
import { isRecord } from "../../values/json.ts";
import { NetworkError } from "../errors.ts";
import { parseReply } from "../fields.ts";
import { Http, type Reply, UnknownRouteError } from "../http.ts";
import type { Server } from "../server.ts";
import { sleep } from "../sleep.ts";

export const SEND_PATH = "/transaction/send";

/** A node runs one simulation at a time. A gateway passes on its 429, or its silence, as a 500. */
const NODE_IS_BUSY = /too many requests|sending request error|system (is )?busy/i;
const TRIES = 5;

/**
 * The server's own account of why it did not do what was asked. Only the words tell a refusal from a fault: a
 * gateway gives 500 for both, and an API turns both into 400.
 */
export class GatewayError extends NetworkError {
  readonly status: number;
  readonly words: string;

  constructor(network: string, { status, body }: Reply) {
    const said = isRecord(body) ? [body.message, body.error] : [];
    const words = said.find((text): text is string => typeof text === "string" && text !== "") ?? "";
    super(`${network} answered with an error (HTTP ${status})${words && `: ${words}`}`);
    this.status = status;
    this.words = words;
  }
}

/** An API says so in JSON. A gateway says so in plain text. */
export function isUnknownRoute(error: unknown): boolean {
  return error instanceof GatewayError ? error.status === 404 : error instanceof UnknownRouteError;
}

export function readReply<Schema extends z.ZodType>(
  network: string,
  schema: Schema,
  value: unknown,
): z.output<Schema> {
  return parseReply(schema, value, `${network} gave a reply that is not a MultiversX network's`);
}

/**
 * A gateway, or an API, which passes on most of a gateway's routes. Replies are read by schemas rather than by the
 * provider's parsers, which take a missing balance for zero and drop the errors of a simulation.
 */
export class Gateway {
  readonly name: string;
  readonly http: Http;
  readonly #provider: ProxyNetworkProvider;
  readonly #retryDelayMs: number;
  #behindApi = false;

  constructor(server: Server) {
    this.name = server.name;
    this.http = new Http(server.url, server);
    this.#retryDelayMs = server.retryDelayMs ?? 250;
    this.#provider = new ProxyNetworkProvider("", {
      clientName: "commonwheel",
      adapter: (config) => this.#exchange(config),
      transformRequest: [],
      transformResponse: [],
    });
  }

  /** The `data` of a reply. With a body it is a POST. */
  async ask<Schema extends z.ZodType>(
    schema: Schema,
    path: string,
    body?: object,
  ): Promise<z.output<Schema>> {
    const resource = path.slice(1);
    const asking = body
      ? this.#provider.doPostGeneric(resource, body)
      : this.#provider.doGetGeneric(resource);
    const data: unknown = await asking.catch((error: unknown) => {
      throw error instanceof ErrNetworkProvider && error.inner ? error.inner : error;
    });
    return readReply(this.name, schema, data);
  }

  /** For a route that an API passes on only under `/gateway`. */
  async askThrough<Schema extends z.ZodType>(schema: Schema, path: string): Promise<z.output<Schema>> {
    if (!this.#behindApi) {
      try {
        return await this.ask(schema, path);
      } catch (error) {
        if (!isUnknownRoute(error)) throw error;
      }
    }
    const data = await this.ask(schema, `/gateway${path}`);
    this.#behindApi = true;
    return data;
  }

  async #exchange(config: InternalAxiosRequestConfig): Promise<AxiosResponse> {
    const { url = "", data } = config;
    const sending = url === SEND_PATH;
    for (let tried = 1; ; tried++) {
      const reply = await (sending ? this.http.once(url, data) : this.http.read(url, data));
      const { status } = reply;
      const body = isRecord(reply.body) ? reply.body : {};
      if (status < 300 && !body.error) return { status, statusText: "", headers: {}, config, data: body };
      const complaint = new GatewayError(this.name, reply);
      if (sending || tried === TRIES || !NODE_IS_BUSY.test(complaint.words)) throw complaint;
      // Of uneven length, so that requests which collided do not come back together.
      await sleep(this.#retryDelayMs * 2 ** (tried - 1) * (0.5 + Math.random()));
    }
  }
}
