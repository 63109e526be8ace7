import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/support/paths.ts";
import { usageProblems } from "./mentions.ts";

test("every command that the CLI's source suggests is complete", async () => {
  const files = readdirSync(join(ROOT, "cli"), { recursive: true }).filter((file) =>
    /(?<!\.test)\.ts$/.test(file),
  );
  const suggested = files.flatMap((file) =>
    [
      ...readFileSync(join(ROOT, "cli", file), "utf8").matchAll(
        /(?:suggest\w*|nextCommand)\(\s*[\w.#]+,\s*(["`])(.*?)\1/g,
      ),
    ].map(([, , text]) =>
      text
        .replace(/\$\{group\}/, "hub")
        .replace(/\$\{next\}/, "claim")
        .replace(/\$\{.*?\}/g, "1"),
    ),
  );
  expect(suggested.length).toBeGreaterThan(30);
  for (const command of suggested) expect(await usageProblems(command.split(" "))).toEqual([]);
});
