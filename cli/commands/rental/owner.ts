// What the contract's owner does.

import { findFungibleToken, withCheck } from "../../../interactors/chains.ts";
import { Rental, Rewards } from "../../../interactors/contracts.ts";
import { type Address, InputError } from "../../../interactors/values.ts";
import type { Report } from "../../context.ts";
import { findAccount, optionalAccount } from "../../input/accounts.ts";
import { DEPLOY_OPTIONS } from "../../input/options.ts";
import { contractFields, tokenFields } from "../../output/json-fields.ts";
import { details } from "../../output/layout.ts";
import { codeWarnings, contractRows, tokenWarnings } from "../../output/warnings.ts";
import type { Session } from "../../session/index.ts";
import { openRental, readTrust } from "../../session/open-contract.ts";
import { command, contractCommand, type Input } from "../shared/command.ts";
import { ACCOUNT, requireRole } from "./lookup.ts";

const ROLE_OPTIONS = [
  ["--manager <account>", `who runs the cars: ${ACCOUNT}`],
  ["--verifier <account>", "who decides which clients can book, or none"],
  ["--rewards <name>", "the rewards contract, by its saved name or address; it can be set once"],
] as const;

interface Choices {
  readonly manager?: Address;
  readonly verifier?: Address | null;
  readonly rewards?: Address;
}

export const deploy = command({
  name: "deploy",
  summary: "start a rental contract; by default the wallet manages it, and every client can book",
  parameters: [
    ["--token <id>", "what everything is paid in; it never changes", { required: true }],
    ...ROLE_OPTIONS,
    ...DEPLOY_OPTIONS,
  ],
  examples: ["rental deploy --token TEST"],
  async run(session, input) {
    const { chain, book } = session;
    const name = book.freeName("rental", input.name);
    const choices = await readChoices(session, input);
    const terms = { ...choices, token: input.token, verifier: choices.verifier ?? undefined };
    const { upgradeable = false } = input;
    const rental = await Rental.deploy(chain, await session.signer(), terms, { upgradeable });
    book.add({ name, kind: "rental", ...rental.location });
    return await describe(session, rental, name, [`Deployed ${name} on ${chain.network}.`]);
  },
});

export const settings = contractCommand({
  name: "settings",
  summary: "show the settings, or change some",
  parameters: ROLE_OPTIONS,
  examples: ["rental settings", "rental settings --verifier carol"],
  async run(session, input) {
    const { manager, verifier, rewards } = await readChoices(session, input);
    const { contract: rental, name } = await openRental(session, input);
    const changesRoles = manager !== undefined || verifier !== undefined;
    if (!changesRoles && !rewards)
      return await describe(session, rental, name, [`${name ?? "rental"} on ${rental.chain.network}`]);

    const signer = await session.signer();
    const owner = withCheck(signer, async () =>
      requireRole("settings", "the owner", await rental.owner(), signer.address),
    );
    // The step that can be refused goes first, so that a refusal changes nothing.
    if (rewards) await rental.setRewards(owner, rewards);
    if (changesRoles) await rental.setRoles(owner, { manager, verifier });
    const note = verifier ? " Only clients whom this verifier has verified can book." : "";
    return await describe(session, rental, name, [`Changed the settings.${note}`]);
  },
});

async function readChoices(
  session: Session,
  { manager, verifier, rewards }: Input<typeof ROLE_OPTIONS>,
): Promise<Choices> {
  return {
    manager: await optionalAccount(session, manager, "--manager"),
    verifier: verifier === "none" ? null : await optionalAccount(session, verifier, "--verifier"),
    rewards: rewards === undefined ? undefined : await findRewards(session, rewards),
  };
}

/** It can never be changed, and the rental contract checks only that it is a contract in the same shard. */
async function findRewards(session: Session, text: string): Promise<Address> {
  const address = await findAccount(session, text, "--rewards");
  try {
    return (await Rewards.at(session.chain, address)).address;
  } catch (cause) {
    throw cause instanceof InputError ? new InputError(`--rewards: ${cause.message}`, { cause }) : cause;
  }
}

async function describe(
  session: Session,
  rental: Rental,
  name: string | undefined,
  heading: string[],
): Promise<Report> {
  const current = await rental.settings();
  const token = await findFungibleToken(rental.chain, current.token);
  const trust = await readTrust(session, rental, token);
  const facts = details([
    ["Token", token.id],
    ["Manager", current.manager],
    ["Verifier", current.verifier ?? "none: every client can book"],
    ["Rewards", current.rewards ?? "none: no car can pay a pool"],
    ...contractRows(rental.address, trust),
  ]);
  return {
    text: [...heading, ...facts, ...codeWarnings(trust), ...tokenWarnings(token)],
    json: { name, ...contractFields(rental, trust), ...current, ...tokenFields(token) },
  };
}
