// The built web app, in Chromium.

import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { siteFiles } from "../../cli/commands/ui/files.ts";
import { serveSite } from "../../cli/commands/ui/server.ts";
import type { Location } from "../../interactors/contracts/deployment.ts";
import { SITE_VERSION, siteSchema } from "../../interactors/contracts/site.ts";
import { launchChromium } from "../../scripts/support/chromium.ts";
import type { Figure } from "../figure.ts";
import { medians } from "../timing.ts";

const TIMEOUT_MS = 60_000;
/** A new browser keeps both cores busy for a while. */
const BROWSER_START_MS = 2000;
const CARD = ".linked .standing";

/** Clicks "Show more" until all of a hub's campaigns are shown, and resolves to the number of cards. */
export function showCampaigns(kleverUrl: string, hub: Location): Promise<number> {
  return onSite({ network: { name: kleverUrl, chain: "klever" }, contracts: { hub } }, async (page, url) => {
    // The app polls the chain in the background. Those requests do not count towards the list.
    await page.addInitScript("window.setInterval = () => 0");
    await page.goto(`${url}#/campaigns`);
    const cards = page.locator(CARD);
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
      target: { text: "under 250 kB", met: bytes < 250_000 },
    };
  });
}

/** From a new visitor's first request until the sample campaigns are listed. Each run has a new browser. */
export async function samplesTime(): Promise<Figure> {
  const [time] = await medians(5, () =>
    onSite({}, async (page, url) => {
      await page.waitForTimeout(BROWSER_START_MS);
      await page.goto(`${url}#/campaigns`, { waitUntil: "commit" });
      const listed = await page.waitForFunction(
        (card) => document.querySelector(card) && performance.now(),
        CARD,
      );
      return { milliseconds: Number(await listed.jsonValue()) };
    }),
  );
  return {
    what: "the web app's samples, from first load to usable",
    measured: `${time.toFixed(0)} ms`,
    target: { text: "at most 1,500 ms", met: time <= 1500 },
  };
}

async function onSite<T>(site: object, visit: (page: Page, url: string) => Promise<T>): Promise<T> {
  const { url, server } = await serveSite(siteFiles(siteSchema.parse({ version: SITE_VERSION, ...site })), 0);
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
