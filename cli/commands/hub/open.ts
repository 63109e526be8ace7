import type { Campaign } from "../../../interactors/contracts/campaign-hub/campaign.ts";
import { CampaignHub } from "../../../interactors/contracts/campaign-hub/hub.ts";
import type { TokenInfo } from "../../../interactors/values/token.ts";
import type { ContractFlag } from "../../input/options.ts";
import type { Session } from "../../session/index.ts";
import { contractOpener, namedToken, type Opened } from "../../session/open-contract.ts";

export const CAMPAIGN_ARGUMENT = ["<campaign>", "its slug or its number"] as const;

export const KIND = "campaign-hub";
export const GROUP = "hub";

export type CampaignInput = ContractFlag & { readonly campaign: string };

export interface OpenedCampaign extends Opened<CampaignHub> {
  readonly campaign: Campaign;
  readonly token: TokenInfo;
}

export const openHub = contractOpener(KIND, CampaignHub);

export async function openCampaign(session: Session, input: CampaignInput): Promise<OpenedCampaign> {
  const hub = await openHub(session, input);
  const campaign = await hub.contract.campaign(input.campaign);
  return { ...hub, campaign, token: await namedToken(session.chain, campaign.token) };
}
