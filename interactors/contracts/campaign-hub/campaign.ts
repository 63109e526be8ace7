import type { Address } from "../../values/address.ts";
import { fromUtf8 } from "../../values/bytes.ts";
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

const BASIS_POINTS = 10_000n;

export function toCampaign({ id, campaign, texts }: Abi.Listing): Campaign {
  const [slug, title] = [fromUtf8(texts.slug), fromUtf8(texts.title)];
  return {
    id,
    slug,
    title,
    ...campaign,
    logoUrl: fromUtf8(texts.logoUrl),
    description: fromUtf8(texts.description),
  };
}

/** Calculates the payout and fees for claiming all unclaimed funds. It does not check that claims are open. */
export function quoteClaim({ raised, claimed, serviceFeeBps, claimFee }: Campaign): ClaimQuote {
  const feeOn = (amount: bigint): bigint => (amount * serviceFeeBps + BASIS_POINTS - 1n) / BASIS_POINTS;
  const [gross, serviceFee] = [raised - claimed, feeOn(raised) - feeOn(claimed)];
  return { gross, serviceFee, net: gross - serviceFee, claimFee };
}
