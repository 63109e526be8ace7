import type { ReactNode } from "react";
import { paymentWarnings, type Warning } from "../../../interactors/contracts.ts";
import type { TokenId } from "../../../interactors/values.ts";
import { type Contract, type TrustScope, useToken, useTrust } from "../context/hooks.ts";
import { Notice } from "./notice.tsx";
import { Account } from "./values.tsx";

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

/** For shares, only a pause is reported: they are not meant to be fungible, and `ContractRisks` covers their issuer. */
export function TokenRisks({ token: id }: { readonly token: TokenId }): ReactNode {
  const { exists, ...token } = useToken(id);
  const warnings = paymentWarnings({ token: { ...token, fungible: exists && token.fungible } });
  return <Warnings warnings={warnings.filter(({ kind }) => token.fungible || kind === "token-paused")} />;
}
