import type { GasHarness } from "../harness.ts";
import { campaignHub } from "./campaign-hub.ts";
import { crowdfunding } from "./crowdfunding.ts";
import { rental } from "./rental.ts";
import { rewards } from "./rewards.ts";
import { shareSale } from "./share-sale.ts";

export const FEW = 10;
export const MANY = 2_000;

/**
 * Each workload has a number of users use a contract, then measures every endpoint with a fixed set of calls. With at
 * least a page of users, every list is full and its items have the longest allowed texts.
 */
export const WORKLOADS: Record<string, (harness: GasHarness, userCount: number) => Promise<void>> = {
  crowdfunding,
  "campaign-hub": campaignHub,
  "share-sale": shareSale,
  rental,
  rewards,
};
