import type { Plugin } from "rolldown";

/** Node needs the attribute on a JSON import. A bundler turns the import into one of a script, or into `require`. */
export const withoutImportAttributes: Plugin = {
  name: "without-import-attributes",
  transform: {
    order: "pre",
    filter: { id: /\/contracts\/generated\// },
    handler: (code) => code.replace(/,\s*\{\s*with: \{ type: "json" \},?\s*\}/g, ""),
  },
};
