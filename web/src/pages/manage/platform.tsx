import type { ReactNode } from "react";
import {
  type CampaignHub,
  filterItems,
  HUB_LIMITS,
  type HubSettings,
} from "../../../../interactors/contracts.ts";
import {
  type Address,
  formatBasisPoints,
  formatUnits,
  type Payment,
  unambiguous,
} from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { Field } from "../../actions/fields.tsx";
import { useAccount, useAddressText, useOwner, useToken } from "../../context/hooks.ts";
import { useRead } from "../../context/read.ts";
import { Card, Facts, Fold } from "../../ui/layout.tsx";
import { List } from "../../ui/list.tsx";
import { Account, Amount, amountText } from "../../ui/values.tsx";
import { AddressField } from "./parts.tsx";
import { RoleGate } from "./role-gate.tsx";

export function Platform({ hub }: { readonly hub: CampaignHub }): ReactNode {
  const settings = useRead(["manage", "settings", hub.address], () => hub.settings());
  const owner = useOwner(hub);
  const account = useAccount();
  const mayPay = account === owner || account === settings.feeReceiver;
  return (
    <div className="halves">
      <Card title="Fees for new campaigns">
        <Facts
          rows={{
            "Service fee": `${formatBasisPoints(settings.serviceFeeBps)} of what is claimed`,
            "Fee for each claim": <Amount value={settings.claimFee} token={hub.chain.nativeToken.id} />,
            "Fee receiver": <Account address={settings.feeReceiver} full />,
            "Page size": `${settings.pageSize}`,
          }}
        />
        <RoleGate who="the owner" address={owner} can="change these">
          <Fold summary="Change the settings">
            <SettingsForm hub={hub} settings={settings} />
          </Fold>
        </RoleGate>
      </Card>
      <Card title="Fees earned">
        <List
          of={["manage", "fees", hub.address]}
          items={() => filterItems(hub.fees(), ({ amount }) => amount > 0n)}
          empty="No fees are waiting. They come in when a creator claims."
        >
          {(fees) =>
            fees.map((fee) => (
              <div key={fee.token} className="row between">
                <p className="figure">
                  <Amount value={fee.amount} token={fee.token} full />
                </p>
                {mayPay && <PayFees hub={hub} fee={fee} receiver={settings.feeReceiver} />}
              </div>
            ))
          }
        </List>
        {!mayPay && (
          <RoleGate who="the owner or the fee receiver" address={settings.feeReceiver} can="pay them out" />
        )}
      </Card>
    </div>
  );
}

function SettingsForm({
  hub,
  settings,
}: {
  readonly hub: CampaignHub;
  readonly settings: HubSettings;
}): ReactNode {
  const { nativeToken } = hub.chain;
  const addressText = useAddressText();
  return (
    <ActionForm
      primary
      label="Save the settings"
      action={(signer, entries) => {
        const changes = {
          serviceFeeBps: entries.percentage("serviceFee"),
          claimFee: entries.amount("claimFee", nativeToken),
          feeReceiver: entries.address("feeReceiver"),
          pageSize: entries.count("pageSize"),
        };
        return {
          title: "Change the hub's settings",
          facts: {
            "Service fee": formatBasisPoints(changes.serviceFeeBps),
            "Fee for each claim": amountText(changes.claimFee, nativeToken),
            "Fee receiver": addressText(changes.feeReceiver),
            "Page size": `${changes.pageSize}`,
            ...(changes.feeReceiver !== settings.feeReceiver && {
              "Unpaid fees": "They go to the new receiver too.",
            }),
          },
          run: () => hub.setSettings(signer, changes),
          done: "The settings are saved. Campaigns that exist keep their fees.",
        };
      }}
    >
      <div className="pair">
        <Field
          name="serviceFee"
          label="Service fee"
          unit="%"
          inputMode="decimal"
          hint={`At most ${formatBasisPoints(HUB_LIMITS.serviceFeeBps)}.`}
          defaultValue={formatUnits(settings.serviceFeeBps, 2)}
        />
        <Field
          name="claimFee"
          label="Fee for each claim"
          unit={nativeToken.id}
          inputMode="decimal"
          hint="A creator who cannot pay it cannot claim."
          defaultValue={unambiguous(formatUnits(settings.claimFee, nativeToken.decimals))}
        />
      </div>
      <AddressField
        name="feeReceiver"
        label="Fee receiver"
        hint="Gets every fee that is not yet paid out."
        address={settings.feeReceiver}
      />
      <Field
        name="pageSize"
        label="Page size"
        inputMode="numeric"
        hint={`How many items of a list are read at once, 1 to ${HUB_LIMITS.pageSize}.`}
        defaultValue={`${settings.pageSize}`}
      />
    </ActionForm>
  );
}

function PayFees({
  hub,
  fee,
  receiver,
}: {
  readonly hub: CampaignHub;
  readonly fee: Payment;
  readonly receiver: Address;
}): ReactNode {
  const token = useToken(fee.token);
  const addressText = useAddressText();
  return (
    <ActionForm
      label="Pay out"
      action={(signer) => ({
        title: "Pay out the fees",
        facts: { Fees: amountText(fee.amount, token), "Paid to": addressText(receiver) },
        run: async () => {
          const paid = await hub.payFees(signer, token.id);
          return `Paid ${amountText(paid.amount, token)} to ${addressText(paid.receiver)}.`;
        },
      })}
    />
  );
}
