import {
  type Campaign,
  describeCampaign,
  describePledge,
  feeLabels,
  KIND_LABELS,
  type Pledge,
  REFUNDABLE,
  SPENT,
  termLabels,
} from "../../../../interactors/contracts.ts";
import type { Denomination } from "../../../../interactors/values.ts";
import { amountText, capitalisedValues } from "../../ui/values.tsx";
import type { Overview } from "./overview.ts";

export const KIND_NAMES = capitalisedValues(KIND_LABELS);

export function feeFacts(
  fees: Parameters<typeof feeLabels>[0],
  native: Denomination,
): Record<string, string> {
  return capitalisedValues(feeLabels(fees, (amount) => amountText(amount, native)));
}

export function termFacts(
  terms: Pick<Campaign, "kind" | "target" | "hardCap" | "minPledge">,
  token: Denomination,
): Record<string, string> {
  const labels = capitalisedValues(termLabels(terms, (amount) => amountText(amount, token)));
  return { Target: amountText(terms.target, token), ...labels };
}

export function statusText(campaign: Overview, token: Denomination): string {
  return describeCampaign(campaign, (amount) => amountText(amount, token)).full;
}

export function pledgeText(campaign: Campaign, pledge: Pledge, token: Denomination): string {
  return describePledge(campaign, pledge, (amount) => amountText(amount, token)).full;
}

/** What a backer can do with a deposit in a standalone `crowdfunding` contract. */
export function depositText({
  status,
  raised,
  target,
}: Pick<Overview, "status" | "raised" | "target">): string {
  if (status === "Live" && raised < target)
    return "It cannot be withdrawn. You can take it back if the target is missed.";
  return (status === "Failed" ? REFUNDABLE : SPENT).full;
}
