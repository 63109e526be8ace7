import type { CampaignHub } from "./campaign-hub/hub.ts";
import type { Crowdfunding } from "./crowdfunding.ts";
import type { Rental } from "./rental/rental.ts";
import type { Rewards } from "./rewards/rewards.ts";
import type { ShareSale } from "./share-sale/share-sale.ts";

/** The contracts that `todo` and `dueJobs` look through. */
export interface KnownContracts {
  readonly crowdfunding?: readonly Crowdfunding[];
  readonly hubs?: readonly CampaignHub[];
  readonly shareSales?: readonly ShareSale[];
  readonly rewards?: readonly Rewards[];
  readonly rentals?: readonly Rental[];
}
