// Written by `npm run generate` from the ABIs in artifacts/. Do not edit.
import type { ContractDefinition, ContractTypes } from "../definition.ts";
import { definition as CampaignHub } from "./campaign-hub.ts";
import { definition as Crowdfunding } from "./crowdfunding.ts";
import { definition as Rental } from "./rental.ts";
import { definition as Rewards } from "./rewards.ts";
import { definition as ShareSale } from "./share-sale.ts";

export const DEFINITIONS: readonly ContractDefinition<ContractTypes>[] = [
  CampaignHub,
  Crowdfunding,
  Rental,
  Rewards,
  ShareSale,
];
