import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkoutCopy } from "../helpers/checkout.ts";

const DEPLOY = "crowdfunding deploy --token TEST --target 1 --deadline 1d --upgradeable";

test("in a checkout, no command tests or deploys a contract whose sources have changed", async () => {
  const { root, cli, edit } = await checkoutCopy();
  await cli(DEPLOY);
  const restore = edit("contracts/crowdfunding/src/lib.rs", (text) => `${text}\n`);
  for (const line of [
    "scenario run scenarios/crowdfunding",
    "scenario run scenarios/crowdfunding --chain klever",
    "scenario run scenarios/crowdfunding --engine go-vm",
    `${DEPLOY} --name second`,
    "deploy --code artifacts/multiversx/crowdfunding.wasm EGLD 1 9000000000000",
    "upgrade --contract crowdfunding",
    "ui --export site",
  ]) {
    await expect(cli(line), line).rejects.toThrow(
      "error: stale artifacts: the sources of crowdfunding for MultiversX, crowdfunding for Klever have changed. " +
        "Run `npm run build:contracts -- crowdfunding`.",
    );
  }
  // Other contracts, and those that are already deployed, are not held up.
  await cli("hub deploy");
  await cli("crowdfunding status");

  restore();
  edit("contracts/rental/src/lib.rs", (text) => `${text}\n`);
  await expect(cli("fleet deploy --token TEST --ticker CARS")).rejects.toThrow("rental for MultiversX");
  await expect(cli("shares list")).rejects.toThrow(/deploy/);

  // An installed package has no sources to compare with.
  rmSync(join(root, "contracts"), { recursive: true });
  await cli("fleet deploy --token TEST --ticker CARS");
});

test("the web app is not served with contracts that have been rebuilt since it was", async () => {
  const { cli, edit } = await checkoutCopy();
  edit("artifacts/manifest.json", (text) => `${text}\n`);
  await expect(cli("ui --export site")).rejects.toThrow("run `npm run build`");
});
