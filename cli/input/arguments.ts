// The arguments that name a campaign, an asset, a number of shares or a transaction.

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

/** What is wrong is not repeated, as a key looks much like a hash. */
export function parseHash(text = ""): string {
  const hash = text.trim().toLowerCase().replace(/^0x/, "");
  if (!/^[0-9a-f]{64}$/.test(hash))
    throw new InputError("needs a transaction's hash, which has 64 hex digits");
  return hash;
}
