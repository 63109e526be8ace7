import { findTokenId } from "../../chains/find-token.ts";
import type { AddressLike } from "../../values/address.ts";
import { fromUtf8 } from "../../values/bytes.ts";
import { InputError } from "../../values/errors.ts";
import type { Payment, TokenId } from "../../values/token.ts";
import { quote } from "../../values/words.ts";
import { orNotFound } from "../checks.ts";
import type { Listing, Progress, Types } from "../generated/campaign-hub.ts";
import { identity, paginate, paginateWithDetails, toArray } from "../paging.ts";
import { PayingInteractor } from "../paying-interactor.ts";
import { sumOwed } from "../trust.ts";
import {
  type BackedCampaign,
  type Backer,
  type Campaign,
  type CampaignName,
  type CampaignUpdate,
  type Creator,
  type HubOwed,
  type HubSettings,
  type Pledge,
  toCampaign,
} from "./campaign.ts";

const MAX_ID = 2n ** 32n - 1n;

/** The read-only methods of `CampaignHub`. */
export class HubReader extends PayingInteractor<Types> {
  /** Returns the hub's current settings. */
  settings(): Promise<HubSettings> {
    return this.contract.query("getSettings");
  }

  /** Returns a campaign by its id or slug. */
  async campaign(name: CampaignName): Promise<Campaign> {
    const listing = await this.listing(name);
    return toCampaign(listing, (await this.#progressOf([listing]))?.[0]);
  }

  /** Returns the number of campaigns, which is also the newest campaign's id. */
  campaignCount(): Promise<bigint> {
    return this.contract.query("getCampaignCount");
  }

  /**
   * Lists all campaigns.
   * @example
   * for await (const { slug, raised } of hub.campaigns()) console.log(slug, raised); // a-shared-van 250000000n
   */
  campaigns(): AsyncGenerator<Campaign> {
    return paginateWithDetails(
      (cursor, limit) => this.contract.query("getCampaigns", cursor, limit),
      (page) => this.#progressOf(page),
      toCampaign,
    );
  }

  /** Lists one creator's campaigns. */
  campaignsOf(creator: AddressLike): AsyncGenerator<Campaign> {
    return paginateWithDetails(
      (cursor, limit) => this.contract.query("getCampaignsOf", creator, cursor, limit),
      (page) => this.#progressOf(page),
      toCampaign,
    );
  }

  /** Lists the accounts that have created a campaign. */
  creators(): AsyncGenerator<Creator> {
    return paginate((cursor, limit) => this.contract.query("getCreators", cursor, limit), identity);
  }

  /** Lists a campaign's backers. Those who withdrew everything have an amount of zero. */
  async *backers(name: CampaignName): AsyncGenerator<Backer> {
    const id = await this.idOf(name);
    yield* paginate(
      (cursor, limit) => this.contract.query("getBackers", id, cursor, limit),
      ({ address, pledge }) => ({ address, ...pledge }),
    );
  }

  /** Lists a backer's pledges, each with its campaign. */
  pledgesOf(backer: AddressLike): AsyncGenerator<BackedCampaign> {
    return paginateWithDetails(
      (cursor, limit) => this.contract.query("getPledgesOf", backer, cursor, limit),
      (page) => this.#progressOf(page.map(({ listing }) => listing)),
      ({ listing, pledge }, progress) => ({ campaign: toCampaign(listing, progress), ...pledge }),
    );
  }

  /** Returns a backer's pledge to one campaign. */
  async pledgeOf(name: CampaignName, backer: AddressLike): Promise<Pledge> {
    return await this.contract.query("getPledge", await this.idOf(name), backer);
  }

  /** Lists the unpaid fees in every token that has ever earned any. */
  fees(): AsyncGenerator<Payment> {
    return paginate((cursor, limit) => this.contract.query("getFees", cursor, limit), identity);
  }

  /** Returns what the hub owes in one token. */
  async owed(token: TokenId): Promise<HubOwed> {
    return await this.contract.query("getOwed", await findTokenId(this.chain, token));
  }

  /** Lists a campaign's updates, including the reports on its milestones. A hub of release 0.1.0 has none. */
  async *updates(name: CampaignName): AsyncGenerator<CampaignUpdate> {
    const id = await this.idOf(name);
    yield* paginate(
      async (cursor, limit) =>
        (await this.contract.queryIfPresent("getUpdates", id, cursor, limit)) ?? [0n, []],
      (update) => ({ ...update, text: fromUtf8(update.text) }),
    );
  }

  protected async totalOwed(token: TokenId): Promise<bigint> {
    return sumOwed(await this.contract.query("getOwed", token));
  }

  protected async tokensInUse(): Promise<TokenId[]> {
    const campaigns = paginate(
      (cursor, limit) => this.contract.query("getCampaigns", cursor, limit),
      ({ campaign }) => campaign,
    );
    const all = [...(await toArray(campaigns)), ...(await toArray(this.fees()))];
    return [this.chain.nativeToken.id, ...all.map(({ token }) => token)];
  }

  #progressOf(listings: readonly Listing[]): Promise<readonly Progress[] | undefined> {
    return this.contract.queryIfPresent(
      "getProgress",
      listings.map(({ id }) => id),
    );
  }

  protected async idOf(name: CampaignName): Promise<bigint> {
    return parseId(name) ?? (await this.listing(name)).id;
  }

  protected async listing(name: CampaignName): Promise<Listing> {
    const id = parseId(name);
    const query =
      id === undefined
        ? this.contract.query("getCampaignBySlug", String(name).trim().toLowerCase())
        : this.contract.query("getCampaign", id);
    return await orNotFound(
      query,
      "no such campaign",
      `this hub has no campaign ${id ?? quote(String(name))}`,
    );
  }
}

function parseId(name: CampaignName): bigint | undefined {
  if (typeof name === "string" && !/^\s*#?\d+\s*$/.test(name)) return undefined;
  const id = BigInt(typeof name === "string" ? name.replace("#", "") : name);
  if (id < 1n || id > MAX_ID) throw new InputError(`this hub has no campaign ${id}`);
  return id;
}
