// Reads a new campaign from flags and from a file.

import { type Chain, findFungibleToken } from "../../../interactors/chains.ts";
import { type CampaignKind, KIND_LABELS, type NewCampaign } from "../../../interactors/contracts.ts";
import { parseAmount, parseTime, type TokenInfo } from "../../../interactors/values.ts";
import { parseChoice } from "../../input/choices.ts";
import { Draft, type DraftFlags, readAt, readDraftFile } from "../../input/draft.ts";
import type { Session } from "../../session/index.ts";

const FORM = {
  subject: "a campaign",
  required: ["title", "token", "target", "deadline"],
  optional: ["kind", "hardCap", "minPledge", "slug", "logoUrl", "description"],
} as const;

type Field = (typeof FORM)["required" | "optional"][number];

export type CampaignFlags = DraftFlags<Field>;

interface Drafted {
  readonly draft: NewCampaign;
  readonly token: TokenInfo;
}

export async function readDraft({ chain, host }: Session, flags: CampaignFlags): Promise<Drafted> {
  const entry = flags.file === undefined ? {} : readDraftFile(host, flags.file);
  return await readAt(flags.file, () => readCampaign(chain, new Draft<Field>(FORM, flags, entry)));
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
  };
  return { draft, token };
}
