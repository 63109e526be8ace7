/** The contract's limit, which leaves room for a campaign's number. */
const LONGEST_STEM = 53;

/**
 * The contract makes a slug from a title's ASCII letters and digits alone. This returns a slug for a title that has
 * other letters, or too few, and `undefined` for any other title.
 */
export async function transliteratedSlug(title: string): Promise<string | undefined> {
  const letters = title.normalize().replace(/[^\p{L}\p{M}\p{Nd}]+/gu, " ");
  const isAscii = /^[ -~]*$/.test(letters);
  // Each Chinese character is a syllable, and there are no spaces between them.
  const spaced = letters.replace(/\p{Script=Han}/gu, " $& ");
  const ascii = isAscii ? letters : (await import("any-ascii")).default(spaced);
  const words = ascii
    .toLowerCase()
    .replace(/[^a-z0-9 ]/g, "")
    .split(" ")
    .filter(Boolean);
  const stem = shortened(words.join("-"));
  if (stem.length >= 4 && /[a-z]/.test(stem)) return isAscii ? undefined : stem;
  return shortened(`campaign-${stem}`);
}

/** The slug that a title will get, unless another campaign already has it. */
export async function likelySlug(title: string): Promise<string> {
  const words = title.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  return (await transliteratedSlug(title)) ?? shortened(words.join("-"));
}

function shortened(stem: string): string {
  return stem.slice(0, LONGEST_STEM).replace(/-$/, "");
}
