// Reads a new campaign from flags and from a file.

import { findFungibleToken } from "../../../interactors/chains.ts";
import {
  type CampaignKind,
  KIND_LABELS,
  type Milestone,
  type NewCampaign,
  toPlan,
} from "../../../interactors/contracts.ts";
import { isRecord, labelled, parsePercentage, type TokenInfo } from "../../../interactors/values.ts";
import { parseChoice } from "../../input/choices.ts";
import { Draft, type DraftFlags, readAt, readDraftFile } from "../../input/draft.ts";
import { readAmount, readDuration, readTime } from "../../input/values.ts";
import type { Session } from "../../session/index.ts";

const FORM = {
  subject: "a campaign",
  required: ["title", "token", "target", "deadline"],
  optional: ["kind", "hardCap", "minPledge", "slug", "logoUrl", "description", "upfront"],
  lists: ["milestones"],
} as const;

const MILESTONE_FORM = {
  subject: "a milestone",
  required: ["title", "share", "within"],
  optional: [],
  fileOnly: true,
} as const;

type Field = (typeof FORM)["required" | "optional"][number];

export type CampaignFlags = DraftFlags<Field>;

interface Drafted {
  readonly draft: NewCampaign;
  readonly token: TokenInfo;
}

export async function readDraft(session: Session, flags: CampaignFlags): Promise<Drafted> {
  const entry = flags.file === undefined ? {} : readDraftFile(session.host, flags.file);
  return await readAt(flags.file, async () => {
    const { draft, token } = await readCampaign(session, new Draft<Field>(FORM, flags, entry));
    const listed = isRecord(entry) ? entry.milestones : undefined;
    const planned = {
      ...draft,
      milestones: Array.isArray(listed) ? await readMilestones(session, listed) : undefined,
    };
    // The plan is checked here too, so that the error names the file.
    toPlan(planned);
    return { draft: planned, token };
  });
}

async function readMilestones(session: Session, entries: readonly unknown[]): Promise<Milestone[]> {
  const milestones: Milestone[] = [];
  for (const [index, entry] of entries.entries()) {
    await labelled(`milestone ${index + 1}:`, async () => {
      const given = new Draft(MILESTONE_FORM, {}, entry);
      milestones.push({
        title: given.text("title"),
        shareBps: given.parsed("share", parsePercentage),
        timeAllowed: await given.parsed("within", (written) => readDuration(session, written)),
      });
    });
  }
  return milestones;
}

async function readCampaign(session: Session, given: Draft<Field>): Promise<Drafted> {
  const { chain } = session;
  const [token, now] = await Promise.all([findFungibleToken(chain, given.text("token")), chain.now()]);
  const amount = async (field: Field): Promise<bigint> =>
    (await given.parsedIfGiven(field, (written) => readAmount(session, written, token))) ?? 0n;
  const draft = {
    title: given.text("title"),
    token: token.id,
    target: await amount("target"),
    deadline: await given.parsed("deadline", (written) => readTime(session, written, now)),
    kind: given.parsedIfGiven("kind", (written) => parseChoice<CampaignKind>(written, KIND_LABELS)),
    hardCap: await amount("hardCap"),
    minPledge: await amount("minPledge"),
    slug: given.text("slug"),
    logoUrl: given.text("logoUrl"),
    description: given.text("description"),
    upfrontBps: given.parsedIfGiven("upfront", parsePercentage),
  };
  return { draft, token };
}
