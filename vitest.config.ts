import { availableParallelism } from "node:os";
import { configDefaults, defineConfig } from "vitest/config";

const exclude = [...configDefaults.exclude, "dist/**", "**/target/**"];
const engineTests = "**/*.engine.test.ts";

export default defineConfig({
  test: {
    // By default one core is left free, which on two cores doubles the time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    globalSetup: "tests/helpers/global-setup.ts",
    projects: [
      { test: { name: "quick", exclude: [...exclude, engineTests], testTimeout: 120_000 } },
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
