// Connects to the contract that `--contract` names, or else to the newest saved one of its kind.

import { type Chain, findFungibleToken, RefusedError } from "../../interactors/chains.ts";
import {
  type Attachable,
  type Campaign,
  CampaignHub,
  type Pool,
  Rental,
  Rewards,
  type Sale,
  ShareSale,
  type Trust,
} from "../../interactors/contracts.ts";
import type { Address, TokenId, TokenInfo } from "../../interactors/values.ts";
import { type AssetInput, type CampaignInput, parseAsset } from "../input/arguments.ts";
import type { ContractFlag } from "../input/options.ts";
import type { Session } from "./index.ts";

export interface Opened<Contract> {
  readonly contract: Contract;
  /** The name that it is saved under, if any. */
  readonly name: string | undefined;
}

/** A contract, with the token that the command's amounts are in. */
type WithToken<Contract> = Opened<Contract> & { readonly token: TokenInfo };

export type OpenedCampaign = WithToken<CampaignHub> & { readonly campaign: Campaign };
export type OpenedSale = WithToken<ShareSale> & { readonly sale: Sale };
export type OpenedPool = WithToken<Rewards> & { readonly pool: Pool };
export type OpenedRental = WithToken<Rental>;

export function contractOpener<Contract>(
  kind: string,
  interactor: Attachable<Contract>,
): (session: Session, flags: ContractFlag) => Promise<Opened<Contract>> {
  return async ({ chain, book }, flags) => {
    const { address, view, name } = book.find(kind, flags.contract);
    return { contract: await interactor.at(chain, address, view), name };
  };
}

export const openHub = contractOpener("campaign-hub", CampaignHub);
export const openShareSale = contractOpener("share-sale", ShareSale);
export const openRewards = contractOpener("rewards", Rewards);

export async function openRental(session: Session, flags: ContractFlag): Promise<OpenedRental> {
  const opened = await contractOpener("rental", Rental)(session, flags);
  return { ...opened, token: await findFungibleToken(session.chain, await opened.contract.token()) };
}

export async function openCampaign(session: Session, input: CampaignInput): Promise<OpenedCampaign> {
  const opened = await openHub(session, input);
  const campaign = await opened.contract.campaign(input.campaign);
  return { ...opened, campaign, token: await namedToken(session.chain, campaign.token) };
}

export async function openSale(session: Session, input: AssetInput): Promise<OpenedSale> {
  const asset = parseAsset(input.asset);
  const opened = await openShareSale(session, input);
  const sale = await opened.contract.sale(asset);
  return { ...opened, sale, token: await namedToken(session.chain, sale.token) };
}

export async function openPool(session: Session, input: AssetInput): Promise<OpenedPool> {
  const asset = parseAsset(input.asset);
  const opened = await openRewards(session, input);
  const pool = await opened.contract.pool(asset);
  return { ...opened, pool, token: await namedToken(session.chain, pool.token) };
}

/** Contracts check only the format of a token's identifier, so the token may not exist. */
export async function namedToken(chain: Chain, id: TokenId): Promise<TokenInfo> {
  const absent = { id, name: id, decimals: 0, fungible: false, issuerPowers: [], paused: false };
  return (await chain.token(id)) ?? absent;
}

export function requireOwner(action: string, { owner }: Trust, signer: Address): void {
  if (signer !== owner) throw new RefusedError(action, `only the contract's owner may, and that is ${owner}`);
}
