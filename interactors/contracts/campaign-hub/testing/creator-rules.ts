// What the model says of the platform's calls, and of those that start and manage a campaign.

import { type Address, addressToBytes } from "../../../values/address.ts";
import { fromUtf8, toUtf8 } from "../../../values/bytes.ts";
import { DAY } from "../../../values/duration.ts";
import type { TokenId } from "../../../values/token.ts";
import type { Settings, Terms, Texts } from "../../generated/campaign-hub.ts";
import type { Prediction } from "../../testing/actions.ts";
import { type Campaign, type Model, raisedBy, statusOf } from "./model.ts";

type Rules = Prediction["broken"];
type Presentation = Pick<Texts, "logoUrl" | "description">;

export const YEAR: bigint = 365n * DAY;

export function setSettings(model: Model, caller: Address, next: Omit<Settings, "feesVersion">): Prediction {
  const { feesVersion, serviceFeeBps, claimFee } = model.settings;
  return {
    broken: {
      owner: caller !== model.owner,
      "service fee": next.serviceFeeBps > 2000n,
      "page size": next.pageSize < 1n || next.pageSize > 100n,
      "63 bits": isTooLarge(model, next.claimFee),
      "receiver cannot be":
        next.feeReceiver === model.address || addressToBytes(next.feeReceiver).every((byte) => byte === 0),
    },
    apply() {
      const sameFees = next.serviceFeeBps === serviceFeeBps && next.claimFee === claimFee;
      model.settings = { ...next, feesVersion: sameFees ? feesVersion : feesVersion + 1n };
      return {
        events: [{ event: "settingsChanged", settings: model.settings }],
        reached: [sameFees && "settings with the same fees"],
      };
    },
  };
}

export function setView(model: Model, caller: Address, view: Address): Prediction {
  return {
    broken: { owner: caller !== model.owner, "not a readable view": view !== model.view },
    apply: () => ({ events: [{ event: "viewSet", view }] }),
  };
}

export function payFees(model: Model, caller: Address, token: TokenId): Prediction {
  const receiver = model.settings.feeReceiver;
  const payment = { token, amount: model.fees.get(token) ?? 0n };
  return {
    broken: {
      "only the owner or the fee receiver": caller !== model.owner && caller !== receiver,
      "no fees": payment.amount === 0n,
      frozen: model.bank.blocks(receiver, payment),
    },
    apply() {
      model.fees.set(token, 0n);
      model.bank.move(model.address, receiver, payment);
      return { events: [{ event: "feesPaid", receiver, ...payment }] };
    },
  };
}

export function create(
  model: Model,
  creator: Address,
  version: bigint,
  terms: Terms,
  texts: Texts,
): Prediction {
  const { target, hardCap, minPledge } = terms;
  const { feesVersion, serviceFeeBps, claimFee } = model.settings;
  const id = BigInt(model.campaigns.length + 1);
  const isTaken = (slug: string): boolean => model.campaigns.some((c) => fromUtf8(c.texts.slug) === slug);
  const given = fromUtf8(texts.slug);
  const made = (
    fromUtf8(texts.title)
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? []
  ).join("-");
  const slug = given || (isTaken(made) ? `${made}-${id}` : made);
  return {
    broken: {
      "fees have changed": version !== feesVersion,
      "title must be": texts.title.length < 1 || texts.title.length > 100,
      "title gives no slug": given === "" && !isSlug(made),
      "slug must be": given !== "" && !isSlug(given),
      "slug is taken": isTaken(slug),
      "Invalid token": terms.token !== model.native && !terms.token.includes("-"),
      "target must be": target === 0n,
      "hard cap must be": hardCap > 0n && hardCap < target,
      "minimum pledge must be": hardCap > 0n && minPledge > hardCap,
      "63 bits": [target, hardCap, minPledge].some((amount) => isTooLarge(model, amount)),
      ...presentationRules(texts),
      ...deadlineRules(model, terms.deadline, model.now),
    },
    apply() {
      const fixed = { id, creator, createdAt: model.now, serviceFeeBps, claimFee };
      const money = { pledges: new Map(), claimed: 0n, serviceFeePaid: 0n };
      const history = { submissions: [], updates: [], refunds: new Map() };
      model.campaigns.push({
        ...terms,
        ...fixed,
        ...money,
        history,
        texts: { ...texts, slug: toUtf8(slug) },
      });
      return {
        result: id,
        events: [{ event: "created", id, creator, slug: toUtf8(slug) }],
        reached: [given === "" && slug !== made && "slug numbered"],
      };
    },
  };
}

export function edit(model: Model, caller: Address, campaign: Campaign, next: Presentation): Prediction {
  return {
    broken: { ...managingRules(model, caller, campaign), ...presentationRules(next) },
    apply() {
      if (String(next.description) !== String(campaign.texts.description))
        campaign.history.descriptionChangedAt = model.now;
      campaign.texts = { ...campaign.texts, ...next };
      return { events: [{ event: "edited", id: campaign.id }] };
    },
  };
}

export function moveDeadline(
  model: Model,
  caller: Address,
  campaign: Campaign,
  deadline: bigint,
): Prediction {
  return {
    broken: {
      ...managingRules(model, caller, campaign),
      ...deadlineRules(model, deadline, campaign.createdAt),
    },
    apply() {
      if (deadline !== campaign.deadline) campaign.history.deadlineMovedAt = model.now;
      campaign.deadline = deadline;
      return { events: [{ event: "deadlineMoved", id: campaign.id, deadline }] };
    },
  };
}

export function close(model: Model, caller: Address, campaign: Campaign): Prediction {
  return {
    broken: {
      ...managingRules(model, caller, campaign),
      "target is met": raisedBy(campaign) < campaign.target,
    },
    apply() {
      campaign.ending = "Successful";
      campaign.history.closedAt = model.now;
      return { events: [{ event: "closed", id: campaign.id }] };
    },
  };
}

export function cancel(model: Model, caller: Address, campaign: Campaign): Prediction {
  return {
    broken: { ...managingRules(model, caller, campaign), "after a claim": campaign.claimed > 0n },
    apply() {
      campaign.ending = "Cancelled";
      return { events: [{ event: "cancelled", id: campaign.id }] };
    },
  };
}

function managingRules(model: Model, caller: Address, campaign: Campaign): Rules {
  return { creator: caller !== campaign.creator, "has ended": statusOf(model, campaign) !== "Live" };
}

function presentationRules({ logoUrl, description }: Presentation): Rules {
  return { "logo URL": logoUrl.length > 256, description: description.length > 2000 };
}

function deadlineRules({ now }: Model, deadline: bigint, createdAt: bigint): Rules {
  return { "in the future": deadline <= now, "365 days": deadline > createdAt + YEAR };
}

function isSlug(text: string): boolean {
  const wellFormed = text.split("-").every((word) => /^[a-z0-9]+$/.test(word));
  return wellFormed && text.length >= 4 && text.length <= 64 && /[a-z]/.test(text);
}

function isTooLarge({ mostAmount }: Model, amount: bigint): boolean {
  return mostAmount !== undefined && amount > mostAmount;
}
