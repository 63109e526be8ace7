import type { Campaign } from "../../../interactors/contracts/campaign-hub/campaign.ts";
import { CampaignHub } from "../../../interactors/contracts/campaign-hub/hub.ts";
import type { TokenInfo } from "../../../interactors/values/token.ts";
import type { ContractFlag } from "../../input/options.ts";
import type { Session } from "../../session/index.ts";
import { namedToken, type Opened, openContract } from "../../session/open-contract.ts";

export const KIND = "campaign-hub";
export const GROUP = "hub";

export interface OpenedCampaign extends Opened<CampaignHub> {
  readonly campaign: Campaign;
  readonly token: TokenInfo;
}

export function openHub(session: Session, flags: ContractFlag): Promise<Opened<CampaignHub>> {
  return openContract(session, KIND, CampaignHub, flags);
}

export async function openCampaign(
  session: Session,
  name: string,
  flags: ContractFlag,
): Promise<OpenedCampaign> {
  const hub = await openHub(session, flags);
  const campaign = await hub.contract.campaign(name);
  return { ...hub, campaign, token: await namedToken(session.chain, campaign.token) };
}
