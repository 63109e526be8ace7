import { readFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig, type Plugin } from "vite";
import { withoutImportAttributes } from "./import-attributes.ts";

/** Records which contracts are in the bundle, so that `commonwheel ui` notices when they have been rebuilt. */
const artifactsManifest: Plugin = {
  name: "artifacts-manifest",
  generateBundle() {
    const source = readFileSync(join(import.meta.dirname, "..", "artifacts", "manifest.json"));
    this.emitFile({ type: "asset", fileName: "artifacts-manifest.json", source });
  },
};

export default defineConfig({
  root: import.meta.dirname,
  base: "./",
  plugins: [withoutImportAttributes, artifactsManifest],
  define: { global: "globalThis" },
  build: {
    outDir: "../dist/web",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    // The large chunks are contracts and wallet providers, which load on demand.
    chunkSizeWarningLimit: 1000,
    // "use client" in React libraries means nothing to an app with no server.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
  logLevel: "warn",
});
