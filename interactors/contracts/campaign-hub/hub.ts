import type { Chain } from "../../chains/chain.ts";
import { findFungibleToken, findTokenId } from "../../chains/find-token.ts";
import type { Address } from "../../values/address.ts";
import { fromUtf8 } from "../../values/bytes.ts";
import { InputError } from "../../values/errors.ts";
import { type Moment, toMilliseconds } from "../../values/time.ts";
import type { Payment, TokenId } from "../../values/token.ts";
import { quote } from "../../values/words.ts";
import type { Signer } from "../../wallets/signer.ts";
import { checkAmount, orMissing } from "../checks.ts";
import { Deployment, type DeployOptions, eventOf, type Paid, type Sent, sentOf } from "../deployment.ts";
import { blueprint, type Listing, type Owed, type Types } from "../generated/campaign-hub.ts";
import { asIs, listed } from "../paging.ts";
import { PayingInteractor } from "../paying-interactor.ts";
import {
  type BackedCampaign,
  type Backer,
  type Campaign,
  type CampaignName,
  type ClaimQuote,
  type Creator,
  type HubSettings,
  type NewCampaign,
  type Pledge,
  toCampaign,
} from "./campaign.ts";
import { checkDeadline, checkSettings, HUB_LIMITS, toPresentation, toTerms, toTexts } from "./terms.ts";

type SettingChoices = Partial<Omit<HubSettings, "feesVersion">>;

const LARGEST_ID = 2n ** 32n - 1n;

/** Many campaigns on one contract, which a platform runs. Lists are newest first. */
export class CampaignHub extends PayingInteractor<Types> {
  /** By default there are no fees, and the owner is the fee receiver. */
  static async deploy(
    chain: Chain,
    owner: Signer,
    choices: SettingChoices = {},
    options: DeployOptions = {},
  ): Promise<CampaignHub> {
    const defaults = {
      serviceFeeBps: 0n,
      claimFee: 0n,
      feeReceiver: owner.address,
      pageSize: HUB_LIMITS.pageSize,
    };
    const args = settingArguments(chain, choices, defaults);
    return new CampaignHub(await Deployment.deploy(blueprint, chain, owner, args, options));
  }

  static async at(chain: Chain, address: Address, view?: Address): Promise<CampaignHub> {
    return new CampaignHub(await Deployment.attach(blueprint, chain, { address, view }, "getCampaignCount"));
  }

  /** What is left out stays as it is. New fees hold for new campaigns only. */
  async setSettings(
    owner: Signer,
    changes: SettingChoices,
  ): Promise<Sent & { readonly settings: HubSettings }> {
    const args = settingArguments(this.chain, changes, await this.settings());
    const outcome = await this.contract.call(owner, "setSettings", args);
    return { ...sentOf(outcome), settings: eventOf(outcome, "settingsChanged").settings };
  }

  /** Pays all fees in one token to the fee receiver. The owner or the receiver signs. */
  async payFees(signer: Signer, token: TokenId): Promise<Paid & { readonly receiver: Address }> {
    const outcome = await this.contract.call(signer, "payFees", [await findTokenId(this.chain, token)]);
    const { receiver, amount } = eventOf(outcome, "feesPaid");
    return { ...sentOf(outcome), receiver, amount };
  }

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

  /** What is left out stays as it is, byte for byte. */
  async edit(
    creator: Signer,
    name: CampaignName,
    changes: Pick<NewCampaign, "logoUrl" | "description">,
  ): Promise<Sent> {
    const { id, texts } = await this.#listing(name);
    const { logoUrl, description } = toPresentation(
      changes.logoUrl ?? texts.logoUrl,
      changes.description ?? texts.description,
    );
    return sentOf(await this.contract.call(creator, "editCampaign", [id, logoUrl, description]));
  }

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

  /** Ends a campaign that has met its target, as a success. */
  async close(creator: Signer, name: CampaignName): Promise<Sent> {
    return sentOf(await this.contract.call(creator, "closeCampaign", [await this.#id(name)]));
  }

  /** Opens refunds and closes claims, for good. */
  async cancel(creator: Signer, name: CampaignName): Promise<Sent> {
    return sentOf(await this.contract.call(creator, "cancelCampaign", [await this.#id(name)]));
  }

  /** Pays the claim fee, and collects all that is unclaimed less the service fee. `quoteClaim` tells beforehand. */
  async claim(creator: Signer, name: CampaignName): Promise<Sent & ClaimQuote> {
    const campaign = await this.campaign(name);
    const payments =
      campaign.claimFee > 0n ? [{ token: this.chain.nativeToken.id, amount: campaign.claimFee }] : [];
    const outcome = await this.contract.call(creator, "claim", [campaign.id], { payments });
    const { serviceFee, claimFee, net } = eventOf(outcome, "claimed");
    return { ...sentOf(outcome), gross: net + serviceFee, serviceFee, net, claimFee };
  }

  /** The result's `amount` is what was taken, and `change` what passed the hard cap and was sent back. */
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

  /** With no amount, the whole pledge. */
  async withdraw(backer: Signer, name: CampaignName, amount?: bigint): Promise<Paid> {
    const id = await this.#id(name);
    const wanted = amount ?? (await this.pledgeOf(id, backer.address)).amount;
    const outcome = await this.contract.call(backer, "withdraw", [id, wanted]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "withdrawn").amount };
  }

  /** Anyone may sign; the money goes to the backer. Given the campaign's number, it does not need the view. */
  async refund(signer: Signer, name: CampaignName, backer: Address = signer.address): Promise<Paid> {
    const outcome = await this.contract.call(signer, "refund", [await this.#id(name), backer]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "refunded").amount };
  }

  settings(): Promise<HubSettings> {
    return this.contract.query("getSettings");
  }

  async campaign(name: CampaignName): Promise<Campaign> {
    return toCampaign(await this.#listing(name));
  }

  campaignCount(): Promise<bigint> {
    return this.contract.query("getCampaignCount");
  }

  campaigns(): AsyncGenerator<Campaign> {
    return listed((cursor, limit) => this.contract.query("getCampaigns", cursor, limit), toCampaign);
  }

  campaignsOf(creator: Address): AsyncGenerator<Campaign> {
    return listed(
      (cursor, limit) => this.contract.query("getCampaignsOf", creator, cursor, limit),
      toCampaign,
    );
  }

  creators(): AsyncGenerator<Creator> {
    return listed((cursor, limit) => this.contract.query("getCreators", cursor, limit), asIs);
  }

  /** Everyone who has pledged. One who has withdrawn it all has an amount of zero. */
  async *backers(name: CampaignName): AsyncGenerator<Backer> {
    const id = await this.#id(name);
    yield* listed(
      (cursor, limit) => this.contract.query("getBackers", id, cursor, limit),
      ({ address, pledge }) => ({ address, ...pledge }),
    );
  }

  pledgesOf(backer: Address): AsyncGenerator<BackedCampaign> {
    return listed(
      (cursor, limit) => this.contract.query("getPledgesOf", backer, cursor, limit),
      ({ listing, pledge }) => ({ campaign: toCampaign(listing), ...pledge }),
    );
  }

  async pledgeOf(name: CampaignName, backer: Address): Promise<Pledge> {
    return await this.contract.query("getPledge", await this.#id(name), backer);
  }

  /** Fees that are not yet paid out, for every token in which one has ever accrued. */
  fees(): AsyncGenerator<Payment> {
    return listed((cursor, limit) => this.contract.query("getFees", cursor, limit), asIs);
  }

  /** All that the contract owes in one token is the sum of these. */
  async owed(token: TokenId): Promise<Owed> {
    return await this.contract.query("getOwed", await findTokenId(this.chain, token));
  }

  async #id(name: CampaignName): Promise<bigint> {
    return numberIn(name) ?? (await this.#listing(name)).id;
  }

  async #listing(name: CampaignName): Promise<Listing> {
    const id = numberIn(name);
    const query =
      id === undefined
        ? this.contract.query("getCampaignBySlug", String(name).trim().toLowerCase())
        : this.contract.query("getCampaign", id);
    return await orMissing(
      query,
      "no such campaign",
      `this hub has no campaign ${id ?? quote(String(name))}`,
    );
  }
}

function numberIn(name: CampaignName): bigint | undefined {
  if (typeof name === "string" && !/^\s*#?\d+\s*$/.test(name)) return undefined;
  const id = BigInt(typeof name === "string" ? name.replace("#", "") : name);
  if (id < 1n || id > LARGEST_ID) throw new InputError(`this hub has no campaign ${id}`);
  return id;
}

function settingArguments(
  chain: Chain,
  choices: SettingChoices,
  present: Required<SettingChoices>,
): Types["init"] {
  const {
    serviceFeeBps = present.serviceFeeBps,
    claimFee = present.claimFee,
    feeReceiver = present.feeReceiver,
    pageSize = present.pageSize,
  } = choices;
  checkSettings(chain, { serviceFeeBps, claimFee, feeReceiver, pageSize });
  return [serviceFeeBps, claimFee, feeReceiver, pageSize];
}
