import type { Pool } from "../../../interactors/contracts/rewards/pool.ts";
import { Rewards } from "../../../interactors/contracts/rewards/rewards.ts";
import { ShareSale } from "../../../interactors/contracts/share-sale/share-sale.ts";
import type { TokenInfo } from "../../../interactors/values/token.ts";
import { type AssetInput, parseAsset } from "../../input/asset.ts";
import { warningLines } from "../../output/warnings.ts";
import type { Session } from "../../session/index.ts";
import { contractOpener, namedToken, type Opened } from "../../session/open-contract.ts";

export const KIND = "rewards";
export const GROUP = "rewards";

export interface OpenedPool extends Opened<Rewards> {
  readonly pool: Pool;
  /** Of the revenue. */
  readonly token: TokenInfo;
}

export const openRewards = contractOpener(KIND, Rewards);

export async function openPool(session: Session, input: AssetInput): Promise<OpenedPool> {
  const asset = parseAsset(input.asset);
  const opened = await openRewards(session, input);
  const pool = await opened.contract.pool(asset);
  return { ...opened, pool, token: await namedToken(session.chain, pool.token) };
}

export async function shareSaleOf(rewards: Rewards): Promise<ShareSale> {
  return await ShareSale.at(rewards.chain, await rewards.shareSale());
}

/** What someone should know before trusting a pool on these terms with shares or revenue. */
export async function poolWarnings(
  rewards: Rewards,
  token: TokenInfo,
  releasePeriod: bigint,
): Promise<string[]> {
  const [trust, saleTrust] = await Promise.all([
    rewards.trust(),
    shareSaleOf(rewards).then((shareSale) => shareSale.trust()),
  ]);
  return warningLines({ trust, token, shareSale: saleTrust, releasePeriod });
}
