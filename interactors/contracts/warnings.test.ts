import { expect, test } from "vitest";
import type { Address } from "../values/address.ts";
import { NATIVE_TOKENS, type TokenInfo } from "../values/token.ts";
import type { Trust } from "./trust.ts";
import { type PaymentFacts, paymentWarnings, type WarningKind } from "./warnings.ts";

const owner = "erd1qyu5wthldzr8wx5c9ucg8kjagg0jfs53s8nr3zpz3hypefsdd8ssycr6th" as Address;
const trust: Trust = {
  owner,
  upgradeable: false,
  knownCode: true,
  history: "clean",
  checkedTokens: [],
  deficits: [],
};
const risky: Trust = { ...trust, upgradeable: true, knownCode: false, history: "changeable" };
const sale = (shareSale: Trust) => ({ shareSale, brokenLinks: [] });
const token: TokenInfo = { ...NATIVE_TOKENS.multiversx, id: "USD-123456" };

test.each<[string, PaymentFacts, WarningKind[]]>([
  ["nothing known", {}, []],
  ["nothing risky", { trust, token, shares: sale(trust), releasePeriod: 1n }, []],
  ["upgradeable, unknown code", { trust: risky }, ["upgradeable", "unverified-code"]],
  ["an earlier release", { trust: { ...trust, earlierRelease: "0.1.0" } }, ["earlier-release"]],
  ["a paused token", { token: { ...token, paused: true } }, ["token-paused"]],
  [
    "a contract that was sealed later",
    { trust: { ...trust, history: "changeable" } },
    ["changeable-history"],
  ],
  ["a history that cannot be read", { trust: { ...trust, history: "unknown" } }, ["unknown-history"]],
  [
    "a deficit",
    { trust: { ...trust, deficits: [{ token: token.id, decimals: 0, owed: 2n, held: 1n }] } },
    ["deficit"],
  ],
  ["an upgradeable share sale", { shares: sale(risky) }, ["share-sale-code"]],
  ["an unknown share sale", { shares: sale({ ...trust, knownCode: false }) }, ["share-sale-code"]],
  [
    "a share sale that was sealed later",
    { shares: sale({ ...trust, history: "changeable" }) },
    ["share-sale-code"],
  ],
  ["upgradeable rewards", { shares: { rewards: risky, brokenLinks: [] } }, ["rewards-code"]],
  [
    "a restricted share token",
    { shares: { brokenLinks: [], shareToken: { ...token, issuerPowers: ["restrict"] } } },
    ["issuer-powers"],
  ],
  ["a pool with no release period", { releasePeriod: 0n }, ["instant-release"]],
])("warnings for %s", (_name, facts, kinds) => {
  expect(paymentWarnings(facts).map(({ kind }) => kind)).toEqual(kinds);
});

test("messages name the owner, the token and the issuer's powers", () => {
  expect(
    paymentWarnings({
      trust: { ...trust, upgradeable: true },
      token: { ...token, fungible: false, issuerPowers: ["freeze", "wipe"] },
      use: "pledge",
    }),
  ).toEqual([
    {
      kind: "upgradeable",
      message: `The contract is upgradeable, so ${owner} can replace its code and take the money.`,
      account: owner,
    },
    { kind: "no-fungible-token", message: "There is no fungible token USD-123456, so nobody can pledge." },
    {
      kind: "issuer-powers",
      message: "The issuer of USD-123456 can freeze or wipe it, even inside a contract.",
    },
  ]);
});
