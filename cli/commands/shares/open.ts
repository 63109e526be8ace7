import { RefusedError } from "../../../interactors/chains/errors.ts";
import type { Sale, SaleStatus } from "../../../interactors/contracts/share-sale/sale.ts";
import { ShareSale } from "../../../interactors/contracts/share-sale/share-sale.ts";
import type { TokenInfo } from "../../../interactors/values/token.ts";
import { type AssetInput, parseAsset } from "../../input/asset.ts";
import type { Session } from "../../session/index.ts";
import { contractOpener, namedToken, type Opened } from "../../session/open-contract.ts";
import { stateOf } from "./wording.ts";

export const KIND = "share-sale";
export const GROUP = "shares";

export interface OpenedSale extends Opened<ShareSale> {
  readonly sale: Sale;
  /** What its shares are paid in. */
  readonly token: TokenInfo;
}

export const openShareSale = contractOpener(KIND, ShareSale);

export async function openSale(session: Session, input: AssetInput): Promise<OpenedSale> {
  const asset = parseAsset(input.asset);
  const opened = await openShareSale(session, input);
  const sale = await opened.contract.sale(asset);
  return { ...opened, sale, token: await namedToken(session.chain, sale.token) };
}

export function requireStatus(action: string, sale: Sale, ...allowed: readonly SaleStatus[]): void {
  if (!allowed.includes(sale.status)) throw new RefusedError(action, `asset ${sale.asset} ${stateOf(sale)}`);
}
