import { InputError } from "../values/errors.ts";
import { type TokenInfo, tryTokenId } from "../values/token.ts";
import { listOf, quote } from "../values/words.ts";
import type { Chain } from "./chain.ts";

const MOST_CANDIDATES_SHOWN = 5;

/** The token that a person means: an identifier in any letter case, or a ticker that only one token has. */
export async function findToken(chain: Chain, text: string): Promise<TokenInfo> {
  const id = tryTokenId(text, chain.kind) ?? (await onlyTokenWithTicker(chain, text.trim().toUpperCase()));
  const token = id === undefined ? undefined : await chain.token(id);
  if (token) return token;
  throw new InputError(
    `${quote(text)} is not a token on ${chain.network}: give ${chain.nativeToken.id} or an issued token's identifier`,
  );
}

export async function findFungibleToken(chain: Chain, text: string): Promise<TokenInfo> {
  const token = await findToken(chain, text);
  if (!token.fungible) throw new InputError(`${token.id} is not a fungible token`);
  return token;
}

async function onlyTokenWithTicker(chain: Chain, ticker: string): Promise<string | undefined> {
  const ids = /^[A-Z0-9]{3,10}$/.test(ticker) ? await chain.tokensWithTicker(ticker) : [];
  if (ids.length < 2) return ids[0];
  const more = ids.length - MOST_CANDIDATES_SHOWN;
  const shown = [...ids.slice(0, MOST_CANDIDATES_SHOWN), ...(more > 0 ? [`${more} more`] : [])];
  throw new InputError(`${ticker} could mean ${listOf(shown, "or")}: give the full identifier`);
}
