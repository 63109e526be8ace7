import type { Address } from "../values/address.ts";
import type { TokenInfo } from "../values/token.ts";
import { listOf } from "../values/words.ts";
import type { Trust } from "./deployment.ts";

export type WarningKind =
  | "upgradeable"
  | "unverified-code"
  | "earlier-release"
  | "no-fungible-token"
  | "issuer-powers"
  | "token-paused"
  | "share-sale-upgradeable"
  | "share-sale-unverified-code"
  | "instant-release";

export interface Warning {
  readonly kind: WarningKind;
  /** One plain sentence, with its capital and full stop. */
  readonly message: string;
  /** The account that `message` names, so that an application can show it in its own way. */
  readonly account?: Address;
}

/** What is known about a payment. A part that is left out is not checked. */
export interface PaymentFacts {
  /** The contract that receives the money. */
  readonly trust?: Trust;
  readonly token?: TokenInfo;
  /** Completes "nobody can …" when the token is not fungible. The default is "pay in it". */
  readonly use?: string;
  /** For a rewards pool: the share-sale contract that mints its shares. */
  readonly shareSale?: Trust;
  /** For a rewards pool: how long a deposit takes to be released, in milliseconds. */
  readonly releasePeriod?: bigint;
}

/** The risks that someone should know about before paying a contract, in the order to show them. */
export function paymentWarnings(facts: PaymentFacts): Warning[] {
  const { trust, token, use = "pay in it", shareSale, releasePeriod } = facts;
  const warnings: Warning[] = [];
  const warn = (kind: WarningKind, message: string, account?: Address): void => {
    warnings.push({ kind, message, ...(account && { account }) });
  };

  if (trust?.upgradeable) {
    const message = `The contract is upgradeable, so ${trust.owner} can replace its code and take the money.`;
    warn("upgradeable", message, trust.owner);
  }
  if (trust?.earlierRelease)
    warn("earlier-release", `The contract's code is that of an earlier release, ${trust.earlierRelease}.`);
  if (trust && !trust.knownCode)
    warn("unverified-code", "The contract's code is not this release's, so it may follow other rules.");

  if (token && !token.fungible)
    warn("no-fungible-token", `There is no fungible token ${token.id}, so nobody can ${use}.`);
  if (token?.issuerPowers.length) {
    const powers = listOf(token.issuerPowers, "or");
    warn("issuer-powers", `The issuer of ${token.id} can ${powers} it, even inside a contract.`);
  }
  if (token?.paused) warn("token-paused", `${token.id} is paused, so none of it can move.`);

  if (shareSale?.upgradeable) {
    const message = `The share-sale contract is upgradeable, so ${shareSale.owner} can mint shares that earn here.`;
    warn("share-sale-upgradeable", message, shareSale.owner);
  } else if (shareSale && !shareSale.knownCode) {
    warn(
      "share-sale-unverified-code",
      "The share-sale contract's code is not this release's, so it may mint shares that earn here.",
    );
  }
  if (releasePeriod === 0n) {
    warn(
      "instant-release",
      "Revenue is released at once, so whoever locks shares just before a deposit and unlocks them just after gets their full part of it, and the first to lock in an empty pool gets all that is carried.",
    );
  }
  return warnings;
}
