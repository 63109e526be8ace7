import type { ReactNode } from "react";
import { Link } from "wouter";
import { CampaignHub } from "../../../../interactors/contracts.ts";
import { useApp } from "../../context/app-context.ts";
import { WithContract } from "../with-contract.tsx";

/** For a part that works on a site with no hub too. */
export function WithAnyHub({ children }: { children(hub?: CampaignHub): ReactNode }): ReactNode {
  return (
    <WithContract<CampaignHub> kind="hub" type={CampaignHub} without={children()}>
      {children}
    </WithContract>
  );
}

export function StartLink(): ReactNode {
  return (
    useApp().contracts.hub && (
      <Link href="/new" className="button primary">
        Start a campaign
      </Link>
    )
  );
}
