import { expect, test } from "vitest";
import type { Address } from "../values/address.ts";
import { NATIVE_TOKENS, type TokenInfo } from "../values/token.ts";
import type { Trust } from "./deployment.ts";
import { type PaymentFacts, paymentWarnings, type WarningKind } from "./warnings.ts";

const owner = "erd1qyu5wthldzr8wx5c9ucg8kjagg0jfs53s8nr3zpz3hypefsdd8ssycr6th" as Address;
const trust: Trust = { owner, upgradeable: false, knownCode: true };
const risky: Trust = { owner, upgradeable: true, knownCode: false };
const token: TokenInfo = { ...NATIVE_TOKENS.multiversx, id: "USD-123456" };

test.each<[string, PaymentFacts, WarningKind[]]>([
  ["nothing known", {}, []],
  ["nothing risky", { trust, token, shareSale: trust, releasePeriod: 1n }, []],
  ["upgradeable, unknown code", { trust: risky }, ["upgradeable", "unverified-code"]],
  ["an earlier release", { trust: { ...trust, earlierRelease: "0.1.0" } }, ["earlier-release"]],
  ["a paused token", { token: { ...token, paused: true } }, ["token-paused"]],
  ["an upgradeable share sale", { shareSale: risky }, ["share-sale-upgradeable"]],
  ["an unknown share sale", { shareSale: { ...trust, knownCode: false } }, ["share-sale-unverified-code"]],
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
