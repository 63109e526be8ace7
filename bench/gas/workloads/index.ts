import type { Stage } from "../stage.ts";
import { campaignHub } from "./campaign-hub.ts";
import { crowdfunding } from "./crowdfunding.ts";
import { rental } from "./rental.ts";
import { rewards } from "./rewards.ts";
import { shareSale } from "./share-sale.ts";

export const FEW = 10;
export const MANY = 2_000;

/**
 * Each lets a crowd use a contract, and then measures every endpoint by the same calls whatever the
 * crowd's size. A crowd of a page or more fills every list with items that have the longest texts.
 */
export const WORKLOADS: Record<string, (stage: Stage, crowd: number) => Promise<void>> = {
  crowdfunding,
  "campaign-hub": campaignHub,
  "share-sale": shareSale,
  rental,
  rewards,
};
