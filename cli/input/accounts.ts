import { existsSync } from "node:fs";
import { ACCOUNT_NAMES, isHerotag, namedAccount } from "../../interactors/chains.ts";
import { type Address, InputError, listOf, looksLikeAddress, quote } from "../../interactors/values.ts";
import type { Session } from "../session/index.ts";
import { accountWalletPath } from "../storage/network-folder.ts";
import { resolveAddress } from "./address.ts";

/** An address, a herotag, a saved contract, or a funded account of a sandbox or the local node. Errors start with `label`. */
export async function findAccount(session: Session, text: string, label: string): Promise<Address> {
  const { chain, book } = session;
  if (looksLikeAddress(text) || isHerotag(text)) return await resolveAddress(session, chain, text, label);
  const funded = fundedNames(session);
  if (funded.includes(text)) return await fundedAddress(session, text);
  const saved = book.contracts.find(({ name }) => name === text);
  if (saved) return saved.address;

  // Anything longer than a name goes unrepeated, as it could be a key.
  const shown = text.length <= 32 ? quote(text) : "with this value";
  const choices = listOf([...funded, ...book.contracts.map(({ name }) => name), "an address"], "or");
  throw new InputError(`${label} ${shown} is not known on ${chain.network}: give ${choices}`);
}

/** The same, for a flag that may be left out. */
export async function optionalAccount(
  session: Session,
  text: string | undefined,
  label: string,
): Promise<Address | undefined> {
  return text === undefined ? undefined : await findAccount(session, text, label);
}

/** Whom a flag names, or else the wallet. */
export async function accountOrWallet(
  session: Session,
  text: string | undefined,
  label: string,
): Promise<Address> {
  return (await optionalAccount(session, text, label)) ?? (await session.address());
}

/** The wallet, only if `--wallet` was given: a sandbox's default one is not the reader's own. */
export async function namedWallet(session: Session): Promise<Address | undefined> {
  return session.options.wallet === undefined ? undefined : await session.address();
}

function fundedNames({ host, network }: Session): string[] {
  return ACCOUNT_NAMES.filter(
    (name) => network.url === undefined || existsSync(accountWalletPath(host.cwd, network, name)),
  );
}

async function fundedAddress({ host, network, invocation }: Session, name: string): Promise<Address> {
  if (network.url === undefined) return namedAccount(name, network.kind).address;
  const { openWallet } = await import("./wallet.ts");
  const path = accountWalletPath(host.cwd, network, name);
  // The options describe the signer's wallet, which this is not.
  return (await openWallet({ host, invocation, options: {} }, path, network.kind)).address;
}
