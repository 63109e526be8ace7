import type { ReactNode } from "react";
import type { Address } from "../../../../interactors/values.ts";
import { useApp } from "../../context/app-context.ts";
import { useAccount } from "../../context/hooks.ts";
import { Account } from "../../ui/values.tsx";

interface Props {
  /** Such as `the owner`. */
  readonly who: string;
  readonly address: Address;
  /** Such as `start a sale`. */
  readonly can: string;
  readonly children?: ReactNode;
}

/** Shows its children to the holder of a role, and tells everyone else whose they are. */
export function RoleGate({ who, address, can, children }: Props): ReactNode {
  const name = useApp().sandbox?.nameOf(address);
  if (useAccount() === address) return children;
  return (
    <p className="muted small">
      Only {who} can {can}.{" "}
      {name ? (
        `To try it, choose “${name}” at the top of the page.`
      ) : (
        <>
          That is the wallet <Account address={address} />.
        </>
      )}
    </p>
  );
}
