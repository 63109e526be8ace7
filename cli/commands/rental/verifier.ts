// What the verifier does.

import { RefusedError, type Signer, withCheck } from "../../../interactors/chains.ts";
import type { Rental } from "../../../interactors/contracts.ts";
import { type Address, formatTime, LATEST_TIME } from "../../../interactors/values.ts";
import { findAccount } from "../../input/accounts.ts";
import { type ContractFlag, optional, WHEN } from "../../input/options.ts";
import { readTime } from "../../input/values.ts";
import { oneLine } from "../../output/layout.ts";
import type { Session } from "../../session/index.ts";
import { openRental } from "../../session/open-contract.ts";
import { contractCommand } from "../shared/command.ts";
import { ACCOUNT, requireClient, requireRole } from "./lookup.ts";

const CLIENT_ARGUMENT = ["<client>", ACCOUNT] as const;

export const verify = contractCommand({
  name: "verify",
  summary: "let a registered client book",
  parameters: [CLIENT_ARGUMENT, ["--until <when>", `${WHEN} (default: no end)`]],
  examples: ["rental verify alice --until 365d --wallet carol"],
  async run(session, input) {
    const { rental, client, verifier } = await openAsVerifier(session, "verify", input);
    const now = await session.chain.now();
    const until = await optional("--until", input.until, (text) => readTime(session, text, now));
    const sent = await rental.verify(verifier, client, until);
    const end = sent.until < LATEST_TIME ? ` until ${formatTime(sent.until)}` : ", with no end";
    return { text: [`Verified ${await clientText(rental, client)}${end}.`], json: { ...sent, client } };
  },
});

export const revoke = contractCommand({
  name: "revoke",
  summary: "stop a client from making new bookings",
  parameters: [CLIENT_ARGUMENT],
  examples: ["rental revoke alice --wallet carol"],
  async run(session, input) {
    const { rental, client, verifier } = await openAsVerifier(session, "revoke", input);
    const sent = await rental.revoke(verifier, client);
    return {
      text: [
        `Revoked the verification of ${await clientText(rental, client)}.`,
        "They can make no new booking. Their bookings and their money stay theirs.",
      ],
      json: { ...sent, client },
    };
  },
});

async function openAsVerifier(
  session: Session,
  action: string,
  input: ContractFlag & { readonly client: string },
): Promise<{ readonly rental: Rental; readonly client: Address; readonly verifier: Signer }> {
  const signer = await session.signer();
  const client = await findAccount(session, input.client, "the client");
  const { contract: rental } = await openRental(session, input);
  const check = async (): Promise<void> => {
    const { verifier } = await rental.settings();
    if (!verifier) throw new RefusedError(action, "no verifier is set, so every client can book");
    requireRole(action, "the verifier", verifier, signer.address);
    await requireClient(session, rental, action, client);
  };
  return { rental, client, verifier: withCheck(signer, check) };
}

async function clientText(rental: Rental, address: Address): Promise<string> {
  const client = await rental.client(address);
  return client ? `${address} (${oneLine(client.name)})` : address;
}
