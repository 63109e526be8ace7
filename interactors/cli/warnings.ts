import type { Trust } from "../contracts/deployment.ts";
import type { TokenInfo } from "../values/token.ts";
import { listOf } from "../values/words.ts";

export function upgradeText(upgradeable: boolean): string {
  return upgradeable
    ? "upgradeable: its owner can replace the code and take the money"
    : "not upgradeable: nobody can change its rules";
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

export function upgradeWarnings({ upgradeable, owner }: Trust): string[] {
  return upgradeable
    ? [`Warning: the contract is upgradeable, so ${owner} can replace its code and take the money.`]
    : [];
}

export function codeWarnings({ knownCode, earlierRelease }: Trust): string[] {
  if (earlierRelease) return [`The contract's code is that of an earlier release, ${earlierRelease}.`];
  return knownCode
    ? []
    : ["Warning: the contract's code is not this release's, so it may follow other rules."];
}
