import type { ReactNode } from "react";
import {
  type Attachable,
  CampaignHub,
  Crowdfunding,
  type Location,
  Rental,
  Rewards,
  ShareSale,
} from "../../../../interactors/contracts.ts";
import { useApp } from "../../context/app-context.ts";
import { type Contract, useContract, useTrust } from "../../context/hooks.ts";
import { Badge, Card, Empty, Facts } from "../../ui/layout.tsx";
import { ContractRisks } from "../../ui/risks.tsx";
import { Section } from "../../ui/section.tsx";
import { Account } from "../../ui/values.tsx";
import { WithContract } from "../with-contract.tsx";
import { Roles } from "./roles.tsx";

interface Listed {
  readonly kind: string;
  readonly type: Attachable<Contract>;
  readonly location: Location;
}

const KINDS = [
  { kind: "hub", title: "Campaign hub", type: CampaignHub },
  { kind: "shareSale", title: "Share sale", type: ShareSale },
  { kind: "rewards", title: "Rewards", type: Rewards },
  { kind: "rental", title: "Car rental", type: Rental },
] as const;

export function Settings(): ReactNode {
  const { contracts } = useApp();
  const listed = [
    ...KINDS.flatMap((entry) => {
      const location = contracts[entry.kind];
      return location ? [{ ...entry, location }] : [];
    }),
    ...contracts.crowdfunding.map(({ name, ...location }) => ({
      kind: "crowdfunding",
      title: name,
      type: Crowdfunding,
      location,
    })),
  ];
  return (
    <>
      <Section>
        <WithContract kind="rental" type={Rental} without={null}>
          {(rental) => <Roles rental={rental} />}
        </WithContract>
      </Section>
      {listed.length === 0 && <Empty>This site has no contracts.</Empty>}
      <div className="grid">
        {listed.map(({ title, ...contract }) => (
          <Card key={contract.location.address} title={title}>
            <ContractFacts {...contract} />
          </Card>
        ))}
      </div>
    </>
  );
}

function ContractFacts({ kind, type, location }: Listed): ReactNode {
  const contract = useContract(kind, type, location);
  const { owner, upgradeable, knownCode, earlierRelease } = useTrust(contract);
  return (
    <>
      <code>{contract.address}</code>
      <Facts
        rows={{
          Owner: <Account address={owner} full />,
          Upgrades: upgradeable ? (
            <Badge tone="warn">Can be upgraded</Badge>
          ) : (
            <Badge tone="good">Cannot be upgraded</Badge>
          ),
          Code: knownCode ? (
            <Badge tone="good">{earlierRelease ? `Release ${earlierRelease}'s` : "This release's"}</Badge>
          ) : (
            <Badge tone="warn">Not this release's</Badge>
          ),
        }}
      />
      <ContractRisks contract={contract} />
    </>
  );
}
