import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { ACCOUNT_NAMES, isHerotag, namedAccount } from "../../interactors/chains.ts";
import { type Address, InputError, listOf, looksLikeAddress, quote } from "../../interactors/values.ts";
import type { Session } from "../session/index.ts";
import { accountWalletPath } from "../storage/network-folder.ts";
import { resolveAddress } from "./address.ts";

/** An address, a herotag, a saved contract, a key file, or a funded account of a sandbox or the local node. Errors start with `label`. */
export async function findAccount(session: Session, text: string, label: string): Promise<Address> {
  const { chain, book } = session;
  if (looksLikeAddress(text) || isHerotag(text)) return await resolveAddress(session, chain, text, label);
  const funded = fundedNames(session);
  if (funded.includes(text)) return await fundedAddress(session, text);
  const lower = text.trim().toLowerCase();
  const saved = book.contracts.find(({ name }) => name === text);
  if (saved) return saved.address;
  if (funded.includes(lower)) return await fundedAddress(session, lower);
  const [similar, another] = book.contracts.filter(({ name }) => name.toLowerCase() === lower);
  if (similar && !another) return similar.address;
  if (/[./\\]/.test(text) && existsSync(resolve(session.host.cwd, text)))
    return await addressInFile(session, text);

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

/** The wallet, only if the user has named one: a sandbox's default one is not the reader's own. */
export async function namedWallet(session: Session): Promise<Address | undefined> {
  return session.options.wallet === undefined ? undefined : await session.address();
}

function fundedNames({ root, network }: Session): string[] {
  return ACCOUNT_NAMES.filter(
    (name) => network.url === undefined || existsSync(accountWalletPath(root, network, name)),
  );
}

async function fundedAddress(session: Session, name: string): Promise<Address> {
  const { root, network } = session;
  if (network.url === undefined) return namedAccount(name, network.kind).address;
  return await addressInFile(session, accountWalletPath(root, network, name));
}

async function addressInFile(session: Session, path: string): Promise<Address> {
  const { openWallet } = await import("./wallet.ts");
  // The options describe the signer's wallet, which this is not.
  return (await openWallet({ ...session, options: {} }, path, session.network.kind)).address;
}
