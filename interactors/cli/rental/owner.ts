// What the contract's owner and its verifier do.

import { RefusedError } from "../../chains/errors.ts";
import { findFungibleToken } from "../../chains/find-token.ts";
import { Rental } from "../../contracts/rental/rental.ts";
import type { Address } from "../../values/address.ts";
import { InputError } from "../../values/errors.ts";
import { formatTime, LATEST_TIME, parseTime } from "../../values/time.ts";
import { findAccount } from "../accounts.ts";
import type { Report } from "../context.ts";
import { contractFields, tokenFields } from "../json-fields.ts";
import { columns, indented, oneLine } from "../layout.ts";
import type { ContractFlag } from "../options.ts";
import type { Session } from "../session/index.ts";
import { codeWarnings, tokenWarnings, upgradeText } from "../warnings.ts";
import { KIND, openRental, optional, requireClient, requireRole } from "./open.ts";

interface RoleFlags {
  readonly manager?: string;
  readonly verifier?: string;
  readonly rewards?: string;
}

interface Choices {
  readonly manager?: Address;
  readonly verifier?: Address | null;
  readonly rewards?: Address;
}

export async function deploy(
  session: Session,
  flags: RoleFlags & { readonly token: string; readonly name?: string; readonly upgradeable?: boolean },
): Promise<Report> {
  const { chain, book } = session;
  const name = book.freeName(KIND, flags.name);
  const choices = await readChoices(session, flags);
  const terms = { ...choices, token: flags.token, verifier: choices.verifier ?? undefined };
  const { upgradeable = false } = flags;
  const rental = await Rental.deploy(chain, await session.signer(), terms, { upgradeable });
  book.add({ name, kind: KIND, ...rental.location });
  return await describe(rental, name, [`Deployed ${name} on ${chain.network}.`]);
}

export async function settings(session: Session, flags: RoleFlags & ContractFlag): Promise<Report> {
  const { manager, verifier, rewards } = await readChoices(session, flags);
  const { contract: rental, name, beforeSending } = await openRental(session, flags);
  const changesRoles = manager !== undefined || verifier !== undefined;
  if (!changesRoles && !rewards)
    return await describe(rental, name, [`${name ?? KIND} on ${rental.chain.network}`]);

  const owner = await session.signer();
  beforeSending(async () =>
    requireRole("settings", "the owner", (await rental.trust()).owner, owner.address),
  );
  // The step that can be refused goes first, so that a refusal changes nothing.
  if (rewards) await rental.setRewards(owner, rewards);
  if (changesRoles) await rental.setRoles(owner, { manager, verifier });
  const note = verifier ? " Only clients whom this verifier has verified can book." : "";
  return await describe(rental, name, [`Changed the settings.${note}`]);
}

export async function verify(
  session: Session,
  who: string,
  flags: ContractFlag & { readonly until?: string },
): Promise<Report> {
  const verifier = await session.signer();
  const now = await session.chain.now();
  const until = optional("--until", flags.until, (text) => parseTime(text, now));
  const { rental, client } = await openAsVerifier(session, "verify", who, flags);
  const sent = await rental.verify(verifier, client, until);
  const end = sent.until < LATEST_TIME ? ` until ${formatTime(sent.until)}` : ", with no end";
  return { text: [`Verified ${await clientText(rental, client)}${end}.`], json: { ...sent, client } };
}

export async function revoke(session: Session, who: string, flags: ContractFlag): Promise<Report> {
  const verifier = await session.signer();
  const { rental, client } = await openAsVerifier(session, "revoke", who, flags);
  const sent = await rental.revoke(verifier, client);
  return {
    text: [
      `Revoked the verification of ${await clientText(rental, client)}.`,
      "They can make no new booking. Their bookings and their money stay theirs.",
    ],
    json: { ...sent, client },
  };
}

async function openAsVerifier(
  session: Session,
  action: string,
  who: string,
  flags: ContractFlag,
): Promise<{ readonly rental: Rental; readonly client: Address }> {
  const client = await findAccount(session, who, "the client");
  const { contract: rental, beforeSending } = await openRental(session, flags);
  beforeSending(async () => {
    const { verifier } = await rental.settings();
    if (!verifier) throw new RefusedError(action, "no verifier is set, so every client can book");
    requireRole(action, "the verifier", verifier, await session.address());
    await requireClient(rental, action, client);
  });
  return { rental, client };
}

async function clientText(rental: Rental, address: Address): Promise<string> {
  const client = await rental.client(address);
  return client ? `${address} (${oneLine(client.name)})` : address;
}

async function readChoices(session: Session, { manager, verifier, rewards }: RoleFlags): Promise<Choices> {
  const account = async (flag: string, text: string | undefined): Promise<Address | undefined> =>
    text === undefined ? undefined : await findAccount(session, text, flag);
  return {
    manager: await account("--manager", manager),
    verifier: verifier === "none" ? null : await account("--verifier", verifier),
    rewards: rewards === undefined ? undefined : await findRewards(session, rewards),
  };
}

/** It can never be changed, and the rental contract checks only that it is a contract in the same shard. */
async function findRewards(session: Session, text: string): Promise<Address> {
  const address = await findAccount(session, text, "--rewards");
  const { Rewards } = await import("../../contracts/rewards/rewards.ts");
  try {
    return (await Rewards.at(session.chain, address)).address;
  } catch (cause) {
    throw cause instanceof InputError ? new InputError(`--rewards: ${cause.message}`, { cause }) : cause;
  }
}

async function describe(rental: Rental, name: string | undefined, heading: string[]): Promise<Report> {
  const [current, trust] = await Promise.all([rental.settings(), rental.trust()]);
  const token = await findFungibleToken(rental.chain, current.token);
  const facts = columns([
    ["Token", token.id],
    ["Manager", current.manager],
    ["Verifier", current.verifier ?? "none: every client can book"],
    ["Rewards", current.rewards ?? "none: no car can pay a pool"],
    ["Address", rental.address],
    ["Owner", trust.owner],
    ["Contract", upgradeText(trust.upgradeable)],
  ]);
  return {
    text: [...heading, ...indented(facts), ...codeWarnings(trust), ...tokenWarnings(token)],
    json: { name, ...contractFields(rental, trust), ...current, ...tokenFields(token) },
  };
}
