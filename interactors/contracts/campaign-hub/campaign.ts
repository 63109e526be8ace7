import type { Address } from "../../values/address.ts";
import { fromUtf8 } from "../../values/bytes.ts";
import { BASIS_POINTS } from "../../values/numbers.ts";
import type { Moment } from "../../values/time.ts";
import type { TokenId } from "../../values/token.ts";
import type * as Abi from "../generated/campaign-hub.ts";

/** Whether the creator gets the money only if the target is met. */
export type CampaignKind = Abi.Kind;
/** The status of a campaign on a hub. */
export type CampaignStatus = Abi.Status;
/** An account that has created campaigns. */
export type Creator = Abi.Creator;
/** An event of a hub. `event` holds its name. */
export type HubEvent = Abi.Event;
/** A hub's fees and page size. `serviceFeeBps` is in basis points, `claimFee` in the native token's smallest unit. */
export type HubSettings = Abi.Settings;
/** What a hub owes in one token, by category, in the token's smallest unit. */
export type HubOwed = Abi.Owed;
/** One backer's pledge to one campaign, in the token's smallest unit. */
export type Pledge = Abi.Pledge;

/** A campaign's id or slug. A string of digits is read as an id, because every slug contains a letter. */
export type CampaignName = bigint | string;

/**
 * A campaign on a hub. Amounts are in the token's smallest unit, and times in Unix milliseconds. The texts are
 * untrusted user input, and invalid UTF-8 in them appears as U+FFFD.
 */
export interface Campaign extends Abi.Campaign {
  readonly id: bigint;
  readonly slug: string;
  readonly title: string;
  readonly logoUrl: string;
  readonly description: string;
  /** Absent on a hub of release 0.1.0, which has no milestones and no updates. */
  readonly progress?: CampaignProgress;
}

/** One step of a campaign whose money is released in steps. */
export interface Milestone {
  readonly title: string;
  /** The share of each pledge that it releases, in basis points. */
  readonly shareBps: bigint;
  /** The milliseconds in which to submit it, counted from the end of the previous review or from the success. */
  readonly timeAllowed: bigint;
}

/** A campaign's upfront share and milestones, as its `milestonesPlanned` event reports them. */
export type MilestonePlan = Abi.Plan;
/** A milestone in a `MilestonePlan`, with its title as bytes. */
export type PlannedMilestone = Abi.Milestone;

/** Where a campaign stands in releasing its money. */
export type CampaignStage = Abi.Stage;

/** A campaign's milestones, what they have released, and when its creator changed it. */
export interface CampaignProgress extends Omit<Abi.Progress, "plan"> {
  /** The share that is released on success, in basis points. It is 10,000 for a campaign without milestones. */
  readonly upfrontBps: bigint;
  readonly milestones: readonly Milestone[];
}

/** News from a campaign's creator. The text is untrusted user input. */
export interface CampaignUpdate extends Omit<Abi.Update, "text"> {
  readonly text: string;
}

/** A pledge, with its backer's address. */
export interface Backer extends Pledge {
  readonly address: Address;
}

/** A pledge, with its campaign. */
export interface BackedCampaign extends Pledge {
  readonly campaign: Campaign;
}

/** The input of `CampaignHub.create`. Amounts are in the token's smallest unit. */
export interface NewCampaign {
  readonly title: string;
  readonly token: TokenId;
  readonly target: bigint;
  readonly deadline: Moment;
  /** `AllOrNothing` by default. */
  readonly kind?: CampaignKind;
  readonly hardCap?: bigint;
  readonly minPledge?: bigint;
  /** Made from the title by default. */
  readonly slug?: string;
  readonly logoUrl?: string;
  readonly description?: string;
  /** The version of the fees that the creator saw. The call reverts if it is outdated. Defaults to the current one. */
  readonly feesVersion?: bigint;
  /** 1 to 8 steps in which the money is released. Their shares and `upfrontBps` must add up to 10,000. */
  readonly milestones?: readonly Milestone[];
  /** The share that is released on success, in basis points: at most 5,000, and by default 0. It needs `milestones`. */
  readonly upfrontBps?: bigint;
}

/** The payout and fees of a creator's claim, each in its token's smallest unit. */
export interface ClaimQuote {
  readonly gross: bigint;
  readonly serviceFee: bigint;
  /** `gross` less `serviceFee`. */
  readonly net: bigint;
  /** In the native token, which the creator pays with the call. */
  readonly claimFee: bigint;
}

export function toCampaign({ id, campaign, texts }: Abi.Listing, progress?: Abi.Progress): Campaign {
  const [slug, title] = [fromUtf8(texts.slug), fromUtf8(texts.title)];
  return {
    id,
    slug,
    title,
    ...campaign,
    logoUrl: fromUtf8(texts.logoUrl),
    description: fromUtf8(texts.description),
    progress: progress && toProgress(progress),
  };
}

function toProgress({ plan, ...progress }: Abi.Progress): CampaignProgress {
  const milestones = plan.milestones.map((milestone) => ({ ...milestone, title: fromUtf8(milestone.title) }));
  return { upfrontBps: plan.upfrontBps, milestones, ...progress };
}

/** All that the creator has claimed or can claim while claims are open, before fees. */
export function releasedOf({ raised, progress }: Pick<Campaign, "raised" | "progress">): bigint {
  return progress?.milestones.length ? progress.released : raised;
}

/** Calculates the payout and fees for claiming all that is released. It does not check that claims are open. */
export function quoteClaim({ claimed, serviceFeeBps, claimFee, raised, progress }: Campaign): ClaimQuote {
  const released = releasedOf({ raised, progress });
  const feeOn = (amount: bigint): bigint => (amount * serviceFeeBps + BASIS_POINTS - 1n) / BASIS_POINTS;
  const [gross, serviceFee] = [released - claimed, feeOn(released) - feeOn(claimed)];
  return { gross, serviceFee, net: gross - serviceFee, claimFee };
}
