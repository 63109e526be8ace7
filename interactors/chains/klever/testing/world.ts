import { onTestFinished } from "vitest";
import {
  type KleverServer,
  type KleverServerOptions,
  startKleverServer,
} from "../../../../tests/helpers/klever-server.ts";
import { keySigner } from "../../../wallets/key-signer.ts";
import type { Signer } from "../../../wallets/signer.ts";
import type { AccountName } from "../../sandbox/accounts.ts";
import type { Server } from "../../server.ts";
import { KleverChain } from "../klever-chain.ts";

export interface KleverWorld extends Record<AccountName, Signer> {
  readonly server: KleverServer;
  readonly chain: KleverChain;
  readonly token: string;
}

/** Starts a mock server that stops when the test ends, and returns it with a client and funded accounts. */
export async function kleverWorld(options: KleverServerOptions & Partial<Server> = {}): Promise<KleverWorld> {
  const server = await startKleverServer(options);
  onTestFinished(() => server.stop());
  const chain = await KleverChain.open({
    name: "the test server",
    url: server.url,
    pollMs: 10,
    retryDelayMs: 1,
    ...options,
  });
  const signer = (name: AccountName): Signer => keySigner(server.seeds[name], "klever");
  const accounts = {
    owner: signer("owner"),
    alice: signer("alice"),
    bob: signer("bob"),
    carol: signer("carol"),
  };
  return { server, chain, token: server.testToken, ...accounts };
}
