// Reads a campaign's fields, so that each fault is shown beside the field that has it.

import type { Chain } from "../../../../interactors/chains.ts";
import {
  checkAmount,
  checkSlug,
  checkText,
  HUB_LIMITS,
  type NewCampaign,
} from "../../../../interactors/contracts.ts";
import type { TokenInfo } from "../../../../interactors/values.ts";
import { type Entries, FieldError } from "../../actions/entries.ts";
import { httpsUrl, timeText } from "../../ui/values.tsx";

export type Draft = Required<Omit<NewCampaign, "feesVersion" | "deadline" | "milestones" | "upfrontBps">> & {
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
  return { draft: { ...texts, kind, token: token.id, target, deadline, hardCap, minPledge }, token };
}

export function readDescription(entries: Entries): string {
  if (entries.has("description"))
    entries.read("description", (text) => checkText("the description", text, HUB_LIMITS.descriptionBytes));
  return entries.text("description");
}

export function readLogoUrl(entries: Entries): string {
  if (!entries.has("logoUrl")) return "";
  entries.read("logoUrl", (text) => checkText("the address", text, HUB_LIMITS.logoUrlBytes));
  if (!httpsUrl(entries.text("logoUrl")))
    throw new FieldError("logoUrl", "give an address that starts with https:// and holds no password");
  return entries.text("logoUrl");
}

export function readDeadline(entries: Entries, now: bigint, createdAt = now): bigint {
  const deadline = entries.time("deadline");
  const latest = createdAt + HUB_LIMITS.duration;
  if (deadline <= now) throw new FieldError("deadline", `it must be after ${timeText(now)}`);
  if (deadline > latest) throw new FieldError("deadline", `the latest that it can be is ${timeText(latest)}`);
  return deadline;
}
