import { defineConfig, type Plugin } from "vite";

/** Node needs the attribute on a JSON import. A browser would refuse it on the script that the JSON has become. */
const withoutImportAttributes: Plugin = {
  name: "without-import-attributes",
  enforce: "pre",
  transform: {
    filter: { id: /\/contracts\/generated\// },
    handler: (code) => code.replace(/,\s*\{\s*with: \{ type: "json" \},?\s*\}/g, ""),
  },
};

export default defineConfig({
  root: import.meta.dirname,
  base: "./",
  plugins: [withoutImportAttributes],
  define: { global: "globalThis" },
  build: {
    outDir: "../dist/web",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    // "use client" in React libraries means nothing to an app with no server.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
  logLevel: "warn",
});
