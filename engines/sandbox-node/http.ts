// The HTTP server of a sandbox node. Both chains wrap their replies in the same envelope.

import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { stringify } from "lossless-json";
import { InputError, messageOf } from "../../interactors/values/errors.ts";
import { isRecord, parseJson } from "../../interactors/values/json.ts";
import { errorCode } from "../../interactors/values/local-file.ts";

export interface Reply {
  status: number;
  body: unknown;
}

export interface Envelope extends Reply {
  body: { data: unknown; error: string; code: string; pagination?: unknown };
}

export interface Call {
  /** The part of the path that the route's first `*` stands for. */
  readonly part: string;
  /** The parts that its other `*`s stand for. */
  readonly rest: readonly string[];
  readonly query: URLSearchParams;
  /** The request's JSON, in which every whole number is a `bigint`. It is empty if there was none. */
  readonly body: object;
}

/** Handlers by method and path, such as `GET /address/*`. The first that matches is used. */
export type Routes = Record<string, (call: Call) => Reply>;

export interface Listening {
  readonly url: string;
  /** Resolves when the server has stopped. */
  readonly ended: Promise<void>;
  stop(): Promise<void>;
}

const MAX_BODY_BYTES = 32 * 1024 * 1024;
const CONTROL_PREFIX = "/simulator/";
const ANY_ORIGIN = {
  "access-control-allow-origin": "*",
  "access-control-allow-methods": "GET, POST",
  "access-control-allow-headers": "content-type",
};

export function ok(data: unknown): Envelope {
  return { status: 200, body: { data, error: "", code: "successful" } };
}

export function failure(
  status: number,
  error: string,
  code: string = status === 500 ? "internal_issue" : "bad_request",
): Envelope {
  return { status, body: { data: null, error, code } };
}

/** Serves `routes` on 127.0.0.1. Port zero picks a free one. Throws `InputError` if the port is in use. */
export async function listen(routes: Routes, port: number): Promise<Listening> {
  const server = createServer(async (request, response) => {
    const { status, body } = await answer(routes, request).catch((error: unknown) =>
      failure(error instanceof InputError ? 400 : 500, messageOf(error)),
    );
    const isText = typeof body === "string";
    response.writeHead(status, {
      ...(!request.url?.startsWith(CONTROL_PREFIX) && ANY_ORIGIN),
      "content-type": isText ? "text/plain" : "application/json",
    });
    response.end(isText ? body : stringify(body));
  });
  await once(server.listen(port, "127.0.0.1"), "listening").catch((cause: unknown) => {
    const reason = errorCode(cause) === "EADDRINUSE" ? "it is in use" : messageOf(cause);
    throw new InputError(`cannot listen on port ${port}: ${reason}. Choose another with --port`, { cause });
  });
  const ended = new Promise<void>((resolve) => server.once("close", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    ended,
    stop(): Promise<void> {
      server.close();
      server.closeAllConnections();
      return ended;
    },
  };
}

async function answer(routes: Routes, request: IncomingMessage): Promise<Reply> {
  if (request.method === "OPTIONS") return { status: 204, body: "" };
  const { pathname, searchParams: query } = new URL(request.url ?? "/", "http://127.0.0.1");
  const refusal = pathname.startsWith(CONTROL_PREFIX) && refuseWebPage(request);
  if (refusal) return refusal;
  for (const [route, handle] of Object.entries(routes)) {
    const match = new RegExp(`^${route.replaceAll("*", "([^/]+)")}$`).exec(`${request.method} ${pathname}`);
    if (match)
      return handle({ part: match[1] ?? "", rest: match.slice(2), query, body: await readBody(request) });
  }
  return { status: 404, body: "404 page not found" };
}

/** A page on another origin cannot post JSON without permission. One that points its own name here shows in `Host`. */
function refuseWebPage({ headers }: IncomingMessage): Reply | undefined {
  if (headers.origin !== undefined || !/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? ""))
    return failure(403, "a web page cannot control the node");
  if (!/^application\/json\b/i.test(headers["content-type"] ?? ""))
    return failure(415, "the content type must be application/json");
  return undefined;
}

async function readBody(request: IncomingMessage): Promise<object> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request) {
    length += chunk.length;
    if (length <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (length > MAX_BODY_BYTES) throw new InputError("the request is larger than 32 MiB");
  const body = length === 0 ? {} : parseJson(Buffer.concat(chunks).toString(), "the request");
  if (isRecord(body) || Array.isArray(body)) return body;
  throw new InputError("the request must be a JSON object");
}
