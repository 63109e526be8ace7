import type { ReactNode } from "react";
import type { TokenId } from "../../../interactors/values/token.ts";
import { listOf } from "../../../interactors/values/words.ts";
import { type Contract, useToken, useTrust } from "../world/hooks.ts";
import { Notice } from "./notice.tsx";
import { Account } from "./values.tsx";

export function ContractRisks({ contract }: { readonly contract: Contract }): ReactNode {
  const { upgradeable, knownCode, owner } = useTrust(contract);
  return (
    <>
      {upgradeable && (
        <Notice tone="warn">
          This contract can be upgraded. Its owner, <Account address={owner} />, can replace its code and take
          the money in it.
        </Notice>
      )}
      {!knownCode && (
        <Notice tone="warn">
          This contract's code is not that of this release of Commonwheel, so it may follow other rules than
          this page shows.
        </Notice>
      )}
    </>
  );
}

/** What no contract can protect its money from. Shares are left out, since only their contract has a say over them. */
export function TokenRisks({ token }: { readonly token: TokenId }): ReactNode {
  const { id, exists, fungible, issuerPowers, paused } = useToken(token);
  return (
    <>
      {!exists && <Notice tone="warn">There is no token {id} on this network.</Notice>}
      {fungible && issuerPowers.length > 0 && (
        <Notice tone="warn">
          The issuer of {id} can {listOf(issuerPowers, "or")} it, even inside a contract.
        </Notice>
      )}
      {paused && <Notice tone="warn">{id} is paused, so none of it can move.</Notice>}
    </>
  );
}
