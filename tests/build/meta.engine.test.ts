import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readRustFiles } from "../../scripts/artifacts/sources.ts";
import { readArtifacts } from "../../scripts/artifacts/verify.ts";
import { differingPaths } from "../../scripts/support/files.ts";
import { withLock } from "../../scripts/support/lock.ts";
import { CACHE } from "../../scripts/support/paths.ts";
import { capture } from "../../scripts/support/process.ts";
import { checkoutCopy } from "../helpers/checkout.ts";

const SOURCE = "contracts/crowdfunding/src/lib.rs";

test("`cargo run -- build`, as sc-meta issues it, builds what the scenarios and deploys then use", async () => {
  const { root, cli, edit } = await checkoutCopy();
  // Only to spare later runs the compiling of the framework.
  const target = join(CACHE, "target", "sc-meta");
  const meta = (...args) =>
    withLock(target, () =>
      capture("cargo", ["run", "--target-dir", target, "--", ...args], {
        cwd: join(root, "contracts/crowdfunding/meta"),
      }),
    );
  const tracked = () => new Map([...readRustFiles(root), ...readArtifacts(root)]);
  const committed = tracked();

  await meta("build", "--locked");
  expect(differingPaths(committed, tracked())).toEqual([]);

  const restore = edit(SOURCE, (text) => text.replace(/ *require!\([^;]*errors::FUNDING_CLOSED\);\n/, ""));
  const edited = tracked();
  await meta("build-dbg");
  expect(readFileSync(join(root, "contracts/crowdfunding/output/main-dbg.wat"), "utf8")).toContain(
    "(func $fund",
  );
  expect(differingPaths(edited, tracked())).toEqual([]);

  expect(await meta("build")).toContain("crowdfunding for Klever is still stale");
  await expect(cli("scenario run scenarios/crowdfunding")).rejects.toThrow(
    /step "fund-at-1000"\s+status\s+expected {2}4\s+found +0/,
  );

  restore();
  await meta("build");
  await cli("scenario run scenarios/crowdfunding --chain multiversx");
  await cli("crowdfunding deploy --token TEST --target 10 --deadline 1d");
  await cli("crowdfunding fund 12 --wallet alice");
  await cli("sandbox advance 1d");
  await expect(cli("crowdfunding fund 1 --wallet bob")).rejects.toThrow("cannot fund after deadline");
  expect(await cli("crowdfunding claim")).toContain("12 TEST");
});
