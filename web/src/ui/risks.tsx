import type { ReactNode } from "react";
import { paymentWarnings, type Warning } from "../../../interactors/contracts.ts";
import type { TokenId } from "../../../interactors/values.ts";
import { type Contract, type TrustScope, useToken, useTrust } from "../context/hooks.ts";
import { Badge, Facts } from "./layout.tsx";
import { Notice } from "./notice.tsx";
import { Account } from "./values.tsx";

const HISTORY = {
  clean: "None has ever run here",
  changeable: "Possible",
  unknown: "Could not be checked",
} as const;

export function Warnings({ warnings }: { readonly warnings: readonly Warning[] }): ReactNode {
  return warnings.map(({ kind, message, account }) => {
    const [before, ...after] = account ? message.split(account) : [message];
    return (
      <Notice key={message} tone={kind === "earlier-release" ? "info" : "warn"}>
        {before}
        {account && <Account address={account} />}
        {after.join(account)}
      </Notice>
    );
  });
}

export function ContractRisks({
  contract,
  ...scope
}: TrustScope & { readonly contract: Contract }): ReactNode {
  return <Warnings warnings={paymentWarnings({ trust: useTrust(contract, scope) })} />;
}

/** Sums up what `commonwheel verify` checks. Its details start open if there is anything to warn of. */
export function TrustBadge({ contract, ...scope }: TrustScope & { readonly contract: Contract }): ReactNode {
  const trust = useTrust(contract, scope);
  const warnings = paymentWarnings({ trust });
  const risks = warnings.filter(({ kind }) => kind !== "earlier-release");
  const [tone, label] =
    trust.deficits.length > 0
      ? (["bad", "Money is missing"] as const)
      : risks.length > 0
        ? (["warn", "Read this before you pay"] as const)
        : (["good", "Contract verified"] as const);
  const solvency = trust.checkedTokens.length > 0 ? "All that it owes" : "Not checked";
  return (
    <details className="trust" open={risks.length > 0}>
      <summary>
        <Badge tone={tone}>{label}</Badge>
      </summary>
      <div className="stack">
        <Warnings warnings={warnings} />
        <Facts
          rows={{
            "Its code": trust.knownCode ? "A Commonwheel release" : "Not recognized",
            "Can be replaced": trust.upgradeable ? "Yes, by its owner" : "No",
            "Earlier code": HISTORY[trust.history],
            "It holds": trust.deficits.length > 0 ? "Less than it owes" : solvency,
            "Its address": <code>{contract.address}</code>,
          }}
        />
        <p className="muted small">
          This page checks the contract, and not the people behind it. It is not an audit.
        </p>
      </div>
    </details>
  );
}

/** For shares, only a pause is reported: they are not meant to be fungible, and `ContractRisks` covers their issuer. */
export function TokenRisks({ token: id }: { readonly token: TokenId }): ReactNode {
  const { exists, ...token } = useToken(id);
  const warnings = paymentWarnings({ token: { ...token, fungible: exists && token.fungible } });
  return <Warnings warnings={warnings.filter(({ kind }) => token.fungible || kind === "token-paused")} />;
}
