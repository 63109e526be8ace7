import type { Chain } from "../../chains/chain.ts";
import { findFungibleToken, findTokenId } from "../../chains/find-token.ts";
import type { Address } from "../../values/address.ts";
import { fromUtf8 } from "../../values/bytes.ts";
import { InputError } from "../../values/errors.ts";
import { type Moment, toMilliseconds } from "../../values/time.ts";
import type { Payment, TokenId } from "../../values/token.ts";
import { quote } from "../../values/words.ts";
import type { Signer } from "../../wallets/signer.ts";
import { checkAmount, orNotFound } from "../checks.ts";
import { Deployment, type DeployOptions, eventOf, type Paid, type Sent, sentOf } from "../deployment.ts";
import { definition, type Listing, type Types } from "../generated/campaign-hub.ts";
import { identity, paginate } from "../paging.ts";
import { PayingInteractor } from "../paying-interactor.ts";
import {
  type BackedCampaign,
  type Backer,
  type Campaign,
  type CampaignName,
  type ClaimQuote,
  type Creator,
  type HubOwed,
  type HubSettings,
  type NewCampaign,
  type Pledge,
  toCampaign,
} from "./campaign.ts";
import { checkDeadline, checkSettings, HUB_LIMITS, toEditableTexts, toTerms, toTexts } from "./inputs.ts";

type SettingsInput = Partial<Omit<HubSettings, "feesVersion">>;

const MAX_ID = 2n ** 32n - 1n;

/**
 * A platform that hosts many campaigns in one contract. Amounts are in the token's smallest unit, and lists are newest
 * first. Looking up a campaign that does not exist throws `InputError`.
 */
export class CampaignHub extends PayingInteractor<Types> {
  /**
   * Deploys a hub, by default with no fees and the owner as fee receiver. Throws `InputError` for a setting that is out
   * of range.
   * @example
   * const hub = await CampaignHub.deploy(chain, owner, { serviceFeeBps: 250n }); // 2.5%
   */
  static async deploy(
    chain: Chain,
    owner: Signer,
    choices: SettingsInput = {},
    options: DeployOptions = {},
  ): Promise<CampaignHub> {
    const defaults = {
      serviceFeeBps: 0n,
      claimFee: 0n,
      feeReceiver: owner.address,
      pageSize: HUB_LIMITS.pageSize,
    };
    const args = settingArguments(chain, choices, defaults);
    return new CampaignHub(await Deployment.deploy(definition, chain, owner, args, options));
  }

  /** Connects to a deployed hub. Throws `InputError` if `address` is not a hub. */
  static async at(chain: Chain, address: Address, view?: Address): Promise<CampaignHub> {
    return new CampaignHub(await Deployment.attach(definition, chain, { address, view }, "getCampaignCount"));
  }

  /** Changes the given settings. New fees apply only to new campaigns. Reverts unless the owner signs. */
  async setSettings(
    owner: Signer,
    changes: SettingsInput,
  ): Promise<Sent & { readonly settings: HubSettings }> {
    const args = settingArguments(this.chain, changes, await this.settings());
    const outcome = await this.contract.call(owner, "setSettings", args);
    return { ...sentOf(outcome), settings: eventOf(outcome, "settingsChanged").settings };
  }

  /** Pays the fees in one token to the fee receiver. Reverts unless the owner or the receiver signs. */
  async payFees(signer: Signer, token: TokenId): Promise<Paid & { readonly receiver: Address }> {
    const outcome = await this.contract.call(signer, "payFees", [await findTokenId(this.chain, token)]);
    const { receiver, amount } = eventOf(outcome, "feesPaid");
    return { ...sentOf(outcome), receiver, amount };
  }

  /**
   * Creates a campaign. Throws `InputError` for an invalid field, and reverts if the slug is taken.
   * @example
   * const terms = { token: chain.testToken, target: 1_000_000000n, deadline: (await chain.now()) + 30n * DAY };
   * const { id } = await hub.create(alice, { title: "A shared van", ...terms });
   */
  async create(
    creator: Signer,
    campaign: NewCampaign,
  ): Promise<Sent & { readonly id: bigint; readonly slug: string }> {
    const texts = toTexts(campaign);
    const terms = await toTerms(this.chain, campaign);
    const feesVersion = campaign.feesVersion ?? (await this.settings()).feesVersion;
    const guard = (): Promise<void> => checkDeadline(this.chain, terms.deadline);
    const outcome = await this.contract.call(creator, "createCampaign", [feesVersion, terms, texts], {
      guard,
    });
    const { id, slug } = eventOf(outcome, "created");
    return { ...sentOf(outcome), id, slug: fromUtf8(slug) };
  }

  /** Changes the logo, the description or both. Reverts unless the creator signs. */
  async edit(
    creator: Signer,
    name: CampaignName,
    changes: Pick<NewCampaign, "logoUrl" | "description">,
  ): Promise<Sent> {
    const { id, texts } = await this.#listing(name);
    const { logoUrl, description } = toEditableTexts(
      changes.logoUrl ?? texts.logoUrl,
      changes.description ?? texts.description,
    );
    return sentOf(await this.contract.call(creator, "editCampaign", [id, logoUrl, description]));
  }

  /** Moves the deadline. Throws `InputError` if it is in the past or over 365 days after the campaign's creation. */
  async moveDeadline(
    creator: Signer,
    name: CampaignName,
    to: Moment,
  ): Promise<Sent & { readonly deadline: bigint }> {
    const { id, createdAt } = await this.campaign(name);
    const deadline = toMilliseconds(to);
    const guard = (): Promise<void> => checkDeadline(this.chain, deadline, createdAt);
    const outcome = await this.contract.call(creator, "moveDeadline", [id, deadline], { guard });
    return { ...sentOf(outcome), deadline: eventOf(outcome, "deadlineMoved").deadline };
  }

  /** Ends a campaign early as a success. Reverts if it has not met its target. */
  async close(creator: Signer, name: CampaignName): Promise<Sent> {
    return sentOf(await this.contract.call(creator, "closeCampaign", [await this.#id(name)]));
  }

  /** Cancels a campaign permanently and opens refunds. Reverts if the creator has already claimed. */
  async cancel(creator: Signer, name: CampaignName): Promise<Sent> {
    return sentOf(await this.contract.call(creator, "cancelCampaign", [await this.#id(name)]));
  }

  /**
   * Pays the creator all unclaimed funds, less the service fee. The call carries the claim fee; see `quoteClaim`.
   * Reverts if there is nothing to claim, or if an all-or-nothing campaign has not succeeded.
   */
  async claim(creator: Signer, name: CampaignName): Promise<Sent & ClaimQuote> {
    const campaign = await this.campaign(name);
    const payments =
      campaign.claimFee > 0n ? [{ token: this.chain.nativeToken.id, amount: campaign.claimFee }] : [];
    const outcome = await this.contract.call(creator, "claim", [campaign.id], { payments });
    const { serviceFee, claimFee, net } = eventOf(outcome, "claimed");
    return { ...sentOf(outcome), gross: net + serviceFee, serviceFee, net, claimFee };
  }

  /**
   * Pledges to a campaign. Anything above the hard cap is sent back as `change`, and `amount` is what was kept. Reverts
   * if the campaign has ended or the pledge is below its minimum.
   * @example
   * await hub.pledge(bob, id, 250_000000n);
   */
  async pledge(
    backer: Signer,
    name: CampaignName,
    amount: bigint,
  ): Promise<Paid & { readonly change: bigint }> {
    const campaign = await this.campaign(name);
    const token = await findFungibleToken(this.chain, campaign.token);
    checkAmount(this.chain, "the pledge", amount, token);
    const outcome = await this.contract.call(backer, "pledge", [campaign.id], {
      payments: [{ token: token.id, amount }],
    });
    const taken = eventOf(outcome, "pledged").amount;
    return { ...sentOf(outcome), amount: taken, change: amount - taken };
  }

  /**
   * Withdraws `amount`, or the whole pledge, from a live all-or-nothing campaign. Reverts if that would take a funded
   * campaign below its target, or leave less than the minimum pledge.
   */
  async withdraw(backer: Signer, name: CampaignName, amount?: bigint): Promise<Paid> {
    const id = await this.#id(name);
    const wanted = amount ?? (await this.pledgeOf(id, backer.address)).amount;
    const outcome = await this.contract.call(backer, "withdraw", [id, wanted]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "withdrawn").amount };
  }

  /** Refunds a backer. Anyone may sign. Reverts unless the campaign has failed or was cancelled. */
  async refund(signer: Signer, name: CampaignName, backer: Address = signer.address): Promise<Paid> {
    const outcome = await this.contract.call(signer, "refund", [await this.#id(name), backer]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "refunded").amount };
  }

  /** Returns the hub's current settings. */
  settings(): Promise<HubSettings> {
    return this.contract.query("getSettings");
  }

  /** Returns a campaign by its id or slug. */
  async campaign(name: CampaignName): Promise<Campaign> {
    return toCampaign(await this.#listing(name));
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
    return paginate((cursor, limit) => this.contract.query("getCampaigns", cursor, limit), toCampaign);
  }

  /** Lists one creator's campaigns. */
  campaignsOf(creator: Address): AsyncGenerator<Campaign> {
    return paginate(
      (cursor, limit) => this.contract.query("getCampaignsOf", creator, cursor, limit),
      toCampaign,
    );
  }

  /** Lists the accounts that have created a campaign. */
  creators(): AsyncGenerator<Creator> {
    return paginate((cursor, limit) => this.contract.query("getCreators", cursor, limit), identity);
  }

  /** Lists a campaign's backers. Those who withdrew everything have an amount of zero. */
  async *backers(name: CampaignName): AsyncGenerator<Backer> {
    const id = await this.#id(name);
    yield* paginate(
      (cursor, limit) => this.contract.query("getBackers", id, cursor, limit),
      ({ address, pledge }) => ({ address, ...pledge }),
    );
  }

  /** Lists a backer's pledges, each with its campaign. */
  pledgesOf(backer: Address): AsyncGenerator<BackedCampaign> {
    return paginate(
      (cursor, limit) => this.contract.query("getPledgesOf", backer, cursor, limit),
      ({ listing, pledge }) => ({ campaign: toCampaign(listing), ...pledge }),
    );
  }

  /** Returns a backer's pledge to one campaign. */
  async pledgeOf(name: CampaignName, backer: Address): Promise<Pledge> {
    return await this.contract.query("getPledge", await this.#id(name), backer);
  }

  /** Lists the unpaid fees in every token that has ever earned any. */
  fees(): AsyncGenerator<Payment> {
    return paginate((cursor, limit) => this.contract.query("getFees", cursor, limit), identity);
  }

  /** Returns what the hub owes in one token. */
  async owed(token: TokenId): Promise<HubOwed> {
    return await this.contract.query("getOwed", await findTokenId(this.chain, token));
  }

  async #id(name: CampaignName): Promise<bigint> {
    return parseId(name) ?? (await this.#listing(name)).id;
  }

  async #listing(name: CampaignName): Promise<Listing> {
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

function settingArguments(
  chain: Chain,
  settings: SettingsInput,
  current: Required<SettingsInput>,
): Types["init"] {
  const {
    serviceFeeBps = current.serviceFeeBps,
    claimFee = current.claimFee,
    feeReceiver = current.feeReceiver,
    pageSize = current.pageSize,
  } = settings;
  checkSettings(chain, { serviceFeeBps, claimFee, feeReceiver, pageSize });
  return [serviceFeeBps, claimFee, feeReceiver, pageSize];
}
