// Mistakes that the types would catch, in a program that has none.
import { expect, test } from "vitest";
import { CampaignHub, Crowdfunding, connect, DAY, formatAmount, InputError, parseAmount } from "./index.ts";

const chain = await connect("sandbox");
const { owner, alice } = chain.accounts;
const token = chain.testToken;
const campaign = await Crowdfunding.deploy(chain, owner, {
  token,
  target: 9n,
  deadline: (await chain.now()) + DAY,
});

const hub = await CampaignHub.deploy(chain, owner);
const boat = { title: "Boat", token, target: 5n, deadline: (await chain.now()) + DAY };

test.each([
  ["parseAmount with an identifier", () => parseAmount("5", token), "{ id, decimals }"],
  ["formatAmount with an identifier", () => formatAmount(5n, token), "{ id, decimals }"],
  ["an address for a signer", () => campaign.fund(alice.address, 5n), "and not an address"],
  ["a signer for an address", () => chain.balance(alice, token), "changed places"],
  ["a number for a length of time", () => chain.advance(1000), "bigint"],
  ["a missing amount", () => campaign.fund(alice), "but it is missing"],
  [
    "a missing deadline",
    () => Crowdfunding.deploy(chain, owner, { token, target: 9n }),
    "a time must be a Date",
  ],
  [
    "missing terms",
    () => Crowdfunding.deploy(chain, owner),
    "the terms must be an object, but it is missing",
  ],
  ["a missing token", () => hub.create(alice, { ...boat, token: undefined }), "the token must be text"],
  ["a missing title", () => hub.create(alice, { ...boat, title: undefined }), "the title must be text"],
  ["a number to parse", () => parseAmount(5, chain.nativeToken), "but it is the number 5"],
  ["a chain that was not awaited", () => CampaignHub.deploy(connect("sandbox"), owner), "add `await`"],
  ["the accounts of a chain that was not awaited", () => connect("sandbox").accounts.alice, "add `await`"],
  ["a field in the wrong case", () => hub.create(alice, { ...boat, hardcap: 6n }), "use hardCap"],
  ["a field in snake case", () => hub.create(alice, { ...boat, min_pledge: 6n }), "use minPledge"],
  [
    "a field without its unit",
    () => CampaignHub.deploy(chain, owner, { serviceFee: 2.5 }),
    "use serviceFeeBps",
  ],
  [
    "a fraction of a basis point",
    () => CampaignHub.deploy(chain, owner, { serviceFeeBps: 2.5 }),
    "the number 2.5",
  ],
  ["a misspelt option", () => CampaignHub.deploy(chain, owner, {}, { upgradable: true }), "use upgradeable"],
  ["a misspelt limit", () => connect("sandbox", { timeout: 5 }), "use timeoutMs"],
  ["a ticker that no token has", () => chain.balance(alice.address, "NONE"), "is not a token"],
  ["text for an amount", () => chain.mint(alice.address, token, "5"), "bigint"],
])("%s is an InputError", async (_, mistake, advice) => {
  const attempt = (async () => await mistake())();
  await expect(attempt).rejects.toThrow(InputError);
  await expect(attempt).rejects.toThrow(advice);
});

test("unrelated fields are ignored, and so is a near miss beside the real field", async () => {
  const { id } = await hub.create(alice, {
    ...boat,
    hardCap: 7n,
    hardcap: 6n,
    notes: "mine",
    status: "draft",
  });
  expect((await hub.campaign(id)).hardCap).toBe(7n);
});

test("a balance can be read by ticker", async () => {
  expect(
    await Promise.all(
      ["TEST", "test", token.toUpperCase()].map((name) => chain.balance(alice.address, name)),
    ),
  ).toEqual(Array(3).fill(1_000_000_000000n));
});

test.each([
  ["Café Müller", "cafe-muller"],
  ["Cafe\u0301 Zwei", "cafe-zwei"],
  ["Новый автобус", "novyy-avtobus"],
  ["共享汽车", "gong-xiang-qi-che"],
  ["Vans – 2027 🚐", "vans-2027"],
  ["Van", "campaign-van"],
  ["2027", "campaign-2027"],
  ["🚐", "campaign"],
])("the title %s gives the slug %s, and then one with the campaign's number", async (title, slug) => {
  expect((await hub.create(alice, { ...boat, title })).slug).toBe(slug);
  const second = await hub.create(alice, { ...boat, title });
  expect(second.slug).toBe(`${slug}-${second.id}`);
});
