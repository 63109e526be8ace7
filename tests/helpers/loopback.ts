import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

export type Handler = (request: IncomingMessage, response: ServerResponse, body: string) => unknown;

/** Starts a server that lasts for one test, and resolves to its address. */
export async function serve(handle: Handler) {
  const server = createServer(async (request, response) => handle(request, response, await text(request)));
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export type Fault = (exchange: {
  path: string;
  /** Passes the request on, without answering the client. */
  deliver(): Promise<unknown>;
  response: ServerResponse;
}) => Promise<"handled" | undefined>;

/** Stands in front of a test's own network, and lets `fault` take over any request. */
export async function unreliable(target: string) {
  const link: { url: string; fault?: Fault } = { url: "" };
  link.url = await serve(async (request, response, body) => {
    const path = request.url ?? "";
    const headers = { "content-type": "application/json" };
    const deliver = () => fetch(target + path, { method: request.method, headers, body: body || undefined });
    if (await link.fault?.({ path, deliver, response })) return;
    const reply = await deliver();
    response.writeHead(reply.status, headers).end(await reply.text());
  });
  return link;
}
