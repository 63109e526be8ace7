// The contract checks all of this too. Checking first gives a message that names the value.

import type { Chain } from "../../chains/chain.ts";
import { findFungibleToken } from "../../chains/find-token.ts";
import { formatAmount } from "../../values/amount.ts";
import { toUtf8 } from "../../values/bytes.ts";
import { DAY } from "../../values/duration.ts";
import { InputError } from "../../values/errors.ts";
import { BASIS_POINTS, formatBasisPoints } from "../../values/numbers.ts";
import { formatTime, toMilliseconds } from "../../values/time.ts";
import { checkFields } from "../../values/untyped.ts";
import { quote } from "../../values/words.ts";
import {
  checkAmount,
  checkCount,
  checkDuration,
  checkInFuture,
  checkNumber,
  checkRequiredText,
  checkText,
} from "../checks.ts";
import type { Plan, Terms, Texts } from "../generated/campaign-hub.ts";
import type { HubSettings, NewCampaign } from "./campaign.ts";

export const HUB_LIMITS = {
  serviceFeeBps: 2000n,
  pageSize: 100n,
  titleBytes: 100,
  logoUrlBytes: 256,
  descriptionBytes: 2000,
  duration: 365n * DAY,
  updateBytes: 2000,
  milestones: 8n,
  upfrontBps: 5000n,
  review: 7n * DAY,
} as const;

export function checkSettings(
  chain: Chain,
  { serviceFeeBps, claimFee, pageSize }: Omit<HubSettings, "feesVersion">,
): void {
  checkNumber("the service fee in basis points", serviceFeeBps);
  if (serviceFeeBps < 0n || serviceFeeBps > HUB_LIMITS.serviceFeeBps) {
    throw new InputError(
      `the service fee must be 0 to ${HUB_LIMITS.serviceFeeBps} basis points (20%), not ${serviceFeeBps}`,
    );
  }
  if (claimFee !== 0n) checkAmount(chain, "the claim fee", claimFee, chain.nativeToken);
  checkCount("the page size", pageSize, HUB_LIMITS.pageSize);
}

export async function toTerms(chain: Chain, campaign: NewCampaign): Promise<Terms> {
  const { kind = "AllOrNothing", target, hardCap = 0n, minPledge = 0n } = campaign;
  const token = await findFungibleToken(chain, campaign.token);
  const shown = (amount: bigint): string => formatAmount(amount, token);
  checkAmount(chain, "the target", target, token);
  if (minPledge !== 0n) checkAmount(chain, "the minimum pledge", minPledge, token);
  if (hardCap !== 0n) {
    checkAmount(chain, "the hard cap", hardCap, token);
    if (hardCap < target)
      throw new InputError(`the hard cap of ${shown(hardCap)} is below the target of ${shown(target)}`);
    if (hardCap < minPledge) {
      throw new InputError(
        `the minimum pledge of ${shown(minPledge)} is above the hard cap of ${shown(hardCap)}`,
      );
    }
  }
  return { kind, token: token.id, target, hardCap, minPledge, deadline: toMilliseconds(campaign.deadline) };
}

export function toTexts(campaign: NewCampaign): Texts {
  checkFields("the campaign", campaign, [
    "title",
    "token",
    "target",
    "deadline",
    "kind",
    "hardCap",
    "minPledge",
    "slug",
    "logoUrl",
    "description",
    "feesVersion",
    "milestones",
    "upfrontBps",
  ]);
  const { title, slug = "", logoUrl = "", description = "" } = campaign;
  if (title === "") throw new InputError("the title cannot be empty");
  if (slug !== "") checkSlug(slug);
  return {
    slug: toUtf8(slug),
    title: checkText("the title", title, HUB_LIMITS.titleBytes),
    ...toEditableTexts(logoUrl, description),
  };
}

export function checkSlug(slug: string): void {
  if (!/^(?=.*[a-z])(?=.{4,64}$)[a-z0-9]+(-[a-z0-9]+)*$/.test(slug)) {
    throw new InputError(
      `${quote(slug)} is not a slug: use 4 to 64 lower-case letters, digits and single dashes between them, with at least one letter`,
    );
  }
}

export function toEditableTexts(
  logoUrl: string | Uint8Array,
  description: string | Uint8Array,
): Pick<Texts, "logoUrl" | "description"> {
  return {
    logoUrl: checkText("the logo's URL", logoUrl, HUB_LIMITS.logoUrlBytes),
    description: checkText("the description", description, HUB_LIMITS.descriptionBytes),
  };
}

export async function checkDeadline(chain: Chain, deadline: bigint, createdAt?: bigint): Promise<void> {
  await checkInFuture(chain, "the deadline", deadline);
  const latest = (createdAt ?? (await chain.now())) + HUB_LIMITS.duration;
  if (deadline > latest) {
    throw new InputError(
      `the deadline ${formatTime(deadline)} is more than 365 days after the campaign's creation: the latest is ${formatTime(latest)}`,
    );
  }
}

/** Returns `undefined` for a campaign without milestones. */
export function toPlan({ kind = "AllOrNothing", milestones, upfrontBps }: NewCampaign): Plan | undefined {
  if (milestones === undefined && upfrontBps === undefined) return undefined;
  if (!milestones?.length)
    throw new InputError("a campaign with an upfront share or milestones needs at least one milestone");
  if (kind !== "AllOrNothing") throw new InputError("milestones need an all-or-nothing campaign");
  checkCount("the number of milestones", BigInt(milestones.length), HUB_LIMITS.milestones);
  const upfront = upfrontBps ?? 0n;
  if (upfront < 0n || upfront > HUB_LIMITS.upfrontBps)
    throw new InputError(`the upfront share must be 0% to 50%, not ${formatBasisPoints(upfront)}`);
  const checked = milestones.map((milestone, index) => {
    const name = `milestone ${index + 1}`;
    checkFields(name, milestone, ["title", "shareBps", "timeAllowed"]);
    const { title, shareBps, timeAllowed } = milestone;
    checkNumber(`the share of ${name}`, shareBps);
    if (shareBps <= 0n) throw new InputError(`the share of ${name} must be more than 0%`);
    checkDuration(`the time for ${name}`, timeAllowed, DAY, HUB_LIMITS.duration);
    return {
      title: checkRequiredText(`the title of ${name}`, title, HUB_LIMITS.titleBytes),
      shareBps,
      timeAllowed,
    };
  });
  const total = checked.reduce((sum, { shareBps }) => sum + shareBps, upfront);
  if (total !== BASIS_POINTS)
    throw new InputError(
      `the upfront share and the milestones' shares add up to ${formatBasisPoints(total)}, not 100%`,
    );
  return { upfrontBps: upfront, milestones: checked };
}
