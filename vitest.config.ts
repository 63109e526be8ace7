import { availableParallelism } from "node:os";
import { configDefaults, defineConfig } from "vitest/config";

const exclude = [...configDefaults.exclude, "dist/**", "**/target/**"];
const engineTests = "**/*.engine.test.ts";
/** These replace modules or globals, so each needs a process of its own. The other quick tests share one for each core. */
const isolatedTests = [
  "cli/commands/shares/shares.test.ts",
  "interactors/chains/klever/wire.test.ts",
  "interactors/contracts/releases.test.ts",
  "tests/compatibility/web.test.ts",
  "web/src/actions/transaction-controller.test.ts",
  "web/src/context/site.test.ts",
];

export default defineConfig({
  test: {
    // By default one core is left free, which on two cores doubles the time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    globalSetup: "tests/helpers/global-setup.ts",
    projects: [
      {
        test: {
          name: "quick",
          exclude: [...exclude, engineTests, ...isolatedTests],
          isolate: false,
          testTimeout: 120_000,
        },
      },
      { test: { name: "isolated", include: isolatedTests, testTimeout: 120_000 } },
      {
        test: {
          name: "engines",
          include: [engineTests],
          exclude,
          // The first test to need an engine builds it.
          testTimeout: 1_200_000,
          hookTimeout: 1_200_000,
        },
      },
    ],
  },
});
