import type { ReactNode } from "react";
import type { Attachable, Location } from "../../../interactors/contracts.ts";
import { useApp } from "../context/app-context.ts";
import { type Contract, useContract } from "../context/hooks.ts";
import { Empty } from "../ui/layout.tsx";

const TITLES = {
  hub: "campaign hub",
  shareSale: "share sale",
  rental: "car rental",
  rewards: "rewards contract",
} as const;

interface Props<Interactor extends Contract> {
  readonly kind: keyof typeof TITLES;
  readonly type: Attachable<Interactor>;
  /** What to show on a site without that contract. By default a line that says so. */
  readonly without?: ReactNode;
  children(contract: Interactor): ReactNode;
}

/** Hands its children the site's contract of one kind. */
export function WithContract<Interactor extends Contract>(props: Props<Interactor>): ReactNode {
  const { kind, without = <Empty>This site has no {TITLES[kind]}.</Empty> } = props;
  const location = useApp().contracts[kind];
  return location ? <Opened {...props} location={location} /> : without;
}

function Opened<Interactor extends Contract>({
  kind,
  type,
  location,
  children,
}: Props<Interactor> & { readonly location: Location }): ReactNode {
  return children(useContract(kind, type, location));
}
