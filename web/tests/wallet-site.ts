import { expect } from "vitest";
import { connect } from "../../interactors/chains/connect.ts";
import type { AccountName } from "../../interactors/chains/sandbox/accounts.ts";
import { CampaignHub } from "../../interactors/contracts/campaign-hub/hub.ts";
import type { DeployOptions } from "../../interactors/contracts/deployment.ts";
import { DAY } from "../../interactors/values/duration.ts";
import { keySigner } from "../../interactors/wallets/key-signer.ts";
import type { TestNetwork } from "../../tests/helpers/network.ts";
import { plain, type sharedBrowser } from "./browser.ts";
import { walletHolder } from "./wallets.ts";

export const CAMPAIGN = "/campaigns/c/boat";

export async function clientOf(network: TestNetwork) {
  const chain = await connect(network.url, { chain: network.kind, pollMs: 100 });
  return { chain, signer: (name: AccountName) => keySigner(network.seeds[name], network.kind) };
}

/** A new hub with one campaign. */
export async function hubOn(network: TestNetwork, token = network.testToken, options: DeployOptions = {}) {
  const { chain, signer } = await clientOf(network);
  const hub = await CampaignHub.deploy(chain, signer("owner"), {}, options);
  const deadline = (await chain.now()) + 30n * DAY;
  await hub.create(signer("owner"), { title: "Boat", token, target: 500_000000n, deadline });
  const pledged = async (name: AccountName) => (await hub.pledgeOf("boat", signer(name).address)).amount;
  return { chain, signer, hub, pledged };
}

/** Opens a hub's site at its home page, as bob, whose wallet is not yet connected. */
export async function siteOf(
  visit: ReturnType<typeof sharedBrowser>,
  network: TestNetwork,
  hub: CampaignHub,
  { url = network.url, ...options }: { url?: string } & Parameters<typeof visit>[1] = {},
) {
  const site = { network: { name: url, chain: network.kind }, contracts: { hub: hub.location } };
  const visitor = await visit("", { site, ...options });
  const { page, dialog, button } = visitor;
  const bar = page.getByRole("complementary", { name: "Wallet" });
  /** Resolves to what the dialog shows before Confirm. */
  async function review(amount: string) {
    await visitor.fill({ Amount: amount });
    await button("Pledge").click();
    await button("Confirm", dialog).waitFor();
    return plain(await dialog.innerText());
  }
  return {
    ...visitor,
    bar,
    review,
    holder: await walletHolder(page, network.kind, network.seeds.bob),
    async connect() {
      await button("Connect a wallet", bar).click();
      if (await button("Browser extension", bar).count()) await button("Browser extension", bar).click();
      await button("Disconnect", bar).waitFor();
    },
    /** Confirms a pledge that is to fail, and resolves to the reason. `meanwhile` runs after the click. */
    async failedPledge(meanwhile?: () => Promise<unknown>) {
      await review("1");
      await button("Confirm", dialog).click();
      await meanwhile?.();
      await button("Close", dialog).waitFor();
      const reason = await dialog.locator(".notice").innerText();
      expect(reason).toMatch(/ nothing was sent\.$/i);
      await button("Close", dialog).click();
      await dialog.waitFor({ state: "hidden" });
      return reason;
    },
  };
}
