// The hub's state as its specification has it. Nothing here comes from the contract's or the interactor's code.

import type { Address } from "../../../values/address.ts";
import type { TokenId } from "../../../values/token.ts";
import type { Listing, Pledge, Settings, Status, Terms, Texts } from "../../generated/campaign-hub.ts";
import type { Bank } from "../../testing/bank.ts";
import { sum } from "../../testing/compare.ts";

export interface Model {
  readonly address: Address;
  readonly view: Address;
  readonly owner: Address;
  readonly native: TokenId;
  /** The largest amount that the chain's ledger holds, if it has one. */
  readonly mostAmount: bigint | undefined;
  readonly bank: Bank;
  readonly campaigns: Campaign[];
  /** Unpaid fees. */
  readonly fees: Map<TokenId, bigint>;
  /** Each first pledge of a backer to a campaign, oldest first. */
  readonly backings: { readonly backer: Address; readonly campaign: Campaign }[];
  settings: Settings;
  now: bigint;
}

export interface Campaign extends Terms {
  readonly id: bigint;
  readonly creator: Address;
  readonly createdAt: bigint;
  readonly serviceFeeBps: bigint;
  readonly claimFee: bigint;
  readonly pledges: Map<Address, Pledge>;
  deadline: bigint;
  texts: Texts;
  claimed: bigint;
  serviceFeePaid: bigint;
  /** Set if it ended before its deadline. */
  ending?: "Successful" | "Cancelled";
}

export function pledgeOf({ pledges }: Campaign, backer: Address): Pledge {
  return pledges.get(backer) ?? { amount: 0n, refunded: false };
}

export function raisedBy({ pledges }: Campaign): bigint {
  return sum([...pledges.values()].map(({ amount }) => amount));
}

function refundedBy({ pledges }: Campaign): bigint {
  return sum([...pledges.values()].map(({ amount, refunded }) => (refunded ? amount : 0n)));
}

export function heldFor(campaign: Campaign): bigint {
  return raisedBy(campaign) - campaign.claimed - refundedBy(campaign);
}

export function statusOf({ now }: Model, campaign: Campaign): Status {
  if (campaign.ending) return campaign.ending;
  if (now < campaign.deadline) return "Live";
  return campaign.kind === "KeepWhatYouRaise" || raisedBy(campaign) >= campaign.target
    ? "Successful"
    : "Failed";
}

export function refundsOpen(model: Model, campaign: Campaign): boolean {
  return ["Failed", "Cancelled"].includes(statusOf(model, campaign));
}

export function claimsOpen(model: Model, campaign: Campaign): boolean {
  const status = statusOf(model, campaign);
  return status === "Successful" || (status === "Live" && campaign.kind === "KeepWhatYouRaise");
}

/** A campaign as the views should give it. */
export function listingOf(model: Model, campaign: Campaign): Listing {
  const { id, texts, pledges, serviceFeePaid: _paid, ending: _ending, ...shown } = campaign;
  return {
    id,
    texts,
    campaign: {
      ...shown,
      raised: raisedBy(campaign),
      refunded: refundedBy(campaign),
      backerCount: BigInt([...pledges.values()].filter(({ amount }) => amount > 0n).length),
      status: statusOf(model, campaign),
    },
  };
}
