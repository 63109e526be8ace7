import { expect, test } from "vitest";
import { startNextEpoch } from "../../engines/local-node.ts";
import { issueToken, setFrozen } from "../../interactors/chains/multiversx/testing/tokens.ts";
import { BouncedError } from "../../interactors/contracts/bounce.ts";
import { addressToBytes } from "../../interactors/values/address.ts";
import { parseAmount } from "../../interactors/values/amount.ts";
import { keySigner } from "../../interactors/wallets/key-signer.ts";
import { serve, unreliable } from "../../tests/helpers/loopback.ts";
import { sharedNetwork } from "../../tests/helpers/shared-network.ts";
import { plain, sharedBrowser } from "./browser.ts";
import { CAMPAIGN, clientOf, hubOn, siteOf } from "./wallet-site.ts";
import { decline, MULTIVERSX_EXTENSION, neverAnswer, WEB_WALLET, XPORTAL_BROWSER } from "./wallets.ts";

// The hub and its owner are in one shard, and bob in another.
const network = sharedNetwork("multiversx");
const visit = sharedBrowser();
const before = MULTIVERSX_EXTENSION;
const PATIENT = { timeout: 60_000 };

test("a campaign is read with no wallet, and a pledge from another shard lands for no more than the fee shown", async () => {
  const { chain, hub, signer, pledged } = await hubOn(network());
  const bob = signer("bob").address;
  const site = await siteOf(visit, network(), hub, { before });
  await site.go(CAMPAIGN);
  await site.page.getByRole("heading", { name: "Boat" }).waitFor();
  await site.sees("Test network", site.bar);
  await site.checkAccessibility();
  expect(site.holder.asked).toEqual([]);

  await site.connect();
  await site.bar.getByTitle(bob).waitFor();
  const held = await chain.balance(bob, "EGLD");
  await site.fill({ Amount: "12.5" });
  const { review, outcome } = await site.act("Pledge");
  expect(review).toContain(`12.5 ${network().testToken}`);
  expect(review).not.toMatch(/upgradeable|freeze|not this release's/);
  expect(outcome).toContain("You pledged");
  expect(await pledged("bob")).toBe(12_500000n);

  const egld = (text = "") => parseAmount(text, chain.nativeToken);
  const left = await chain.balance(bob, "EGLD");
  expect(left).toBeLessThan(held);
  expect(held - left).toBeLessThanOrEqual(egld(/At most ([\d.]+) EGLD/.exec(review)?.[1]));
  expect(egld(plain(await site.bar.getByTestId("balance").innerText()).replace(" EGLD", ""))).toBe(left);

  await site.button("Disconnect").click();
  await expect.poll(() => site.holder.asked, PATIENT).toEqual(["connect", "sign", "logout"]);
  await site.page.reload();
  await site.button("Connect a wallet", site.bar).waitFor();
});

test("a double click, and a reload before or after the network has the pledge, pay once", async () => {
  const { hub, pledged } = await hubOn(network());
  const link = await unreliable(network().url);
  let cut: "before" | "after" | undefined;
  let offers = 0;
  link.fault = async ({ path, deliver, response }) => {
    response
      .setHeader("access-control-allow-origin", "*")
      .setHeader("access-control-allow-headers", "content-type");
    if (response.req.method === "OPTIONS") return response.end() && "handled";
    if (!cut || path !== "/transaction/send") return undefined;
    if (cut === "after") await deliver();
    offers++;
    return "handled";
  };
  const site = await siteOf(visit, network(), hub, { before, url: link.url });
  await site.go(CAMPAIGN);
  await site.connect();

  for (const [earlier, moment] of (["before", "after"] as const).entries()) {
    cut = moment;
    await site.fill({ Amount: "7" });
    await site.button("Pledge").dblclick();
    await site.button("Confirm", site.dialog).dblclick();
    await site.sees("Pending", site.dialog);
    await expect.poll(() => offers, PATIENT).toBe(earlier + 1);
    cut = undefined;
    await site.page.reload();
    await site.sees("it has succeeded. It was not sent again", site.dialog);
    await site.button("Close", site.dialog).click();
    await site.button("Disconnect").waitFor();
    expect([await pledged("bob"), site.holder.signatures()]).toEqual([
      BigInt(earlier + 1) * 7_000000n,
      earlier + 1,
    ]);
  }
});

test("an upgradeable hub and a freezable token are warned of, and a refund that bounced is collected", async () => {
  const { chain, signer } = await clientOf(network());
  const [owner, bob] = [signer("owner"), signer("bob").address];
  const token = await issueToken(chain, owner, {
    ticker: "ICE",
    decimals: 0,
    supply: 1000n,
    freezable: true,
  });
  await chain.send(owner, { kind: "transfer", to: bob, payments: [{ token, amount: 130n }] });
  const { hub } = await hubOn(network(), token, { upgradeable: true });
  const site = await siteOf(visit, network(), hub, {
    before,
    colorScheme: "dark",
    viewport: { width: 375, height: 740 },
  });
  await site.go(CAMPAIGN);
  await site.connect();
  await site.fill({ Amount: "100" });
  const { review } = await site.act("Pledge");
  expect(review).toContain("The contract is upgradeable");
  expect(review).toContain(`The issuer of ${token} can freeze`);

  // Another client has not seen the transactions that this one has sent.
  const issuer = (await clientOf(network())).chain;
  await setFrozen(issuer, owner, bob, token, true);
  await hub.cancel(owner, "boat");
  await expect(hub.refund(owner, "boat", bob)).rejects.toThrow(BouncedError);
  await site.page.reload();
  await site.sees(`A payment of 100 ${token} to you bounced`);
  await site.checkAccessibility();
  expect(await site.refused("Collect it")).toMatch(/frozen.*Nothing was sent/s);

  await setFrozen(issuer, owner, bob, token, false);
  expect((await site.act("Collect it")).outcome).toContain("It is in your wallet");
  expect([await chain.balance(bob, token), await site.button("Collect it").count()]).toEqual([130n, 0]);
});

test("an extension that is missing, declines, changes anything or never answers sends nothing", async () => {
  const { hub, signer, pledged } = await hubOn(network());
  const site = await siteOf(visit, network(), hub);
  const { holder, bar, button, failedPledge } = site;
  await site.go(CAMPAIGN);
  await button("Connect a wallet", bar).click();
  await button("Browser extension", bar).click();
  await site.sees("This browser has no MultiversX Wallet extension", bar);

  await site.page.evaluate(MULTIVERSX_EXTENSION);
  holder.consider = decline;
  await button("Connect a wallet", bar).click();
  await button("Browser extension", bar).click();
  await site.sees("The wallet did not connect", bar);
  holder.consider = () => {};
  await site.connect();

  holder.consider = decline;
  expect(await failedPledge()).toContain("The wallet did not sign");
  for (const [change, reason] of [
    [{ chainID: "1" }, "The wallet is on another network"],
    [{ sender: signer("carol").address }, "The wallet is now on another account"],
    [{ gasPrice: 2_000_000_000 }, "The wallet changed the transaction"],
  ] as const) {
    holder.consider = (transaction) => Object.assign(transaction, change);
    expect(await failedPledge()).toContain(reason);
  }
  holder.consider = neverAnswer;
  expect(await failedPledge(() => button("Stop waiting", site.dialog).click())).toContain(
    "You stopped waiting",
  );
  expect(holder.asked.at(-1)).toBe("cancelAction");

  holder.consider = () => {};
  await site.act("Pledge");
  expect(await pledged("bob")).toBe(1_000000n);
});

test("the web wallet signs in its own window, and one that is blocked, closed or declines sends nothing", async () => {
  const { chain, hub, pledged } = await hubOn(network());
  const site = await siteOf(visit, network(), hub);
  const { page, holder, button, failedPledge } = site;
  // A local node has no web wallet, so the test's own takes the place of devnet's in the built script.
  const wallet = await serve((_, response) =>
    response.setHeader("content-type", "text/html").end(WEB_WALLET),
  );
  await page.route("**/wallet-bar-*.js", async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replace(
      /D:.https:\/\/devnet-wallet[\w.]+./,
      `"${chain.chainId}":"${wallet}"`,
    );
    await route.fulfill({ response, body });
  });
  await site.go(CAMPAIGN);
  await button("Connect a wallet", site.bar).click();
  await button("Web wallet").click();
  await button("Disconnect").waitFor();

  await page.evaluate("window.open = () => null");
  expect(await failedPledge()).toContain("The browser blocked the wallet's window");
  await page.reload();
  await button("Disconnect").waitFor();
  holder.consider = decline;
  expect(await failedPledge()).toContain("The wallet did not sign");
  holder.consider = () => page.context().pages().at(-1)?.close();
  expect(await failedPledge()).toContain("The wallet's window was closed");

  holder.consider = () => {};
  expect((await site.act("Pledge")).outcome).toContain("You pledged");
  expect(await pledged("bob")).toBe(1_000000n);
  await button("Disconnect").click();
  await expect
    .poll(() => [holder.asked.at(-1), page.context().pages().length], PATIENT)
    .toEqual(["logout", 1]);
});

test("a guarded account pledges from xPortal's own browser", async () => {
  const { chain, hub, signer, pledged } = await hubOn(network());
  const carol = signer("carol");
  const guardianSeed = new Uint8Array(32).fill(9);
  const callSelf = (endpoint, args) =>
    chain.send(carol, { kind: "call", to: carol.address, endpoint, args, payments: [] });
  await callSelf("SetGuardian", [
    addressToBytes(keySigner(guardianSeed, "multiversx").address),
    Buffer.from("test"),
  ]);
  for (let epochs = 0; epochs < 2; epochs++) await startNextEpoch(network().url);
  await callSelf("GuardAccount", []);

  const site = await siteOf(visit, network(), hub, { before: XPORTAL_BROWSER });
  site.holder.seed = network().seeds.carol;
  await site.go(CAMPAIGN);
  await site.connect();
  expect(await site.failedPledge()).toContain("The signature of the guardian");
  site.holder.guardianSeed = guardianSeed;
  await site.fill({ Amount: "3" });
  await site.act("Pledge");
  expect(await pledged("carol")).toBe(3_000000n);
});

/** What a browser answers when its user closes the list of devices. */
const NO_DEVICES = `for (const transport of [navigator.usb, navigator.hid, navigator.bluetooth])
  if (transport) transport.requestDevice = () => Promise.reject(new DOMException("No device selected.", "NotFoundError"));`;

test("xPortal is offered with a project id, and shows a pairing code", async () => {
  const { hub } = await hubOn(network());
  const site = {
    network: { name: network().url, chain: "multiversx" },
    contracts: { hub: hub.location },
    walletConnectProject: "0".repeat(32),
  };
  const { page, go, button, sees } = await visit("", { site, before: NO_DEVICES });
  await page.context().route("https://verify.walletconnect.org/**", (route) => route.fulfill({ body: "" }));
  // A stand-in for the relay, which accepts everything. No request leaves the browser.
  await page
    .context()
    .routeWebSocket(/relay\.walletconnect/, (socket) =>
      socket.onMessage((text) =>
        socket.send(
          JSON.stringify({ id: JSON.parse(text).id, jsonrpc: "2.0", result: true }).replace(
            /"id":\d+/,
            /"id":"?\d+"?/.exec(text)[0],
          ),
        ),
      ),
    );
  await page.reload();
  await go(CAMPAIGN);
  await button("Connect a wallet").click();
  await button("xPortal app").click();
  await page.getByRole("img", { name: "WalletConnect pairing code" }).waitFor();
  expect(await page.getByRole("link", { name: "open the wallet" }).getAttribute("href")).toMatch(/^wc:/);
  await button("Stop waiting").click();
  await button("Connect a wallet").click();
  await button("Ledger").click();
  await sees("No Ledger answered");
});
