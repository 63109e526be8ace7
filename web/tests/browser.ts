import axe from "axe-core";
import type { Browser, BrowserContextOptions, Locator } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { siteFiles } from "../../cli/commands/ui/files.ts";
import { serveSite } from "../../cli/commands/ui/server.ts";
import { SITE_VERSION, siteSchema } from "../../interactors/contracts/site.ts";
import { launchChromium } from "../../scripts/support/chromium.ts";

const PATIENCE_MS = 60_000;

/** One Chromium for a file's tests. Each `visit` serves the built app and opens it as a new visitor. */
export function sharedBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());
  return (path: string, options: VisitOptions = {}) => visit(browser, path, options);
}

interface VisitOptions extends BrowserContextOptions {
  /** `network` and `contracts`, as in site.json. */
  readonly site?: object;
  /** Runs in the page before the app does. */
  readonly before?: string;
  /** What other hosts answer, by URL. `null` never answers, and a URL that is not listed is unreachable. */
  readonly hosted?: Readonly<Record<string, string | null>>;
}

/** The test fails if the page throws, breaks its content security policy, or asks another host for anything but an image or a listing. */
async function visit(
  browser: Browser,
  path: string,
  { site, before, hosted = {}, ...options }: VisitOptions,
) {
  const { url, server } = await serveSite(siteFiles(siteSchema.parse({ version: SITE_VERSION, ...site })), 0);
  const context = await browser.newContext({ timezoneId: "Europe/Berlin", locale: "en-GB", ...options });
  context.setDefaultTimeout(PATIENCE_MS);
  const faults: string[] = [];
  /** The images that the page asked other hosts for. None of these requests leaves the browser. */
  const images: { url: string; referer: string | undefined }[] = [];
  const listings: string[] = [];
  await context.route(
    ({ hostname }) => hostname !== "127.0.0.1",
    (route, request) => {
      const body = hosted[request.url()];
      if (
        request.resourceType() === "fetch" &&
        /\.example(\.\w+)?$|^example\./.test(new URL(request.url()).host)
      ) {
        listings.push(request.url());
        if (body === null) return undefined;
        if (body !== undefined)
          return route.fulfill({ body, headers: { "access-control-allow-origin": "*" } });
      } else if (request.resourceType() === "image")
        images.push({ url: request.url(), referer: request.headers().referer });
      else faults.push(`asked for ${request.url()}`);
      return route.abort();
    },
  );
  context.on("weberror", (error) => faults.push(error.error().message));
  context.on(
    "console",
    (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()),
  );
  onTestFinished(async () => {
    await context.close();
    server.closeAllConnections();
    server.close();
    expect(faults).toEqual([]);
  });
  if (before) await context.addInitScript(before);
  const page = await context.newPage();
  await page.goto(url + path);

  const dialog = page.getByRole("dialog");
  const button = (name: string, within: Pick<Locator, "getByRole"> = page) =>
    within.getByRole("button", { name, exact: true });
  /** Waits until the text is on the page. */
  const sees = (text: string | RegExp, within: Pick<Locator, "getByText"> = page) =>
    within.getByText(text).first().waitFor();
  const settled = async () => {
    await page.getByRole("heading", { level: 1 }).waitFor();
    await page.locator(".waiting").first().waitFor({ state: "detached" });
  };
  async function closeDialog(tone: "good" | "bad") {
    await button("Close", dialog).waitFor();
    const text = await dialog.innerText();
    expect(await dialog.locator(`.notice.${tone}`).count(), text).toBe(1);
    await button("Close", dialog).click();
    return plain(text);
  }

  return {
    page,
    url,
    dialog,
    images,
    listings,
    button,
    sees,
    /** Goes to a route, such as `/campaigns/new`. */
    async go(route: string) {
      await page.evaluate((hash) => {
        location.hash = hash;
      }, route);
      await settled();
    },
    /** Fills in fields by their labels. */
    async fill(fields: Record<string, string>, within: Pick<Locator, "getByLabel"> = page) {
      for (const [label, value] of Object.entries(fields)) {
        const field = within.getByLabel(label, { exact: true });
        if ((await field.evaluate((element) => element.tagName)) === "SELECT")
          await field.selectOption(value);
        else await field.fill(value);
      }
    },
    /** Presses a button, confirms, and resolves to what the dialog said before and after. */
    async act(name: string, within?: Locator) {
      await button(name, within).click();
      await button("Confirm", dialog).or(button("Close", dialog)).waitFor();
      const review = plain(await dialog.innerText());
      expect(await button("Confirm", dialog).count(), review).toBe(1);
      await button("Confirm", dialog).click();
      return { review, outcome: await closeDialog("good") };
    },
    /** Presses a button whose action is refused before anything is signed, and resolves to the reason. */
    async refused(name: string, within?: Locator) {
      await button(name, within).click();
      return await closeDialog("bad");
    },
    async become(name: string) {
      await page.getByLabel("You are").selectOption(name);
      await settled();
    },
    /** Presses one of the sandbox's clock buttons, such as `+30 days`. */
    async advance(step: string) {
      const clock = page.getByRole("complementary", { name: "Sandbox" }).locator(".time");
      const before = await clock.innerText();
      await button(step).click();
      await expect.poll(() => clock.innerText(), { timeout: PATIENCE_MS }).not.toBe(before);
    },
    /** What the chosen account holds of the test token, in whole tokens. */
    async funds() {
      // While another account's funds load, the last one's are still in the page, hidden.
      await page.getByTestId("funds").waitFor();
      return plain(await page.getByTestId("funds").innerText()).replace(" TEST", "");
    },
    /** Fails on anything that axe finds serious or critical, and on a page that is wider than its window. */
    async checkAccessibility() {
      await settled();
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => globalThis.axe.run());
      const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
      expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
    },
  };
}

/** Without the narrow spaces between thousands. */
export function plain(text: string) {
  return text.replaceAll("\u202f", "");
}

/** Each chain's sandbox, in two locales. `local` writes a decimal as that locale does. */
export const SETTINGS = [
  ["multiversx", "de-DE"],
  ["multiversx", "en-US"],
  ["klever", "de-DE"],
  ["klever", "en-US"],
].map(([chain, locale]) => ({
  chain,
  locale,
  local: (text: string) => (locale === "de-DE" ? text.replace(/(?<=\d)\.(?=\d)/g, ",") : text),
}));
