// The CLI is bundled, because Node takes longer to find and load hundreds of small modules than most commands take to
// run. The bundle is CommonJS, which Node 20 starts sooner than ES modules. Each dynamic import still loads on demand.
import { build, type RolldownOutput } from "rolldown";
import { withoutImportAttributes } from "../../web/import-attributes.ts";
import { ROOT } from "../support/paths.ts";

export function bundleCli({ write }: { readonly write: boolean }): Promise<RolldownOutput> {
  return build({
    write,
    cwd: ROOT,
    input: { commonwheel: "cli/bin.ts", "scenario-worker": "cli/commands/scenario/worker.ts" },
    platform: "node",
    external: [/^#artifacts\//],
    plugins: [withoutImportAttributes],
    // Importing one of our modules has no effect of its own, so a command can skip those that it does not use.
    treeshake: { moduleSideEffects: (id) => (id.includes("node_modules") ? undefined : false) },
    output: {
      dir: "dist/bin",
      format: "cjs",
      entryFileNames: "[name].cjs",
      chunkFileNames: "[name]-[hash].cjs",
      dynamicImportInCjs: false,
      // Names stay, so that a stack trace can be read.
      minify: { mangle: false },
    },
  });
}
