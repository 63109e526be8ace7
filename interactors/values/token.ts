import type { Address } from "./address.ts";
import type { ChainKind } from "./chain-kind.ts";

/** A token's full identifier, such as `USDC-350c4e`. The native token is `EGLD` or `KLV`. */
export type TokenId = string;

/** What is needed to read and write amounts of a token. */
export interface Denomination {
  readonly id: TokenId;
  readonly decimals: number;
}

/** What a chain knows of a token. */
export interface TokenInfo extends Denomination {
  readonly name: string;
  readonly fungible: boolean;
  /** What the token's issuer can do to any holder, a contract included. */
  readonly issuerPowers: readonly IssuerPower[];
  readonly paused: boolean;
  /** The account that holds those powers. The native token has none. */
  readonly issuer?: Address;
}

/** Something that a token's issuer can do to its holders. To `restrict` is to allow transfers only for chosen accounts. */
export type IssuerPower = "freeze" | "pause" | "wipe" | "restrict";

/** The powers that are set, in the order in which they are shown. */
export function issuerPowers(has: Partial<Record<IssuerPower, boolean>>): IssuerPower[] {
  return (["freeze", "pause", "wipe", "restrict"] as const).filter((power) => has[power]);
}

/** An amount in a token's smallest unit. `nonce` is zero, or left out, for a fungible token. */
export interface Payment {
  readonly token: TokenId;
  readonly nonce?: bigint;
  readonly amount: bigint;
}

export const NATIVE_TOKENS: Record<ChainKind, TokenInfo> = {
  multiversx: { id: "EGLD", name: "eGold", decimals: 18, fungible: true, issuerPowers: [], paused: false },
  klever: { id: "KLV", name: "Klever", decimals: 6, fungible: true, issuerPowers: [], paused: false },
};

const NATIVE_SPELLINGS: Record<ChainKind, readonly string[]> = {
  multiversx: ["EGLD", "EGLD-000000"],
  klever: ["KLV", ""],
};

const ID_FORMS: Record<ChainKind, RegExp> = {
  multiversx: /^(EGLD|[A-Z0-9]{3,10}-[0-9a-f]{6})$/,
  klever: /^(KLV|KFI|[A-Z0-9]{3,10}-[A-Z0-9]{4})$/,
};

/** Folds every spelling of the native token into `EGLD` or `KLV`, and leaves other identifiers alone. */
export function normalizeTokenId(id: string, chain: ChainKind): TokenId {
  return NATIVE_SPELLINGS[chain].includes(id) ? NATIVE_TOKENS[chain].id : id;
}

/** The identifier that `text` spells in any letter case, if it has the form of one on this chain. */
export function tryTokenId(text: string, chain: ChainKind): TokenId | undefined {
  const upper = text.trim().toUpperCase();
  const cased = chain === "multiversx" ? upper.replace(/-.*/, (suffix) => suffix.toLowerCase()) : upper;
  return ID_FORMS[chain].test(cased) ? normalizeTokenId(cased, chain) : undefined;
}

export function tickerOf(id: TokenId): string {
  return id.replace(/-.*/, "");
}
