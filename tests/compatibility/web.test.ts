import { afterEach, describe, expect, test, vi } from "vitest";
import { CampaignHub } from "../../interactors/contracts/campaign-hub/hub.ts";
import { Crowdfunding } from "../../interactors/contracts/crowdfunding.ts";
import { Rental } from "../../interactors/contracts/rental/rental.ts";
import { Rewards } from "../../interactors/contracts/rewards/rewards.ts";
import { ShareSale } from "../../interactors/contracts/share-sale/share-sale.ts";
import { Outbox } from "../../web/src/actions/outbox.ts";
import { PageSandbox } from "../../web/src/context/page-sandbox.ts";
import { queries } from "../../web/src/context/read.ts";
import { loadSite } from "../../web/src/context/site.ts";
import { RememberedWallet } from "../../web/src/wallets/remembered.ts";
import { browserState, setBrowserState } from "./browser.ts";
import { DAMAGE, expectedAdvice, UNKNOWN_FIELD } from "./testing/damage.ts";
import { newest, samples } from "./testing/samples.ts";

afterEach(() => vi.unstubAllGlobals());

const stateOf = (sample) => JSON.parse(sample.text("browser.json"));
const networkOf = ({ kind, expected }) => ({ kind, chainId: expected.cutOff.chainId });

function siteFrom(text) {
  queries.clear();
  vi.stubGlobal("fetch", async () => new Response(text));
  return loadSite();
}

describe.each(samples)("the browser of set $set on $kind", (sample) => {
  const { kind } = sample;
  const { cutOff } = sample.expected;

  test("opens its sandbox as bob, with every contract and all its history, and goes on in it", async () => {
    const state = stateOf(sample);
    await setBrowserState(state);
    const play = await PageSandbox.open(kind);
    const { chain, contracts } = play;
    const bob = play.signer.get();
    const { length } = state.indexedDB[`commonwheel:sandbox:${kind}`].history;
    expect([play.nameOf(bob.address), [...chain.history].length]).toEqual(["bob", length]);
    const open = (Interactor, { address, view }) => Interactor.at(chain, address, view);
    expect((await (await open(CampaignHub, contracts.hub)).campaign("a-van-for-the-village")).raised).toBe(
      15_500_000000n,
    );
    expect((await (await open(ShareSale, contracts.shareSale)).sale(2n)).sold).toBe(70n);
    expect((await (await open(Rental, contracts.rental)).car(1n)).name).toBe("Blue estate car");
    // Nine days at 55, of which alice's 60 shares in 100 have claimed nothing.
    expect((await (await open(Rewards, contracts.rewards)).claim(chain.accounts.alice, 1n)).amount).toBe(
      297_000000n,
    );
    expect(await browserState()).toEqual(state);

    await (await open(Crowdfunding, contracts.crowdfunding[0])).fund(bob, 5_000000n);
    await play.save();
    const again = (await PageSandbox.open(kind)).chain;
    expect(await again.balance(contracts.crowdfunding[0].address, chain.testToken)).toBe(325_000000n);
    expect([...again.history]).toHaveLength(length + 2);
  });

  test("knows its wallet, and its open transaction", async () => {
    await setBrowserState(stateOf(sample));
    expect(new RememberedWallet(networkOf(sample)).read()).toEqual({
      id: "extension",
      address: cutOff.sender,
    });
    const [{ steps }] = JSON.parse(
      sample
        .unpack()
        .files()
        .find(([path]) => path.endsWith(`${cutOff.sender}.json`))[1],
    ).jobs;
    expect(new Outbox(networkOf(sample)).read()).toEqual({
      title: "Back this campaign",
      hash: cutOff.hash,
      payload: steps[0].payload,
    });
  });

  test("reads all of its site.json", async () => {
    const text = sample.text("work/site.json");
    const site = await siteFrom(text);
    expect(site).toMatchObject({ ...JSON.parse(text), version: site.version });
    expect([site.network.chain, site.contracts.crowdfunding[0].address]).toEqual([kind, cutOff.campaign]);
  });
});

const sample = newest("multiversx");
const SANDBOX = "commonwheel:sandbox:multiversx";
const OUTBOX = `commonwheel:outbox:multiversx:${sample.expected.cutOff.chainId}`;

async function expectRefusal(open, name, cause, advice) {
  const before = await browserState();
  const error = await (async () => open())().catch((thrown) => thrown);
  for (const part of [name, "left as it is", advice]) expect(error?.message).toContain(part);
  expect(error.message).toMatch(cause);
  expect(await browserState()).toEqual(before);
}

/** IndexedDB holds values and not text, so what is no JSON goes in as it is. */
function toValue(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

test.each([...DAMAGE, UNKNOWN_FIELD])(
  "a sandbox $damage is refused and left alone",
  async ({ damage, spoil, cause }) => {
    await setBrowserState({
      indexedDB: { [SANDBOX]: toValue(spoil(JSON.stringify(stateOf(sample).indexedDB[SANDBOX]))) },
    });
    await expectRefusal(
      () => PageSandbox.open("multiversx"),
      SANDBOX,
      cause,
      expectedAdvice(damage, "you can erase it"),
    );
  },
);

test("so is a sandbox of the other chain, and an entry of its history that is damaged", async () => {
  const saved = stateOf(sample).indexedDB[SANDBOX];
  await setBrowserState({
    indexedDB: {
      "commonwheel:sandbox:klever": saved,
      [SANDBOX]: { ...saved, history: saved.history.with(0, "{") },
    },
  });
  await expectRefusal(
    () => PageSandbox.open("klever"),
    "sandbox:klever",
    /a sandbox of multiversx/,
    "erase it",
  );
  await expectRefusal(
    async () => [...(await PageSandbox.open("multiversx")).chain.history],
    SANDBOX,
    /entry 1 /,
    "erase it",
  );
});

describe.each(DAMAGE)("a record $damage is refused and left alone", ({ damage, spoil, cause }) => {
  test("an open transaction, which no new one replaces", async () => {
    await setBrowserState({ localStorage: { [OUTBOX]: spoil(stateOf(sample).localStorage[OUTBOX]) } });
    const outbox = new Outbox(networkOf(sample));
    for (const use of [
      () => outbox.read(),
      () => outbox.keep({ title: "", hash: "", payload: "" }),
      () => outbox.forget(sample.expected.cutOff.hash),
    ])
      await expectRefusal(use, OUTBOX, cause, expectedAdvice(damage, "your wallet's history"));
  });

  test("site.json", async () => {
    await expectRefusal(
      () => siteFrom(spoil(sample.text("work/site.json"))),
      "site.json",
      cause,
      expectedAdvice(damage, "ui --export"),
    );
  });
});

test.each(["", "extension", "constructor", '{"version":2}'])(
  "a choice of account or wallet that reads %j is passed over and left alone",
  async (text) => {
    const state = stateOf(sample);
    for (const key of Object.keys(state.localStorage)) if (key !== OUTBOX) state.localStorage[key] = text;
    await setBrowserState(state);
    const play = await PageSandbox.open("multiversx");
    expect([play.nameOf(play.signer.get().address), new RememberedWallet(networkOf(sample)).read()]).toEqual([
      "alice",
      undefined,
    ]);
    expect(await browserState()).toEqual(state);
  },
);
