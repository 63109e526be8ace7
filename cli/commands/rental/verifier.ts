// What the verifier does.

import { RefusedError } from "../../../interactors/chains/errors.ts";
import type { Rental } from "../../../interactors/contracts/rental/rental.ts";
import type { Address } from "../../../interactors/values/address.ts";
import { formatTime, LATEST_TIME, parseTime } from "../../../interactors/values/time.ts";
import type { Report } from "../../context.ts";
import { findAccount } from "../../input/accounts.ts";
import { type ContractFlag, optional } from "../../input/options.ts";
import { oneLine } from "../../output/layout.ts";
import type { Session } from "../../session/index.ts";
import { openRental, requireClient, requireRole } from "./open.ts";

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
