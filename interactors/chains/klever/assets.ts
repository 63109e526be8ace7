import * as z from "zod";
import { ADDRESS_BYTES, addressFromBytes } from "../../values/address.ts";
import { fromUtf8 } from "../../values/bytes.ts";
import {
  issuerPowers,
  normalizeTokenId,
  type Payment,
  type TokenId,
  type TokenInfo,
  tryTokenId,
} from "../../values/token.ts";
import { base64Field, listField } from "../fields.ts";
import type { Api } from "./api.ts";
import { whole, wholeOrZero } from "./fields.ts";
import type { Value } from "./wire.ts";

export interface Royalties {
  /** In KLV, for each payment. */
  readonly fixed: bigint;
  /** Each takes its rate, in hundredths of a percent, of the next `width` of a payment. The last has no end. */
  readonly tiers: readonly { readonly width: bigint; readonly rate: bigint }[];
}

export interface Asset {
  readonly info: TokenInfo;
  readonly royalties: Royalties;
}

export const NO_ROYALTIES: Royalties = { fixed: 0n, tiers: [] };

const HUNDRED_PERCENT = 10_000n;
const FUNGIBLE = 0n;

const flag = z.boolean().default(false);
const assetSchema = z.object({
  ID: base64Field,
  AssetType: wholeOrZero,
  Name: base64Field,
  OwnerAddress: base64Field,
  Precision: whole.max(18n).default(0n),
  Royalties: z
    .object({
      TransferFixed: wholeOrZero,
      TransferPercentage: listField(z.object({ Amount: wholeOrZero, Percentage: wholeOrZero })),
    })
    .default({ TransferFixed: 0n, TransferPercentage: [] }),
  // `CanFreeze` is no power of the issuer's: it lets holders stake.
  Properties: z.object({ CanPause: flag, CanWipe: flag, LimitTransfer: flag }).prefault({}),
  Attributes: z.object({ IsPaused: flag }).prefault({}),
});

export async function fetchAsset(node: Api, id: TokenId): Promise<Asset | undefined> {
  if (tryTokenId(id, "klever") !== id) return undefined;
  const answer = await node.read(`/asset/${id}`);
  if (answer.error.endsWith("asset was not found")) return undefined;
  const { asset } = answer.data(z.object({ asset: assetSchema }));
  // Some versions of the node answer with an empty record.
  if (fromUtf8(asset.ID) !== id) return undefined;
  const { CanPause: pause, CanWipe: wipe, LimitTransfer: restrict } = asset.Properties;
  const tiers = asset.Royalties.TransferPercentage.map((tier) => ({
    width: tier.Amount,
    rate: tier.Percentage,
  }));
  return {
    info: {
      id,
      name: fromUtf8(asset.Name),
      decimals: Number(asset.Precision),
      fungible: asset.AssetType === FUNGIBLE,
      issuerPowers: issuerPowers({ pause, wipe, restrict }),
      paused: asset.Attributes.IsPaused,
      issuer:
        asset.OwnerAddress.length === ADDRESS_BYTES
          ? addressFromBytes(asset.OwnerAddress, "klever")
          : undefined,
    },
    royalties: id === "KFI" ? NO_ROYALTIES : { fixed: asset.Royalties.TransferFixed, tiers },
  };
}

export function assetName(token: TokenId, nonce = 0n): string {
  const id = normalizeTokenId(token, "klever");
  return nonce > 0n ? `${id}/${nonce}` : id;
}

/** A payment with its royalties. The node wants them to the unit, and rounds down within each tier. */
export function declare({ token, nonce, amount }: Payment, { fixed, tiers }: Royalties): Value {
  let assetRoyalty = 0n;
  let rest = amount;
  for (const { width, rate } of tiers) {
    const beyond = rest > width ? rest - width : 0n;
    assetRoyalty += ((rest - beyond) * rate) / HUNDRED_PERCENT;
    rest = beyond;
  }
  assetRoyalty += (rest * (tiers.at(-1)?.rate ?? 0n)) / HUNDRED_PERCENT;
  return { asset: assetName(token, nonce), amount, assetRoyalty, klvRoyalty: fixed };
}
