import type { Address } from "../../interactors/values/address.ts";
import { loadSnapshot, type SandboxSnapshot } from "../../sandbox/snapshot.ts";
import { type KleverServer, startKleverServer } from "../helpers/klever-server.ts";

/** The Klever test server with a sample's contracts and clock, and with funds for `sender`. */
export async function startKleverWith(snapshot: SandboxSnapshot, sender: Address): Promise<KleverServer> {
  const server = await startKleverServer();
  loadSnapshot(server.node.sandbox.world, snapshot);
  for (const token of ["KLV", server.testToken]) await server.chain.mint(sender, token, 1000_000000n);
  return server;
}
