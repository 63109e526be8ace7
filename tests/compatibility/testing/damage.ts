const change = (alter) => (text: string) => JSON.stringify(alter(JSON.parse(text)));
const everyField = (value) =>
  change((stored) =>
    Object.fromEntries(Object.entries(stored).map(([name, old]) => [name, name === "version" ? old : value])),
  );

/** Ways to corrupt the text of a versioned record, each with the cause that the error message must give. */
export const DAMAGE = [
  {
    damage: "of a newer version",
    spoil: change((stored) => ({ ...stored, version: 99 })),
    cause: /a newer Commonwheel saved it/,
  },
  {
    damage: "with no version",
    spoil: change((stored) => ({ ...stored, version: undefined })),
    cause: /no format version/,
  },
  { damage: "cut short", spoil: (text) => text.slice(0, text.length / 2), cause: /is damaged/ },
  {
    damage: "with fields of the wrong type",
    spoil: everyField(7),
    cause: /is damaged.*expected \w+, received number/,
  },
  { damage: "that is null", spoil: () => "null", cause: /is damaged/ },
  { damage: "that is empty", spoil: () => "", cause: /is damaged/ },
];

export const UNKNOWN_FIELD = {
  damage: "with a field that a rewrite would drop",
  spoil: change((stored) => ({ ...stored, note: "mine" })),
  cause: /is damaged.*"note"/,
};

/** The advice in the error message: a later release for a newer record, and `remedy` for any other. */
export function expectedAdvice(damage: string, remedy: string) {
  return damage.includes("newer") ? "Open it with that release or a later one" : remedy;
}
