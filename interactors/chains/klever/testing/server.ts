import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { stringify } from "lossless-json";
import { Sandbox } from "../../../../sandbox/index.ts";
import type { TestNetwork } from "../../../../tests/helpers/network.ts";
import { SECOND } from "../../../values/duration.ts";
import { messageOf } from "../../../values/errors.ts";
import { parseJson } from "../../../values/json.ts";
import type { TokenId } from "../../../values/token.ts";
import { keySigner } from "../../../wallets/key-signer.ts";
import { STARTING_TOKENS } from "../../sandbox/accounts.ts";
import { History } from "../../sandbox/history.ts";
import { SandboxChain } from "../../sandbox/sandbox-chain.ts";
import type { TokenRoyalties } from "./execution.ts";
import { KleverNode } from "./node.ts";
import { type Envelope, indexerRoutes, nodeRoutes, type Routes } from "./routes.ts";

export interface KleverServerOptions {
  readonly chainId?: string;
  /** How long a transaction stays pending. With `Infinity` it waits for `node.mine()`. */
  readonly pendingMs?: number;
  /** False leaves the indexer's routes out, as a bare node does. */
  readonly indexer?: boolean;
}

/** Can modify a response before it is sent. `route` looks like `POST /transaction/send` or `GET /asset/*`. */
export type Tamper = (route: string, reply: Envelope) => void;

export interface KleverServer extends TestNetwork {
  /** The state behind the server, to read or to mint into. Its history holds no transaction. */
  readonly chain: SandboxChain;
  /** The pool, the transactions that have run, and the sandbox itself. */
  readonly node: KleverNode;
  setRoyalties(token: TokenId, royalties: TokenRoyalties): void;
  /** Call it with no argument to stop modifying responses. */
  tamper(change?: Tamper): void;
}

const CORS = {
  "access-control-allow-origin": "*",
  "access-control-allow-methods": "GET, POST",
  "access-control-allow-headers": "content-type",
};

/** A mock Klever node and indexer on one loopback address. Its clock only moves when a test advances it. */
export async function startKleverServer(options: KleverServerOptions = {}): Promise<KleverServer> {
  const { chainId = "420420", pendingMs = 20, indexer = true } = options;
  const seed = (): Uint8Array => Uint8Array.from(randomBytes(32));
  const seeds = { owner: seed(), alice: seed(), bob: seed(), carol: seed() };
  const node = new KleverNode(new Sandbox("klever"), chainId);
  const chain = await fund(node.sandbox, Object.values(seeds));
  const routes = { ...nodeRoutes(node), ...(indexer && indexerRoutes(node)) };
  let tamper: Tamper | undefined;
  let nextBlock: NodeJS.Timeout | undefined;

  const server = createServer(async (request, response) => {
    const [status, body] = await serve(routes, request, tamper).catch(
      (error) => [400, messageOf(error)] as const,
    );
    response.writeHead(status, {
      ...CORS,
      "content-type": body.startsWith("{") ? "application/json" : "text/plain",
    });
    response.end(body);
    if (node.pool.size === 0 || pendingMs === Infinity) return;
    nextBlock ??= setTimeout(() => {
      nextBlock = undefined;
      node.mine();
    }, pendingMs);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    kind: "klever",
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    seeds,
    testToken: chain.testToken,
    chain,
    node,
    setRoyalties(token, royalties): void {
      node.royalties.set(token, royalties);
    },
    tamper(change): void {
      tamper = change;
    },
    async advance(milliseconds): Promise<void> {
      await chain.advance(((milliseconds + SECOND - 1n) / SECOND) * SECOND);
    },
    async stop(): Promise<void> {
      clearTimeout(nextBlock);
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}

async function fund(sandbox: Sandbox, seeds: readonly Uint8Array[]): Promise<SandboxChain> {
  sandbox.world.setBlock({ timestampMs: (BigInt(Date.now()) / SECOND) * SECOND });
  const chain = new SandboxChain(sandbox, new History());
  for (const { id, decimals } of [chain.nativeToken, await chain.issue({ ticker: "TEST", decimals: 6 })]) {
    for (const seed of seeds) {
      await chain.mint(keySigner(seed, "klever").address, id, STARTING_TOKENS * 10n ** BigInt(decimals));
    }
  }
  return chain;
}

async function serve(
  routes: Routes,
  request: IncomingMessage,
  tamper?: Tamper,
): Promise<readonly [number, string]> {
  if (request.method === "OPTIONS") return [204, ""];
  const { pathname, searchParams: query } = new URL(request.url ?? "/", "http://127.0.0.1");
  const sent = await text(request);
  for (const [route, answer] of Object.entries(routes)) {
    const match = new RegExp(`^${route.replace("*", "([^/]+)")}$`).exec(`${request.method} ${pathname}`);
    if (!match) continue;
    const reply = answer({
      part: match[1] ?? "",
      query,
      body: sent ? parseJson(sent, "the request") : undefined,
    });
    tamper?.(route, reply);
    return [reply.status, stringify(reply.body) ?? ""];
  }
  return [404, "404 page not found"];
}
