import type { Address } from "../../values/address.ts";
import { fromUtf8 } from "../../values/bytes.ts";
import type { Moment } from "../../values/time.ts";
import type { TokenId } from "../../values/token.ts";
import type * as Abi from "../generated/campaign-hub.ts";

/** Whether the creator gets the money only if the target is met. */
export type CampaignKind = Abi.Kind;
/** Where a hub's campaign stands. */
export type CampaignStatus = Abi.Status;
/** Someone who has started campaigns. */
export type Creator = Abi.Creator;
/** Any event of a hub. Its `event` says which. */
export type HubEvent = Abi.Event;
/** A hub's fees, and the length of its lists' pages. */
export type HubSettings = Abi.Settings;
/** All that a hub owes in one token is the sum of these. */
export type HubOwed = Abi.Owed;
/** What one backer has put into one campaign. */
export type Pledge = Abi.Pledge;

/** A campaign's number, or its slug. Text that is all digits is a number, as no slug is. */
export type CampaignName = bigint | string;

/** Its texts come from a stranger. Bytes that are not UTF-8 appear as U+FFFD. */
export interface Campaign extends Abi.Campaign {
  readonly id: bigint;
  readonly slug: string;
  readonly title: string;
  readonly logoUrl: string;
  readonly description: string;
}

/** A campaign's pledge, with who made it. */
export interface Backer extends Pledge {
  readonly address: Address;
}

/** A backer's pledge, with its campaign. */
export interface BackedCampaign extends Pledge {
  readonly campaign: Campaign;
}

/** Amounts are in the token's smallest unit. */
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
  /** Of the settings that the creator was shown: if the fees have changed since, it is refused. By default today's. */
  readonly feesVersion?: bigint;
}

/** What a creator's claim pays and costs. */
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

/** What claiming all that is unclaimed comes to, whether or not claims are open. */
export function quoteClaim({ raised, claimed, serviceFeeBps, claimFee }: Campaign): ClaimQuote {
  const feeOn = (amount: bigint): bigint => (amount * serviceFeeBps + BASIS_POINTS - 1n) / BASIS_POINTS;
  const [gross, serviceFee] = [raised - claimed, feeOn(raised) - feeOn(claimed)];
  return { gross, serviceFee, net: gross - serviceFee, claimFee };
}
