// The built web app, in Chromium.

import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { siteFiles } from "../../cli/commands/ui/files.ts";
import { serveSite } from "../../cli/commands/ui/server.ts";
import type { Location } from "../../interactors/contracts/deployment.ts";
import { siteSchema } from "../../interactors/contracts/site.ts";
import { launchChromium } from "../../scripts/support/chromium.ts";
import type { Figure } from "../figure.ts";

const TIMEOUT_MS = 60_000;

/** Clicks "Show more" until all of a hub's campaigns are shown, and resolves to the number of cards. */
export function showCampaigns(kleverUrl: string, hub: Location): Promise<number> {
  return onSite({ network: { name: kleverUrl, chain: "klever" }, contracts: { hub } }, async (page, url) => {
    // The app polls the chain in the background. Those requests do not count towards the list.
    await page.addInitScript("window.setInterval = () => 0");
    await page.goto(`${url}#/campaigns`);
    const cards = page.locator(".campaign-card .standing");
    const more = page.getByRole("button", { name: "Show more" });
    await cards.first().waitFor();
    while ((await more.count()) > 0) {
      const shown = await cards.count();
      await more.dispatchEvent("click");
      await cards.nth(shown).waitFor();
    }
    await page.locator(".waiting").first().waitFor({ state: "detached" });
    return await cards.count();
  });
}

export function firstPageScript(): Promise<Figure> {
  return onSite({}, async (page, url) => {
    const scripts: Promise<Buffer>[] = [];
    page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.body()));
    await page.goto(url, { waitUntil: "networkidle" });
    await page.getByRole("heading", { level: 1 }).waitFor();
    const bytes = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0);
    return {
      what: "script of the web app's first page",
      measured: `${(bytes / 1000).toFixed(0)} kB gzipped`,
    };
  });
}

async function onSite<T>(site: object, visit: (page: Page, url: string) => Promise<T>): Promise<T> {
  const { url, server } = await serveSite(siteFiles(siteSchema.parse({ version: 1, ...site })), 0);
  try {
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      page.setDefaultTimeout(TIMEOUT_MS);
      return await visit(page, url);
    } finally {
      await browser.close();
    }
  } finally {
    server.close();
  }
}
