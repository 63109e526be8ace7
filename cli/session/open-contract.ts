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
  type TrustOptions,
} from "../../interactors/contracts.ts";
import { type Address, InputError, type TokenId, type TokenInfo } from "../../interactors/values.ts";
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
    const { address, view, deployTx, name } = book.find(kind, flags.contract);
    return { contract: await interactor.at(chain, address, view, deployTx), name };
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

export async function requireOwner(
  action: string,
  contract: { owner(): Promise<Address> },
  signer: Address,
): Promise<void> {
  const owner = await contract.owner();
  if (signer !== owner) throw new RefusedError(action, `only the contract's owner may, and that is ${owner}`);
}

/** Checks a contract, and its solvency in the command's own token. */
export function readTrust(
  { book }: Session,
  contract: { trust(options: TrustOptions): Promise<Trust> },
  token?: Pick<TokenInfo, "id">,
  options: TrustOptions = {},
): Promise<Trust> {
  const deployTxs = Object.fromEntries(book.contracts.map(({ address, deployTx }) => [address, deployTx]));
  return contract.trust({ tokens: token ? [token.id] : [], deployTxs, ...options });
}

/** The address book's errors speak of `--contract`. This handler names the flag that was used in its place. */
export function blameFlag(flag: string): (cause: unknown) => never {
  return (cause) => {
    if (!(cause instanceof InputError)) throw cause;
    throw new InputError(cause.message.replace("--contract", flag), { cause });
  };
}
