import type { Trust } from "../../interactors/contracts/deployment.ts";
import type { Address } from "../../interactors/values/address.ts";
import type { TokenInfo } from "../../interactors/values/token.ts";
import { listOf } from "../../interactors/values/words.ts";

export function upgradeText(upgradeable: boolean): string {
  return upgradeable
    ? "upgradeable: its owner can replace the code and take the money"
    : "not upgradeable: nobody can change its rules";
}

export function contractRows(address: Address, { owner, upgradeable }: Trust): string[][] {
  return [
    ["Address", address],
    ["Owner", owner],
    ["Contract", upgradeText(upgradeable)],
  ];
}

/** What no contract can protect its money from. */
export function tokenWarnings({ id, issuerPowers, paused }: TokenInfo): string[] {
  return [
    ...(issuerPowers.length > 0
      ? [`Warning: the issuer of ${id} can ${listOf(issuerPowers, "or")} it, even inside a contract.`]
      : []),
    ...(paused ? [`Warning: ${id} is paused, so none of it can move.`] : []),
  ];
}

export function codeWarnings({ knownCode, earlierRelease }: Trust): string[] {
  if (earlierRelease) return [`The contract's code is that of an earlier release, ${earlierRelease}.`];
  return knownCode
    ? []
    : ["Warning: the contract's code is not this release's, so it may follow other rules."];
}

/** What someone should know before trusting a contract with money in `token`. `use` is what they would do with it. */
export function riskWarnings(trust: Trust, token: TokenInfo, use = "pay in it"): string[] {
  return [
    ...(trust.upgradeable
      ? [`Warning: the contract is upgradeable, so ${trust.owner} can replace its code and take the money.`]
      : []),
    ...codeWarnings(trust),
    ...(token.fungible ? [] : [`Warning: there is no fungible token ${token.id}, so nobody can ${use}.`]),
    ...tokenWarnings(token),
  ];
}
