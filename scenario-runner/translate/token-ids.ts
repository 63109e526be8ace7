import { type Place, reject } from "./walk.ts";

const SUFFIX_LENGTH = 4;
const SUFFIXES = 36 ** SUFFIX_LENGTH;

/** Matches a token id after any prefix, such as the name of a storage key. */
const ID_IN_TEXT = /([A-Z0-9]{3,})-([0-9a-f]{6})(?![0-9A-Za-z])/g;

export function isTokenId(text: string): boolean {
  return /^(EGLD|[A-Z0-9]{3,10}-[0-9a-f]{6})$/.test(text);
}

/** `EGLD` is translated only if it is the whole text. Inside a contract's message it is the same on both chains. */
export function translateTokenIds(text: string, place: Place): string {
  if (text === "EGLD") return "KLV";
  return text.replace(ID_IN_TEXT, (id, ticker: string, suffix: string) => {
    if (id === "EGLD-000000") return "KLV";
    const translated = `${ticker}-${kleverSuffix(suffix)}`;
    const rival = place.tokens.get(translated) ?? id;
    if (rival !== id) reject(place, `${id} beside ${rival}`, `both become ${translated}`);
    place.tokens.set(translated, id);
    return translated;
  });
}

/**
 * Files are translated independently, so the suffix must depend only on the id. All six digits are used, because
 * truncating would map `-000001` and `-000002` to the same token.
 */
function kleverSuffix(digits: string): string {
  return (Number.parseInt(digits, 16) % SUFFIXES).toString(36).toUpperCase().padStart(SUFFIX_LENGTH, "0");
}
