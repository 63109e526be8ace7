import { once } from "node:events";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { terminal } from "../../cli/testing/terminal.ts";
import { sharedBrowser } from "./browser.ts";

const visit = sharedBrowser();
const VAN = "#/campaigns/c/a-van-for-the-village";

/** Runs in the page: applies `change` to the saved sandbox, and gives what is saved then. */
function alterSaved(change) {
  return new Promise((resolve) => {
    indexedDB.open("keyval-store").onsuccess = ({ target }) => {
      const store = target.result.transaction("keyval", "readwrite").objectStore("keyval");
      const key = "commonwheel:sandbox:multiversx";
      store.get(key).onsuccess = (read) => {
        const saved = { ...read.target.result, ...change };
        store.put(saved, key);
        store.transaction.oncomplete = () => resolve(saved);
      };
    };
  });
}

test("the first page loads under 250 kB of compressed script, with no sandbox and no wallet provider", async () => {
  const { page, sees, checkAccessibility } = await visit("");
  await sees("Try it with play money");
  const scripts = await page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .map(({ name }) => name)
      .filter((name) => name.endsWith(".js")),
  );
  const sizes = await Promise.all(
    scripts.map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length),
  );
  expect(scripts.length).toBeGreaterThan(0);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(250_000);
  expect(scripts.filter((url) => /sandbox|play|wallet|provider/i.test(url))).toEqual([]);
  await checkAccessibility();
});

test("the sandbox, its clock and the account survive a reload, until it is reset", async () => {
  const { page, sees, become, fill, act, advance, funds, button } = await visit(VAN);
  await sees("Play money");
  await become("carol");
  const before = await funds();
  await fill({ Amount: "7" });
  await act("Pledge");
  await advance("+1 day");
  const clock = () => page.locator(".bar .time").innerText();
  const state = [await funds(), await clock()];
  expect(Number(before) - Number(state[0])).toBe(7);

  await page.reload();
  expect([await funds(), await clock()]).toEqual(state);
  page.once("dialog", (question) => question.accept());
  await Promise.all([page.waitForEvent("load"), button("Reset").click()]);
  expect(await funds()).toBe(before);
});

test("a double click pays once", async () => {
  const { fill, funds, button, dialog, sees } = await visit(VAN);
  await fill({ Amount: "7" });
  const before = await funds();
  await button("Pledge").dblclick();
  await button("Confirm", dialog).dblclick();
  await sees("You pledged", dialog);
  expect(Number(before) - Number(await funds())).toBe(7);
});

test("a tab follows what another does", async () => {
  const { page, url, sees, advance, button } = await visit(VAN);
  await sees("Play money");
  const other = await page.context().newPage();
  await other.goto(url + VAN);
  await button("+1 day", other).waitFor();
  await advance("+7 days");
  await sees("16 days left", other);
  await button("+1 day", other).click();
  await sees("15 days left");
});

test("the folder's sandbox shows what the terminal did, and the terminal sees what the page does", async () => {
  const shell = terminal();
  await shell.succeed("crowdfunding deploy --token TEST --target 50 --deadline 3d");
  const { child, done } = shell.start("ui --folder-sandbox --port 0 --json");
  onTestFinished(async () => {
    child.kill();
    await done;
  });
  const { url } = JSON.parse((await once(child.stdout, "data"))[0]);
  const { page, sees, fill, act } = await visit("");
  await page.goto(`${url}#/campaigns`);
  await page.getByRole("link", { name: "crowdfunding" }).click();
  await shell.succeed("crowdfunding fund 10 --wallet bob");
  await sees("20% of");
  await fill({ Amount: "7" });
  await act("Pledge");
  expect((await shell.json("crowdfunding status")).raised).toBe("17000000");
  expect((await fetch(`${url}sandbox`, { method: "POST", body: "{}" })).status).toBe(403);
});

test.each([
  [{ version: 3 }, "a newer Commonwheel saved it"],
  [{ snapshot: {} }, "is damaged, and was left as it is"],
])(
  "a saved sandbox with %o is refused, and left as it is until the visitor erases it",
  async (change, message) => {
    const { page, sees, button } = await visit(VAN);
    await sees("Play money");
    const spoiled = await page.evaluate(alterSaved, change);
    await page.reload();
    await sees(message);
    expect(await page.evaluate(alterSaved, {})).toEqual(spoiled);
    await button("Erase it and start again").click();
    await sees("Play money");
  },
);
