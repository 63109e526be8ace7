import type { Address } from "../values/address.ts";
import { formatAmount } from "../values/amount.ts";
import type { TokenInfo } from "../values/token.ts";
import { listOf } from "../values/words.ts";
import type { BrokenLink, CodeTrust, Deficit, SharesTrust, Trust } from "./trust.ts";

export type WarningKind =
  | "upgradeable"
  | "unverified-code"
  | "earlier-release"
  | "changeable-history"
  | "unknown-history"
  | "deficit"
  | "no-fungible-token"
  | "issuer-powers"
  | "token-paused"
  | "share-sale-code"
  | "rewards-code"
  | "broken-link"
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
  /** The contracts and the token behind the shares. By default those of `trust`. */
  readonly shares?: SharesTrust;
  /** For a rewards pool: how long a deposit takes to be released, in milliseconds. */
  readonly releasePeriod?: bigint;
}

const BROKEN_LINKS: Readonly<Record<BrokenLink, string>> = {
  "sale-names-no-rewards":
    "The share-sale contract names no rewards contract, so this may not be the one that gets the income.",
  "sale-names-other-rewards":
    "The share-sale contract names another rewards contract, so this is not the one that its owner chose.",
  "rewards-name-no-sale": "The address that the rewards contract names is not a share-sale contract.",
  "rental-names-no-rewards":
    "The address that the rental contract pays pools through is not a rewards contract.",
  "rental-names-other-rewards":
    "The rental contract does not name this rewards contract, so none of its cars can pay into these pools.",
};

const INSTANT_RELEASE =
  "Revenue is released at once, so whoever locks shares just before a deposit and unlocks them just after gets their full part of it, and the first to lock in an empty pool gets all that is carried.";

/** The risks that someone should know about before paying a contract, in the order to show them. */
export function paymentWarnings(facts: PaymentFacts): Warning[] {
  const { trust, token, use = "pay in it", shares = trust?.shares, releasePeriod } = facts;
  return [
    ...(trust ? [...codeRisks(trust), ...trust.deficits.map(deficitWarning)] : []),
    token?.fungible === false &&
      warning("no-fungible-token", `There is no fungible token ${token.id}, so nobody can ${use}.`),
    ...(token ? issuerRisks(token) : []),
    shares?.shareSale && linkedCodeRisk("share-sale", shares.shareSale, "mint shares that earn here"),
    shares?.rewards && linkedCodeRisk("rewards", shares.rewards, "take the shareholders' income"),
    ...(shares?.brokenLinks ?? []).map((link) => warning("broken-link", BROKEN_LINKS[link])),
    ...(shares?.shareToken ? issuerRisks(shares.shareToken) : []),
    releasePeriod === 0n && warning("instant-release", INSTANT_RELEASE),
  ].filter((each) => each !== undefined && each !== false);
}

function warning(kind: WarningKind, message: string, account?: Address): Warning {
  return { kind, message, ...(account && { account }) };
}

/** The history is left out where a worse warning already covers it. */
function codeRisks({
  owner,
  upgradeable,
  knownCode,
  earlierRelease,
  history,
}: CodeTrust): (Warning | false)[] {
  const sealed = knownCode && !upgradeable;
  return [
    upgradeable &&
      warning(
        "upgradeable",
        `The contract is upgradeable, so ${owner} can replace its code and take the money.`,
        owner,
      ),
    earlierRelease !== undefined &&
      warning("earlier-release", `The contract's code is that of an earlier release, ${earlierRelease}.`),
    !knownCode &&
      warning("unverified-code", "The contract's code is not this release's, so it may follow other rules."),
    sealed &&
      history === "changeable" &&
      warning(
        "changeable-history",
        "The contract was once upgradeable, so earlier code may have changed its storage.",
      ),
    sealed &&
      history === "unknown" &&
      warning(
        "unknown-history",
        "The contract's deployment could not be read, so earlier code may have changed its storage.",
      ),
  ];
}

function deficitWarning({ token, decimals, owed, held }: Deficit): Warning {
  const shown = (amount: bigint): string => formatAmount(amount, { id: token, decimals });
  return warning(
    "deficit",
    `The contract owes ${shown(owed)} but holds only ${shown(held)}, so someone will not be paid.`,
  );
}

function issuerRisks({ id, issuerPowers, paused }: TokenInfo): (Warning | false)[] {
  return [
    issuerPowers.length > 0 &&
      warning(
        "issuer-powers",
        `The issuer of ${id} can ${listOf(issuerPowers, "or")} it, even inside a contract.`,
      ),
    paused && warning("token-paused", `${id} is paused, so none of it can move.`),
  ];
}

function linkedCodeRisk(name: "share-sale" | "rewards", trust: CodeTrust, harm: string): Warning | false {
  const { owner, upgradeable, knownCode, history } = trust;
  const kind = `${name}-code` as const;
  if (upgradeable)
    return warning(kind, `The ${name} contract is upgradeable, so ${owner} can ${harm}.`, owner);
  if (!knownCode)
    return warning(kind, `The ${name} contract's code is not this release's, so it may ${harm}.`);
  const why = history === "unknown" ? "'s deployment could not be read" : " was once upgradeable";
  return (
    history !== "clean" &&
    warning(kind, `The ${name} contract${why}, so earlier code may have changed its storage.`)
  );
}
