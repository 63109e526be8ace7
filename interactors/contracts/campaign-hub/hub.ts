import type { Chain } from "../../chains/chain.ts";
import { findFungibleToken, findTokenId } from "../../chains/find-token.ts";
import { type Address, type AddressLike, parseAddress } from "../../values/address.ts";
import { fromUtf8, toUtf8 } from "../../values/bytes.ts";
import { InputError } from "../../values/errors.ts";
import { type Moment, toMilliseconds } from "../../values/time.ts";
import type { TokenId } from "../../values/token.ts";
import { checkFields } from "../../values/untyped.ts";
import type { SignerLike } from "../../wallets/signer.ts";
import { checkAmount, checkRequiredText } from "../checks.ts";
import { Deployment, type DeployOptions, eventOf, type Paid } from "../deployment.ts";
import { definition, type Types } from "../generated/campaign-hub.ts";
import { type Sent, sentOf } from "../typed-contract.ts";
import type { CampaignName, ClaimQuote, HubSettings, NewCampaign } from "./campaign.ts";
import {
  checkDeadline,
  checkSettings,
  HUB_LIMITS,
  toEditableTexts,
  toPlan,
  toTerms,
  toTexts,
} from "./inputs.ts";
import { HubReader } from "./reader.ts";
import { transliteratedSlug } from "./slug.ts";

type SettingsInput = Partial<Omit<HubSettings, "feesVersion">>;

/**
 * A platform that hosts many campaigns in one contract. Amounts are in the token's smallest unit, and lists are newest
 * first. Looking up a campaign that does not exist throws `InputError`.
 */
export class CampaignHub extends HubReader {
  /**
   * Deploys a hub, by default with no fees and the owner as fee receiver. Throws `InputError` for a setting that is out
   * of range.
   * @example
   * const hub = await CampaignHub.deploy(chain, owner, { serviceFeeBps: 250n }); // 2.5%
   */
  static async deploy(
    chain: Chain,
    owner: SignerLike,
    choices: SettingsInput = {},
    options: DeployOptions = {},
  ): Promise<CampaignHub> {
    const defaults = {
      serviceFeeBps: 0n,
      claimFee: 0n,
      feeReceiver: parseAddress(owner.address),
      pageSize: HUB_LIMITS.pageSize,
    };
    const args = settingArguments(chain, choices, defaults);
    return new CampaignHub(await Deployment.deploy(definition, chain, owner, args, options));
  }

  /** Connects to a deployed hub. Throws `InputError` if `address` is not a hub. */
  static async at(
    chain: Chain,
    address: AddressLike,
    view?: AddressLike,
    deployTx?: string,
  ): Promise<CampaignHub> {
    return new CampaignHub(
      await Deployment.attach(definition, chain, { address, view, deployTx }, "getCampaignCount"),
    );
  }

  /** Changes the given settings. New fees apply only to new campaigns. Reverts unless the owner signs. */
  async setSettings(
    owner: SignerLike,
    changes: SettingsInput,
  ): Promise<Sent & { readonly settings: HubSettings }> {
    const args = settingArguments(this.chain, changes, await this.settings());
    const outcome = await this.contract.call(owner, "setSettings", args);
    return { ...sentOf(outcome), settings: eventOf(outcome, "settingsChanged").settings };
  }

  /** Pays the fees in one token to the fee receiver. Reverts unless the owner or the receiver signs. */
  async payFees(signer: SignerLike, token: TokenId): Promise<Paid & { readonly receiver: Address }> {
    const outcome = await this.contract.call(signer, "payFees", [await findTokenId(this.chain, token)]);
    const { receiver, amount } = eventOf(outcome, "feesPaid");
    return { ...sentOf(outcome), receiver, amount };
  }

  /**
   * Creates a campaign, with milestones if they are given. Throws `InputError` for an invalid field, and reverts if the slug is taken.
   * @example
   * const terms = { token: chain.testToken, target: 1_000_000000n, deadline: (await chain.now()) + 30n * DAY };
   * const { id } = await hub.create(alice, { title: "A shared van", ...terms });
   */
  async create(
    creator: SignerLike,
    campaign: NewCampaign,
  ): Promise<Sent & { readonly id: bigint; readonly slug: string }> {
    const given = toTexts(campaign);
    const texts = campaign.slug ? given : { ...given, slug: toUtf8(await this.#slugFor(campaign.title)) };
    const terms = await toTerms(this.chain, campaign);
    const plan = toPlan(campaign);
    const feesVersion = campaign.feesVersion ?? (await this.settings()).feesVersion;
    const guard = (): Promise<void> => checkDeadline(this.chain, terms.deadline);
    const outcome = plan
      ? await this.contract.call(creator, "createMilestoneCampaign", [feesVersion, terms, texts, plan], {
          guard,
        })
      : await this.contract.call(creator, "createCampaign", [feesVersion, terms, texts], { guard });
    const { id, slug } = eventOf(outcome, "created");
    return { ...sentOf(outcome), id, slug: fromUtf8(slug) };
  }

  /** Empty if the contract can make a good slug itself. Like the contract, it adds the campaign's number to one that is taken. */
  async #slugFor(title: string): Promise<string> {
    const slug = await transliteratedSlug(title);
    if (slug === undefined) return "";
    const taken = await this.listing(slug).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
    });
    return taken ? `${slug}-${(await this.campaignCount()) + 1n}` : slug;
  }

  /** Changes the logo, the description or both. Reverts unless the creator signs. */
  async edit(
    creator: SignerLike,
    name: CampaignName,
    changes: Pick<NewCampaign, "logoUrl" | "description">,
  ): Promise<Sent> {
    checkFields("the changes", changes, ["logoUrl", "description"]);
    const { id, texts } = await this.listing(name);
    const { logoUrl, description } = toEditableTexts(
      changes.logoUrl ?? texts.logoUrl,
      changes.description ?? texts.description,
    );
    return sentOf(await this.contract.call(creator, "editCampaign", [id, logoUrl, description]));
  }

  /** Moves the deadline. Throws `InputError` if it is in the past or over 365 days after the campaign's creation. */
  async moveDeadline(
    creator: SignerLike,
    name: CampaignName,
    to: Moment,
  ): Promise<Sent & { readonly deadline: bigint }> {
    const { id, campaign } = await this.listing(name);
    const deadline = toMilliseconds(to);
    const guard = (): Promise<void> => checkDeadline(this.chain, deadline, campaign.createdAt);
    const outcome = await this.contract.call(creator, "moveDeadline", [id, deadline], { guard });
    return { ...sentOf(outcome), deadline: eventOf(outcome, "deadlineMoved").deadline };
  }

  /** Ends a campaign early as a success. Reverts if it has not met its target. */
  async close(creator: SignerLike, name: CampaignName): Promise<Sent> {
    return sentOf(await this.contract.call(creator, "closeCampaign", [await this.idOf(name)]));
  }

  /** Cancels a campaign permanently and opens refunds. Reverts if the creator has already claimed. */
  async cancel(creator: SignerLike, name: CampaignName): Promise<Sent> {
    return sentOf(await this.contract.call(creator, "cancelCampaign", [await this.idOf(name)]));
  }

  /**
   * Pays the creator all that is released and unclaimed, less the service fee. The call carries the claim fee; see `quoteClaim`.
   * Reverts if there is nothing to claim, or if an all-or-nothing campaign has not succeeded.
   */
  async claim(creator: SignerLike, name: CampaignName): Promise<Sent & ClaimQuote> {
    const { id, campaign } = await this.listing(name);
    const payments =
      campaign.claimFee > 0n ? [{ token: this.chain.nativeToken.id, amount: campaign.claimFee }] : [];
    const outcome = await this.contract.call(creator, "claim", [id], { payments });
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
    backer: SignerLike,
    name: CampaignName,
    amount: bigint,
  ): Promise<Paid & { readonly change: bigint }> {
    const { id, campaign } = await this.listing(name);
    const token = await findFungibleToken(this.chain, campaign.token);
    checkAmount(this.chain, "the pledge", amount, token);
    const outcome = await this.contract.call(backer, "pledge", [id], {
      payments: [{ token: token.id, amount }],
    });
    const taken = eventOf(outcome, "pledged").amount;
    return { ...sentOf(outcome), amount: taken, change: amount - taken };
  }

  /**
   * Withdraws `amount`, or the whole pledge, from a live all-or-nothing campaign. Reverts if that would take a funded
   * campaign below its target, or leave less than the minimum pledge.
   */
  async withdraw(backer: SignerLike, name: CampaignName, amount?: bigint): Promise<Paid> {
    const id = await this.idOf(name);
    const wanted = amount ?? (await this.pledgeOf(id, backer.address)).amount;
    const outcome = await this.contract.call(backer, "withdraw", [id, wanted]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "withdrawn").amount };
  }

  /** Refunds a backer. Anyone may sign. Reverts unless the campaign has failed, was cancelled or has stopped. */
  async refund(signer: SignerLike, name: CampaignName, backer: AddressLike = signer.address): Promise<Paid> {
    const outcome = await this.contract.call(signer, "refund", [await this.idOf(name), backer]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "refunded").amount };
  }

  /**
   * Posts the report on the next milestone, which opens its review of 7 days. `reviewEndsAt` is in Unix milliseconds.
   * Reverts if no milestone is awaiting a report, or if `milestone` is given and is not the next one.
   */
  async submit(
    creator: SignerLike,
    name: CampaignName,
    report: string,
    milestone?: bigint,
  ): Promise<Sent & { readonly milestone: bigint; readonly reviewEndsAt: bigint }> {
    const text = checkRequiredText("the report", report, HUB_LIMITS.updateBytes);
    const { id, progress } = await this.campaign(name);
    const outcome = await this.contract.call(creator, "submitMilestone", [
      id,
      milestone ?? progress?.milestone ?? 0n,
      text,
    ]);
    const { number, reviewEndsAt } = eventOf(outcome, "milestoneSubmitted");
    return { ...sentOf(outcome), milestone: number, reviewEndsAt };
  }

  /** Pays a backer the unreleased part of their pledge, and ends their part in the campaign. Reverts outside a review. */
  async leave(backer: SignerLike, name: CampaignName): Promise<Paid> {
    const outcome = await this.contract.call(backer, "leave", [await this.idOf(name)]);
    return { ...sentOf(outcome), amount: eventOf(outcome, "refunded").amount };
  }

  /**
   * Stops a milestone campaign, so that backers get what is unreleased. A successful all-or-nothing campaign without
   * milestones is cancelled instead. That reverts if anything has been claimed.
   */
  async giveUp(creator: SignerLike, name: CampaignName): Promise<Sent> {
    return sentOf(await this.contract.call(creator, "giveUp", [await this.idOf(name)]));
  }

  /** Posts an update of up to 2,000 bytes, which can never be edited. A campaign's updates are numbered from 1. */
  async post(
    creator: SignerLike,
    name: CampaignName,
    update: string,
  ): Promise<Sent & { readonly number: bigint }> {
    const text = checkRequiredText("the update", update, HUB_LIMITS.updateBytes);
    const outcome = await this.contract.call(creator, "postUpdate", [await this.idOf(name), text]);
    return { ...sentOf(outcome), number: eventOf(outcome, "updatePosted").number };
  }
}

function settingArguments(
  chain: Chain,
  settings: SettingsInput,
  current: Required<SettingsInput>,
): Types["init"] {
  checkFields("the hub's settings", settings, ["serviceFeeBps", "claimFee", "feeReceiver", "pageSize"]);
  const {
    serviceFeeBps = current.serviceFeeBps,
    claimFee = current.claimFee,
    feeReceiver = current.feeReceiver,
    pageSize = current.pageSize,
  } = settings;
  checkSettings(chain, { serviceFeeBps, claimFee, feeReceiver, pageSize });
  return [serviceFeeBps, claimFee, feeReceiver, pageSize];
}
