import * as z from "zod";
import { ADDRESS_BYTES, type Address, addressFromBytes } from "../../values/address.ts";
import { fromUtf8, toUtf8 } from "../../values/bytes.ts";
import { issuerPowers, type Payment, type TokenId, type TokenInfo, tryTokenId } from "../../values/token.ts";
import { RefusedError } from "../errors.ts";
import { listField } from "../fields.ts";
import { hexField, wholeField } from "./fields.ts";
import { type Gateway, readReply } from "./gateway.ts";
import { accountPath, runQuery } from "./state.ts";
import { TOKEN_SYSTEM } from "./token-system.ts";

/** Whether `id` could name an issued token, and so is safe in a path. */
export function isIssuable(id: TokenId): boolean {
  return id !== "EGLD" && tryTokenId(id, "multiversx") === id;
}

const holdingSchema = z.object({ tokenData: z.object({ balance: wholeField, properties: hexField }) });

export async function readHolding(
  gateway: Gateway,
  address: Address,
  token: TokenId,
  nonce: bigint,
): Promise<{ balance: bigint; frozen: boolean }> {
  const account = accountPath(address);
  if (!isIssuable(token)) return { balance: 0n, frozen: false };
  const path = nonce === 0n ? `${account}/esdt/${token}` : `${account}/nft/${token}/nonce/${nonce}`;
  const { balance, properties } = (await gateway.askThrough(holdingSchema, path)).tokenData;
  return { balance, frozen: ((properties[0] ?? 0) & 1) === 1 };
}

const holdingsSchema = z.object({ esdts: z.record(z.string(), z.object({ balance: wholeField })) });

/** In one request, for all that the account holds. */
export async function readBalances(
  gateway: Gateway,
  address: Address,
  token: TokenId,
  nonces: readonly bigint[],
): Promise<bigint[]> {
  const { esdts } = await gateway.askThrough(holdingsSchema, `${accountPath(address)}/esdt`);
  return nonces.map((nonce) => esdts[holdingName(token, nonce)]?.balance ?? 0n);
}

export async function readHoldings(gateway: Gateway, address: Address): Promise<Payment[]> {
  const { esdts } = await gateway.askThrough(holdingsSchema, `${accountPath(address)}/esdt`);
  return Object.entries(esdts).flatMap(([name, { balance: amount }]) => {
    const [, token, nonce = "0"] = /^(\w+-[0-9a-f]{6})(?:-([0-9a-f]+))?$/.exec(name) ?? [];
    return token !== undefined && amount > 0n ? [{ token, nonce: BigInt(`0x${nonce}`), amount }] : [];
  });
}

/** A nonce follows the token in whole bytes of hex. */
export function holdingName(token: TokenId, nonce: bigint): string {
  const digits = nonce.toString(16);
  return nonce === 0n ? token : `${token}-${digits.length % 2 === 0 ? "" : "0"}${digits}`;
}

const flag = z.enum(["true", "false"]).transform((text) => text === "true");

const propertiesSchema = z.object({
  NumDecimals: z
    .string()
    .regex(/^\d\d?$/)
    .transform(Number),
  IsPaused: flag,
  CanUpgrade: flag,
  CanFreeze: flag,
  CanPause: flag,
  CanWipe: flag,
  CanAddSpecialRoles: flag,
});

/** Name, type, owner, minted and burnt come first, and are not of the form `Name-value`. */
const UNNAMED_PROPERTIES = 5;

/** Nothing is kept between calls, as the issuer can pause a token or change its powers at any time. */
export async function readToken(gateway: Gateway, id: TokenId): Promise<TokenInfo | undefined> {
  if (!isIssuable(id)) return undefined;
  let results: Uint8Array[];
  try {
    results = await runQuery(gateway, TOKEN_SYSTEM, "getTokenProperties", [toUtf8(id)]);
  } catch (error) {
    if (error instanceof RefusedError && error.reason.includes("no ticker with given name")) return undefined;
    throw error;
  }
  const parts = results.map(fromUtf8);
  const named = Object.fromEntries(parts.slice(UNNAMED_PROPERTIES).map((part) => part.split("-")));
  const properties = readReply(gateway.name, propertiesSchema, named);
  // The issuer of an upgradeable token can give itself any power.
  const { CanUpgrade: any, CanFreeze, CanPause, CanWipe, CanAddSpecialRoles } = properties;
  const restrict = any || CanAddSpecialRoles || (await hasTransferRoles(gateway, id));
  const issuer = results[2];
  return {
    id,
    name: parts[0] ?? "",
    decimals: properties.NumDecimals,
    fungible: parts[1] === "FungibleESDT",
    issuerPowers: issuerPowers({
      freeze: any || CanFreeze,
      pause: any || CanPause,
      wipe: any || CanWipe,
      restrict,
    }),
    paused: properties.IsPaused,
    issuer: issuer?.length === ADDRESS_BYTES ? addressFromBytes(issuer, "multiversx") : undefined,
  };
}

/** Once any account has the transfer role, every transfer needs it on one side. */
async function hasTransferRoles(gateway: Gateway, id: TokenId): Promise<boolean> {
  const holders = await runQuery(gateway, TOKEN_SYSTEM, "getSpecialRoles", [toUtf8(id)]);
  return holders.some((roles) => fromUtf8(roles).includes("ESDTTransferRole"));
}

const issuedSchema = z.object({ tokens: listField(z.string()) });

/** Every token of the network, which on a public one is a long list. */
export async function readIssued(gateway: Gateway): Promise<TokenId[]> {
  return (await gateway.askThrough(issuedSchema, "/network/esdts")).tokens;
}
