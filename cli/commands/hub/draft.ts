// Reads a new campaign from flags and from a file.

import { type Chain, findFungibleToken } from "../../../interactors/chains.ts";
import {
  type CampaignKind,
  KIND_LABELS,
  type Milestone,
  type NewCampaign,
  toPlan,
} from "../../../interactors/contracts.ts";
import {
  isRecord,
  labelled,
  parseAmount,
  parseDuration,
  parsePercentage,
  parseTime,
  type TokenInfo,
} from "../../../interactors/values.ts";
import { parseChoice } from "../../input/choices.ts";
import { Draft, type DraftFlags, readAt, readDraftFile } from "../../input/draft.ts";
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

export async function readDraft({ chain, host }: Session, flags: CampaignFlags): Promise<Drafted> {
  const entry = flags.file === undefined ? {} : readDraftFile(host, flags.file);
  return await readAt(flags.file, async () => {
    const { draft, token } = await readCampaign(chain, new Draft<Field>(FORM, flags, entry));
    const listed = isRecord(entry) ? entry.milestones : undefined;
    const planned = { ...draft, milestones: Array.isArray(listed) ? listed.map(readMilestone) : undefined };
    // The plan is checked here too, so that the error names the file.
    toPlan(planned);
    return { draft: planned, token };
  });
}

function readMilestone(entry: unknown, index: number): Milestone {
  return labelled(`milestone ${index + 1}:`, () => {
    const given = new Draft(MILESTONE_FORM, {}, entry);
    return {
      title: given.text("title"),
      shareBps: given.parsed("share", parsePercentage),
      timeAllowed: given.parsed("within", parseDuration),
    };
  });
}

async function readCampaign(chain: Chain, given: Draft<Field>): Promise<Drafted> {
  const [token, now] = await Promise.all([findFungibleToken(chain, given.text("token")), chain.now()]);
  const amount = (field: Field): bigint =>
    given.parsedIfGiven(field, (written) => parseAmount(written, token)) ?? 0n;
  const draft = {
    title: given.text("title"),
    token: token.id,
    target: amount("target"),
    deadline: given.parsed("deadline", (written) => parseTime(written, now)),
    kind: given.parsedIfGiven("kind", (written) => parseChoice<CampaignKind>(written, KIND_LABELS)),
    hardCap: amount("hardCap"),
    minPledge: amount("minPledge"),
    slug: given.text("slug"),
    logoUrl: given.text("logoUrl"),
    description: given.text("description"),
    upfrontBps: given.parsedIfGiven("upfront", parsePercentage),
  };
  return { draft, token };
}
