import { InputError } from "../values/errors.ts";
import { normalizeTokenId, type TokenId, type TokenInfo, tryTokenId } from "../values/token.ts";
import { requireText } from "../values/untyped.ts";
import { listOf, quote } from "../values/words.ts";
import type { Chain } from "./chain.ts";

const MOST_CANDIDATES_SHOWN = 5;

/**
 * The identifier that a person means: one in any letter case, or that of the only token with this ticker.
 * The chain is asked about a ticker alone.
 */
export async function findTokenId(chain: Chain, text: string): Promise<TokenId> {
  const id =
    tryTokenId(requireText("the token", text), chain.kind) ??
    (await onlyTokenWithTicker(chain, text.trim().toUpperCase()));
  if (id === undefined) throw noSuchToken(chain, text);
  return id;
}

/** As `findTokenId`, for reading a balance. Anything that is neither an identifier nor a ticker is left as it is. */
export async function heldTokenId(chain: Chain, text: string): Promise<TokenId> {
  const isTicker = /^[a-z0-9]{3,10}$/i.test(requireText("the token", text));
  return isTicker
    ? await findTokenId(chain, text)
    : (tryTokenId(text, chain.kind) ?? normalizeTokenId(text, chain.kind));
}

/** As `findTokenId`, for a token that must exist. */
export async function findToken(chain: Chain, text: string): Promise<TokenInfo> {
  const token = await chain.token(await findTokenId(chain, text));
  if (!token) throw noSuchToken(chain, text);
  return token;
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

function noSuchToken(chain: Chain, text: string): InputError {
  return new InputError(
    `${quote(text)} is not a token on ${chain.network}: give ${chain.nativeToken.id} or an issued token's identifier`,
  );
}
