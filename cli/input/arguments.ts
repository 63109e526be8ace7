// The arguments that name a campaign, an asset or a number of shares.

import { InputError, labelled, parseWholeNumber } from "../../interactors/values.ts";
import type { ContractFlag } from "./options.ts";

export const CAMPAIGN_ARGUMENT = ["<campaign>", "its slug or its number"] as const;

export type CampaignInput = ContractFlag & { readonly campaign: string };

export const ASSET_ARGUMENT = ["<asset>", "its number, which `list` shows"] as const;

export type AssetInput = ContractFlag & { readonly asset: string };

export function parseAsset(text: string): bigint {
  return labelled("the asset's number", () => parseWholeNumber(text));
}

export function parseShares(text: string, label = "the number of shares"): bigint {
  const shares = labelled(label, () => parseWholeNumber(text));
  if (shares === 0n) throw new InputError(`${label} must be 1 or more, not 0`);
  return shares;
}

/** `undefined` stands for all that there are. */
export function parseSharesOrAll(text: string | undefined): bigint | undefined {
  return text === undefined ? undefined : parseShares(text);
}
