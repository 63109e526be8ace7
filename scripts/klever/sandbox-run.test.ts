import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../tests/helpers/temporary.ts";
import { ARTIFACTS, ROOT } from "../support/paths.ts";
import { passOnKleverSandbox } from "./sandbox-run.ts";

test("a copy of the scenarios tests the Klever build that lies beside it", async () => {
  const copy = temporaryFolder();
  const scenarios = join(copy, "scenarios");
  const built = join(copy, "artifacts", "klever");
  cpSync(join(ROOT, "scenarios", "crowdfunding"), join(scenarios, "crowdfunding"), { recursive: true });
  cpSync(join(ARTIFACTS, "klever"), built, { recursive: true });
  await expect(passOnKleverSandbox(scenarios)).resolves.toBeUndefined();

  cpSync(join(built, "crowdfunding-view.kleversc.json"), join(built, "crowdfunding.kleversc.json"));
  await expect(passOnKleverSandbox(scenarios)).rejects.toThrow("do not pass on the Klever sandbox");
});
