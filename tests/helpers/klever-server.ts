import { addressesOf, randomSeeds } from "../../engines/local-node.ts";
import { type Envelope, listen, type Routes } from "../../engines/sandbox-node/http.ts";
import type { TokenRoyalties } from "../../engines/sandbox-node/klever/execution.ts";
import { KleverNode } from "../../engines/sandbox-node/klever/node.ts";
import { indexerRoutes, nodeRoutes } from "../../engines/sandbox-node/klever/routes.ts";
import { fundedSandbox } from "../../engines/sandbox-node/state.ts";
import type { SandboxChain } from "../../interactors/chains/sandbox/sandbox-chain.ts";
import { SECOND } from "../../interactors/values/duration.ts";
import type { TokenId } from "../../interactors/values/token.ts";
import type { TestNetwork } from "./network.ts";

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

/** The sandbox's Klever node, with a delay before each block and with replies that a test can change. */
export async function startKleverServer(options: KleverServerOptions = {}): Promise<KleverServer> {
  const { chainId, pendingMs = 20, indexer = true } = options;
  const seeds = randomSeeds();
  const { sandbox, chain } = await fundedSandbox("klever", Object.values(addressesOf(seeds, "klever")));
  const node = new KleverNode(sandbox, chainId);
  let tamper: Tamper | undefined;
  let nextBlock: NodeJS.Timeout | undefined;
  const mineSoon = (): void => {
    if (pendingMs === Infinity) return;
    nextBlock ??= setTimeout(() => {
      nextBlock = undefined;
      node.mine();
    }, pendingMs);
  };

  const routes: Routes = {};
  for (const [route, handle] of Object.entries({
    ...nodeRoutes(node, mineSoon),
    ...(indexer && indexerRoutes(node)),
  })) {
    routes[route] = (call) => {
      const reply = handle(call) as Envelope;
      tamper?.(route, reply);
      return reply;
    };
  }
  const server = await listen(routes, 0);
  return {
    kind: "klever",
    url: server.url,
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
      await server.stop();
    },
  };
}
