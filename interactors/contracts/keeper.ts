// What anyone may do, and somebody has to: close bookings, settle reviews, forward rent and send refunds.

import type { Address } from "../values/address.ts";
import type { SignerLike } from "../wallets/signer.ts";
import type { Campaign } from "./campaign-hub/campaign.ts";
import type { CampaignHub } from "./campaign-hub/hub.ts";
import { campaignRefundsOpen, unreleasedPart } from "./campaign-hub/rules.ts";
import type { KnownContracts } from "./known-contracts.ts";
import { toArray } from "./paging.ts";
import { type Booking, type Car, closableFrom } from "./rental/records.ts";
import type { Rental } from "./rental/rental.ts";
import type { Sent } from "./typed-contract.ts";

/** One transaction that is due. */
export interface KeeperJob {
  readonly action: "close" | "settle" | "forward" | "refund";
  readonly contract: Address;
  /** Such as `booking 4`. */
  readonly description: string;
  /** The contract rejects a job that is already done, so sending one twice never pays twice. */
  send(signer: SignerLike): Promise<Sent>;
}

/** For each hub: the newest campaign that has been read, and the campaigns that may still need a refund. */
export type KeeperMemory = Record<string, { newest: bigint; open: bigint[] }>;

/** Options for `dueJobs`. */
export interface KeeperOptions {
  /**
   * Also closes an unreturned car that has no arbiter. That frees the rest of the client's deposit, with no chance
   * for the manager to claim it.
   */
  readonly closeUnreturned?: boolean;
  /** Is updated as hubs are read. Pass the same object again, so that finished campaigns are never read twice. */
  readonly memory?: KeeperMemory;
}

/**
 * Lists the transactions that are due. It reads each step just before listing it, so if you send each job as it comes,
 * one pass takes a booking's rent all the way to its pool.
 * @example
 * for await (const job of dueJobs({ hubs: [hub] })) await job.send(bob);
 */
export async function* dueJobs(
  { hubs = [], rentals = [] }: KnownContracts,
  options: KeeperOptions = {},
): AsyncGenerator<KeeperJob> {
  for (const rental of rentals) yield* rentalJobs(rental, options);
  for (const hub of hubs) yield* refundJobs(hub, options.memory ?? {});
}

async function* rentalJobs(
  rental: Rental,
  { closeUnreturned = false }: KeeperOptions,
): AsyncGenerator<KeeperJob> {
  const contract = rental.address;
  const now = await rental.chain.now();
  const isDue = (booking: Booking, car: Car): boolean =>
    now >= closableFrom(booking, car) &&
    (booking.status !== "Started" || closeUnreturned || Boolean(booking.policy?.arbitration));
  for await (const car of rental.cars()) {
    for (const { id } of (await rental.openBookings(car)).filter((booking) => isDue(booking, car)))
      yield {
        action: "close",
        contract,
        description: `booking ${id}`,
        send: (signer) => rental.close(signer, id),
      };
  }
  for (const { id, review } of await rental.bookingsInReview()) {
    if (review?.stage === "Decided")
      yield {
        action: "settle",
        contract,
        description: `booking ${id}`,
        send: (signer) => rental.settle(signer, id),
      };
  }
  for await (const { id, charges, beneficiary } of rental.cars()) {
    if (charges > 0n && typeof beneficiary !== "string")
      yield {
        action: "forward",
        contract,
        description: `the rent of car ${id}`,
        send: (signer) => rental.payCharges(signer, id),
      };
  }
}

async function* refundJobs(hub: CampaignHub, memory: KeeperMemory): AsyncGenerator<KeeperJob> {
  const { newest, open } = memory[hub.address] ?? { newest: 0n, open: [] };
  const campaigns: Campaign[] = [];
  for await (const campaign of hub.campaigns()) {
    if (campaign.id <= newest) break;
    campaigns.push(campaign);
  }
  const newestNow = campaigns[0]?.id ?? newest;
  for (const id of open) campaigns.push(await hub.campaign(id));

  const stillOpen: bigint[] = [];
  for (const campaign of campaigns.filter(mayRefund)) {
    const { id, slug } = campaign;
    const waiting = campaignRefundsOpen(campaign)
      ? (await toArray(hub.backers(id))).filter(
          ({ amount, refunded }) => !refunded && unreleasedPart(campaign, amount) > 0n,
        )
      : undefined;
    if (waiting?.length !== 0) stillOpen.push(id);
    for (const { address } of waiting ?? [])
      yield {
        action: "refund",
        contract: hub.address,
        description: `${address} from ${slug}`,
        send: (signer) => hub.refund(signer, id, address),
      };
  }
  memory[hub.address] = { newest: newestNow, open: stillOpen };
}

/** Whether a campaign's refunds are open, or could still open. */
function mayRefund({ status, kind, raised, claimed, refunded, progress }: Campaign): boolean {
  if (status === "Live") return claimed === 0n;
  if (raised === claimed + refunded) return false;
  if (status !== "Successful") return true;
  return progress?.milestones.length ? progress.stage !== "Completed" : kind === "AllOrNothing";
}
