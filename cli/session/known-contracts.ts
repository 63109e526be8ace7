// Connects to several contracts at once, for the commands that look across them.

import type { Command } from "commander";
import type { Location } from "../../interactors/contracts.ts";
import {
  CampaignHub,
  Crowdfunding,
  type KnownContracts,
  linked,
  Rental,
  Rewards,
  ShareSale,
} from "../../interactors/contracts.ts";
import { type Address, InputError } from "../../interactors/values.ts";
import type { SavedContract } from "../storage/address-book.ts";
import type { Session } from "./index.ts";
import { findTarget } from "./target.ts";

const INTERACTORS = {
  crowdfunding: Crowdfunding,
  "campaign-hub": CampaignHub,
  "share-sale": ShareSale,
  rewards: Rewards,
  rental: Rental,
} as const;

export type OwnContract = Crowdfunding | CampaignHub | ShareSale | Rewards | Rental;

export interface ContractsFlag {
  readonly contract?: readonly string[];
}

export function addContractsOption(command: Command, byDefault: string): Command {
  return command.option(
    "--contract <name>",
    `a saved name or an address; may be repeated (default: ${byDefault})`,
    (name: string, earlier: string[] = []) => [...earlier, name],
  );
}

/** Commonwheel's own contracts among those that are named, or else among the saved ones. */
export async function chosenContracts(session: Session, names?: readonly string[]): Promise<SavedContract[]> {
  if (!names) return session.book.contracts.filter(({ kind }) => Object.hasOwn(INTERACTORS, kind));
  const named = await Promise.all(names.map((name) => identify(session, name)));
  return [...new Map(named.map((contract) => [contract.address, contract])).values()];
}

async function identify(session: Session, written: string): Promise<SavedContract> {
  const { address, view, deployTx, saved, release } = await findTarget(session, written);
  if (!release) throw new InputError(`${address} is none of this release's contracts`);
  return { name: saved.name ?? address, kind: release.name, address, view, deployTx };
}

export async function openOwn(
  { chain }: Session,
  kind: string,
  { address, view, deployTx }: Location,
): Promise<OwnContract> {
  const [, interactor] = Object.entries(INTERACTORS).find(([name]) => name === kind) ?? [];
  if (!interactor) throw new InputError(`${address} is none of this release's contracts`);
  return await interactor.at(chain, address, view, deployTx);
}

/** Throws if there are none, since an empty result would then look like good news. */
export async function openKnown(session: Session, chosen: readonly SavedContract[]): Promise<KnownContracts> {
  if (chosen.length === 0)
    throw new InputError(
      `no contract has been deployed on ${session.chain.network} from this folder: give an address with --contract`,
    );
  const all: OwnContract[] = [];
  for (const saved of chosen) all.push(await openOwn(session, saved.kind, saved));
  return {
    crowdfunding: all.filter((each) => each instanceof Crowdfunding),
    hubs: all.filter((each) => each instanceof CampaignHub),
    shareSales: all.filter((each) => each instanceof ShareSale),
    rewards: all.filter((each) => each instanceof Rewards),
    rentals: all.filter((each) => each instanceof Rental),
  };
}

/** The saved rental contracts that pay through `rewards`. If none does, the newest saved one, which a warning then names. */
export async function rentalsFor({ chain, book }: Session, rewards: Address): Promise<Rental[]> {
  const saved = book.contracts.filter(({ kind, abi }) => kind === "rental" && abi === undefined);
  const [all, paying]: [Rental[], Rental[]] = [[], []];
  for (const { address, view, deployTx } of saved) {
    const rental = await linked(() => Rental.at(chain, address, view, deployTx));
    if (!rental) continue;
    all.push(rental);
    if ((await rental.settings()).rewards === rewards) paying.push(rental);
  }
  return paying.length > 0 ? paying : all.slice(-1);
}
