import type { ReactNode } from "react";
import { type Rental, Rewards } from "../../../../interactors/contracts.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { useApp } from "../../context/app-context.ts";
import { useAddressText, useOwner } from "../../context/hooks.ts";
import { Card, Facts, Fold } from "../../ui/layout.tsx";
import { Notice } from "../../ui/notice.tsx";
import { TokenRisks } from "../../ui/risks.tsx";
import { Account } from "../../ui/values.tsx";
import { useSettings } from "../rental/queries.ts";
import { AddressField, FOR_GOOD } from "./parts.tsx";
import { RoleGate } from "./role-gate.tsx";

interface Props {
  readonly rental: Rental;
}

export function Roles({ rental }: Props): ReactNode {
  const { token, manager, verifier, rewards } = useSettings(rental);
  const owner = useOwner(rental);
  const ofSite = useApp().contracts.rewards;
  return (
    <Card title="The rental's roles">
      <Facts
        rows={{
          Manager: <Account address={manager} full />,
          Verifier: verifier ? <Account address={verifier} full /> : "None, so every client may book",
          "Rewards contract": rewards ? (
            <Account address={rewards} full />
          ) : (
            "None, so no car can have shareholders"
          ),
          "Rent is paid in": token,
        }}
      />
      <TokenRisks token={token} />
      {rewards && rewards !== ofSite?.address && (
        <Notice tone="warn">
          The rent of shareholders' cars goes to a rewards contract that this site does not show.
        </Notice>
      )}
      <RoleGate who="the owner" address={owner} can="change these">
        <Fold summary="Change the roles">
          <RolesForm rental={rental} />
        </Fold>
        {!rewards && (
          <Fold summary="Connect a rewards contract">
            <RewardsForm rental={rental} />
          </Fold>
        )}
      </RoleGate>
    </Card>
  );
}

function RolesForm({ rental }: Props): ReactNode {
  const present = useSettings(rental);
  const addressText = useAddressText();
  return (
    <ActionForm
      primary
      label="Save the roles"
      action={(signer, entries) => {
        const manager = entries.address("manager");
        const verifier = entries.has("verifier") ? entries.address("verifier") : null;
        return {
          title: "Change the roles",
          facts: {
            Manager: addressText(manager),
            Verifier: verifier ? addressText(verifier) : "None",
            ...(verifier !== present.verifier && {
              Clients: verifier
                ? "Only those whom the new verifier has verified may book."
                : "Everyone may book.",
            }),
          },
          run: () => rental.setRoles(signer, { manager, verifier }),
          done: "The roles are saved.",
        };
      }}
    >
      <div className="pair">
        <AddressField
          name="manager"
          label="Manager"
          hint="Adds cars, sets prices and cancels bookings."
          address={present.manager}
        />
        <AddressField
          name="verifier"
          label="Verifier"
          hint="Decides who may book. If empty, everyone may."
          address={present.verifier}
        />
      </div>
    </ActionForm>
  );
}

function RewardsForm({ rental }: Props): ReactNode {
  const { chain, contracts } = useApp();
  return (
    <ActionForm
      primary
      label="Connect it"
      action={async (signer, entries) => {
        const address = entries.address("rewards");
        const { upgradeable, knownCode, owner } = await (await Rewards.at(chain, address)).trust({
          tokens: [],
          shares: false,
        });
        return {
          title: "Connect a rewards contract",
          facts: {
            "Rewards contract": address,
            "Its code": knownCode
              ? "Commonwheel's own"
              : "Not this release's, so it may not share the rent out.",
            "Its upgrades": upgradeable
              ? `${owner} can replace its code and take the money.`
              : "It cannot be upgraded.",
            [FOR_GOOD]: "The rent of every shareholders' car will go to it. It can never be replaced.",
          },
          run: () => rental.setRewards(signer, address),
          done: "It is connected. A new car can now earn for a pool.",
        };
      }}
    >
      <AddressField
        name="rewards"
        label="Rewards contract"
        hint="It is set once, for good."
        address={contracts.rewards?.address}
      />
    </ActionForm>
  );
}
