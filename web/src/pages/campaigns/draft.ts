// Reads a campaign's fields, so that each fault is shown beside the field that has it.

import type { Chain } from "../../../../interactors/chains.ts";
import {
  checkAmount,
  checkSlug,
  checkText,
  HUB_LIMITS,
  type NewCampaign,
} from "../../../../interactors/contracts.ts";
import { BASIS_POINTS, formatBasisPoints, type TokenInfo } from "../../../../interactors/values.ts";
import { type Entries, FieldError } from "../../actions/entries.ts";
import { linkOf } from "../../ui/sources.ts";
import { timeText } from "../../ui/values.tsx";

export type Draft = Required<Omit<NewCampaign, "feesVersion" | "deadline" | "milestones" | "upfrontBps">> &
  Pick<NewCampaign, "milestones" | "upfrontBps"> & {
    readonly deadline: bigint;
  };

export async function readDraft(entries: Entries, chain: Chain): Promise<{ draft: Draft; token: TokenInfo }> {
  entries.read("title", (text) => checkText("the title", text, HUB_LIMITS.titleBytes));
  const [description, logoUrl] = [readDescription(entries), readLogoUrl(entries)];
  if (entries.has("slug")) entries.read("slug", checkSlug);
  const token = await entries.token("token");
  const amountIn = (name: string): bigint => {
    const amount = entries.amount(name, token);
    entries.read(name, () => checkAmount(chain, "the amount", amount, token));
    return amount;
  };
  const target = amountIn("target");
  const deadline = readDeadline(entries, await chain.now());
  const [hardCap = 0n, minPledge = 0n] = ["hardCap", "minPledge"].map((name) =>
    entries.has(name) ? amountIn(name) : 0n,
  );
  if (hardCap > 0n && hardCap < target) throw new FieldError("hardCap", "the cap cannot be below the target");
  if (hardCap > 0n && hardCap < minPledge) throw new FieldError("minPledge", "it cannot be above the cap");
  const kind = entries.text("kind") === "KeepWhatYouRaise" ? "KeepWhatYouRaise" : "AllOrNothing";
  const texts = { title: entries.text("title"), slug: entries.text("slug"), description, logoUrl };
  return {
    draft: { ...texts, kind, token: token.id, target, deadline, hardCap, minPledge, ...readPlan(entries) },
    token,
  };
}

function readPlan(entries: Entries): Pick<NewCampaign, "milestones" | "upfrontBps"> {
  const length = Number(entries.text("milestones"));
  if (length === 0) return {};
  const upfrontBps = entries.has("upfront") ? entries.percentage("upfront") : 0n;
  if (upfrontBps > HUB_LIMITS.upfrontBps)
    throw new FieldError("upfront", `it can be at most ${formatBasisPoints(HUB_LIMITS.upfrontBps)}`);
  const milestones = Array.from({ length }, (_, index) => ({
    title: entries.limited(`title${index}`, "the title", HUB_LIMITS.titleBytes),
    shareBps: entries.percentage(`share${index}`),
    timeAllowed: entries.duration(`within${index}`),
  }));
  const total = milestones.reduce((sum, { shareBps }) => sum + shareBps, upfrontBps);
  if (total !== BASIS_POINTS)
    throw new FieldError(
      `share${length - 1}`,
      `the shares must add up to 100%, not to ${formatBasisPoints(total)}`,
    );
  return { milestones, upfrontBps };
}

export function readDescription(entries: Entries): string {
  if (entries.has("description"))
    entries.read("description", (text) => checkText("the description", text, HUB_LIMITS.descriptionBytes));
  return entries.text("description");
}

export function readLogoUrl(entries: Entries): string {
  if (!entries.has("logoUrl")) return "";
  entries.read("logoUrl", (text) => checkText("the address", text, HUB_LIMITS.logoUrlBytes));
  if (!linkOf(entries.text("logoUrl"), {}))
    throw new FieldError(
      "logoUrl",
      "give an address that starts with https:// or ipfs:// and holds no password",
    );
  return entries.text("logoUrl");
}

export function readDeadline(entries: Entries, now: bigint, createdAt = now): bigint {
  const deadline = entries.time("deadline");
  const latest = createdAt + HUB_LIMITS.duration;
  if (deadline <= now) throw new FieldError("deadline", `it must be after ${timeText(now)}`);
  if (deadline > latest) throw new FieldError("deadline", `the latest that it can be is ${timeText(latest)}`);
  return deadline;
}
