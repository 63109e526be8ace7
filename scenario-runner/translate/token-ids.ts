import { type Place, refuse } from "./walk.ts";

const SUFFIX_LENGTH = 4;
const SUFFIXES = 36 ** SUFFIX_LENGTH;

/** Any text may come before it, as a storage key's name does. */
const ID_IN_TEXT = /([A-Z0-9]{3,})-([0-9a-f]{6})(?![0-9A-Za-z])/g;

export function isTokenId(text: string): boolean {
  return /^(EGLD|[A-Z0-9]{3,10}-[0-9a-f]{6})$/.test(text);
}

/** `EGLD` counts only as the whole text. In a sentence it is the contract's word, the same on both chains. */
export function translateTokenIds(text: string, place: Place): string {
  if (text === "EGLD") return "KLV";
  return text.replace(ID_IN_TEXT, (id, ticker: string, suffix: string) => {
    if (id === "EGLD-000000") return "KLV";
    const translated = `${ticker}-${kleverSuffix(suffix)}`;
    const rival = place.tokens.get(translated) ?? id;
    if (rival !== id) refuse(place, `${id} beside ${rival}`, `both become ${translated}`);
    place.tokens.set(translated, id);
    return translated;
  });
}

/**
 * Each file is translated alone, so an id's translation can depend on nothing else. All six digits
 * count, because cutting two off would make one token of `-000001` and `-000002`.
 */
function kleverSuffix(digits: string): string {
  return (Number.parseInt(digits, 16) % SUFFIXES).toString(36).toUpperCase().padStart(SUFFIX_LENGTH, "0");
}
