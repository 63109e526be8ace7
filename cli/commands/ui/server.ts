import { once } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import { extname } from "node:path";
import { json } from "node:stream/consumers";
import { errorCode } from "../../../interactors/files.ts";
import { InputError, messageOf } from "../../../interactors/values.ts";
import type { SiteFiles } from "./files.ts";

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

/** A page cannot forbid its own framing, so a host must. */
const HEADERS = {
  "content-security-policy": "frame-ancestors 'none'",
  "x-content-type-options": "nosniff",
  "cache-control": "no-cache",
};

/** JSON routes by method and path, such as `GET sandbox`. Only the site's own pages can use them. */
export type Api = Readonly<Record<string, (body: unknown) => Promise<unknown>>>;

/** Serves from memory, so no path can reach another file. */
export async function serveSite(
  files: SiteFiles,
  port: number,
  api: Api = {},
): Promise<{ readonly url: string; readonly server: Server }> {
  const server = createServer(async (request, response) => {
    const { url = "/", method, headers } = request;
    const path = url.replace(/\?.*/, "").slice(1) || "index.html";
    // Another site can point a name of its own at loopback.
    const isLocal = /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? "");
    const route = isLocal ? api[`${method} ${path}`] : undefined;
    if (route) {
      const [status, body] = await answer(route, request);
      response
        .writeHead(status, { ...HEADERS, "content-type": "application/json" })
        .end(JSON.stringify(body));
      return;
    }
    const content = isLocal && (method === "GET" || method === "HEAD") ? files.get(path) : undefined;
    if (!content) response.writeHead(404, HEADERS).end();
    else
      response
        .writeHead(200, { ...HEADERS, "content-type": TYPES[extname(path)] ?? "text/plain" })
        .end(content);
  });
  await once(server.listen(port, "127.0.0.1"), "listening").catch((error: unknown) => {
    if (errorCode(error) !== "EADDRINUSE" && errorCode(error) !== "EACCES") throw error;
    throw new InputError(`port ${port} is in use or not allowed: give another with --port, or 0 for any`);
  });
  const address = server.address();
  return { url: `http://127.0.0.1:${typeof address === "object" ? address?.port : port}/`, server };
}

async function answer(route: Api[string], request: IncomingMessage): Promise<[status: number, body: object]> {
  const { method, headers } = request;
  if (method === "POST" && headers.origin !== `http://${headers.host}`)
    return [403, { error: "only the site's own pages may do this" }];
  try {
    return [200, { data: await route(method === "POST" ? await json(request) : undefined) }];
  } catch (error) {
    return [400, { error: messageOf(error) }];
  }
}
