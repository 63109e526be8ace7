import { type PaymentFacts, paymentWarnings, type Trust } from "../../interactors/contracts.ts";
import type { Address, TokenInfo } from "../../interactors/values.ts";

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

/** The library's warnings, one line each. Code from an earlier release is only a note, so it has no prefix. */
export function warningLines(facts: PaymentFacts): string[] {
  return paymentWarnings(facts).map(({ kind, message }) =>
    kind === "earlier-release" ? message : warningLine(message),
  );
}

export function warningLine(sentence: string): string {
  return `Warning: ${sentence.replace(/^[A-Z][a-z]/, (start) => start.toLowerCase())}`;
}

/** Only the warnings about what the token's issuer can do, or has done. */
export function tokenWarnings(token: TokenInfo): string[] {
  return warningLines({ token: { ...token, fungible: true } });
}

/** The warnings about the contract, for output that already says whether the contract is upgradeable. */
export function codeWarnings(trust: Trust): string[] {
  return warningLines({ trust: { ...trust, upgradeable: false } });
}

export function riskWarnings(trust: Trust, token: TokenInfo, use?: string): string[] {
  return warningLines({ trust, token, use });
}
