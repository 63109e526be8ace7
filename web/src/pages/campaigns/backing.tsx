// What a backer does on the hub, and the refunds that anyone may send.

import type { ReactNode } from "react";
import {
  type Backer,
  type Campaign,
  campaignRefundsOpen,
  filterItems,
  leavableOf,
  releaseWarning,
  roomUnderCap,
  unreleasedPart,
  withdrawableOf,
  withdrawalProblem,
} from "../../../../interactors/contracts.ts";
import type { Address, Denomination } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { FieldError } from "../../actions/entries.ts";
import { Field } from "../../actions/fields.tsx";
import { useAddressText } from "../../context/hooks.ts";
import { useRead } from "../../context/read.ts";
import { List } from "../../ui/list.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Table } from "../../ui/table.tsx";
import { Account, Amount, amountText, DueTime } from "../../ui/values.tsx";
import type { OpenedCampaign } from "./overview.ts";
import { OwnPledge, PledgeForm } from "./pledge-form.tsx";
import { pledgeText } from "./wording.ts";

export function MakePledge({ hub, campaign, token }: OpenedCampaign): ReactNode {
  const { id, slug, minPledge } = campaign;
  const room = roomUnderCap(campaign);
  const hints = [
    minPledge > 0n && `At least ${amountText(minPledge, token)}.`,
    room !== undefined &&
      `The cap leaves room for ${amountText(room, token)}; any more is sent straight back.`,
    campaign.kind === "AllOrNothing"
      ? "While it is live you can withdraw, unless that would undo a target that is met."
      : "This pledge cannot be withdrawn.",
  ];
  return (
    <PledgeForm
      token={token}
      least={minPledge}
      hint={hints.filter(Boolean).join(" ")}
      action={async (signer, offered) => ({
        facts: { Campaign: slug, ...pledgeFacts(await hub.campaign(id), offered, token) },
        run: async () => {
          const { amount, change } = await hub.pledge(signer, id, offered);
          const back =
            change > 0n ? ` The other ${amountText(change, token)} passed the cap and was sent back.` : "";
          return `You pledged ${amountText(amount, token)}.${back}`;
        },
      })}
    />
  );
}

function pledgeFacts(campaign: Campaign, offered: bigint, token: Denomination): Record<string, string> {
  const room = roomUnderCap(campaign);
  if (campaign.progress?.milestones.length) return { Milestones: releaseWarning(campaign.progress) };
  if (room !== undefined && offered >= room) {
    return {
      ...(offered > room && {
        "The cap trims it to": amountText(room, token),
        "Sent back": amountText(offered - room, token),
      }),
      Afterwards: "This reaches the cap and ends the campaign as a success. You cannot take it back.",
    };
  }
  if (campaign.kind === "KeepWhatYouRaise")
    return { Afterwards: "The creator can claim it at once. You cannot withdraw it." };
  return {
    Afterwards:
      campaign.raised + offered >= campaign.target
        ? "The target is met, so the creator can close and claim. Until then you can withdraw only what it does not need."
        : "You can take it back in full if the target is missed.",
  };
}

export function HubPledge({ account, ...opened }: OpenedCampaign & { readonly account: Address }): ReactNode {
  const { hub, campaign, token } = opened;
  const pledge = useRead(["pledge", campaign.id, account], () => hub.pledgeOf(campaign.id, account));
  if (pledge.amount === 0n) return null;
  const { withdrawable, refundable } = withdrawableOf(campaign, pledge);
  const leavable = leavableOf(campaign, pledge);
  return (
    <OwnPledge amount={pledge.amount} token={token} allows={pledgeText(campaign, pledge, token)}>
      {refundable > 0n && (
        <Refund {...opened} backer={{ address: account, ...pledge }} label="Take my refund" primary />
      )}
      {leavable !== undefined && campaign.progress && (
        <Notice tone="warn">
          The review ends on <DueTime value={campaign.progress.stageEndsAt} />.
        </Notice>
      )}
      {leavable !== undefined && (
        <ActionForm
          label="Leave"
          action={(signer) => ({
            title: "Leave this campaign",
            effect: () =>
              `You get back ${amountText(leavable, token)} of your ${amountText(pledge.amount, token)}.`,
            facts: {
              Campaign: campaign.slug,
              Afterwards: "You cannot join it again.",
            },
            run: async () =>
              `You left with ${amountText((await hub.leave(signer, campaign.id)).amount, token)}.`,
          })}
        />
      )}
      {withdrawable > 0n && (
        <ActionForm
          label="Withdraw"
          action={(signer, entries) => {
            const amount = entries.has("amount") ? entries.amount("amount", token) : withdrawable;
            const obstacle =
              amount === 0n ? "it must be more than 0" : withdrawalProblem(campaign, token, pledge, amount);
            if (obstacle) throw new FieldError("amount", obstacle);
            return {
              title: "Withdraw from your pledge",
              facts: {
                Campaign: campaign.slug,
                "You get back": amountText(amount, token),
                "Still pledged": amountText(pledge.amount - amount, token),
              },
              run: async () =>
                `You withdrew ${amountText((await hub.withdraw(signer, campaign.id, amount)).amount, token)}.`,
            };
          }}
        >
          <Field
            name="amount"
            label="How much to withdraw"
            inputMode="decimal"
            unit={token.id}
            hint="Leave it empty to withdraw all that you can."
          />
        </ActionForm>
      )}
    </OwnPledge>
  );
}

function Refund({
  hub,
  campaign,
  token,
  backer,
  ...button
}: OpenedCampaign & {
  readonly backer: Backer;
  readonly label: string;
  readonly primary?: boolean;
}): ReactNode {
  const name = useAddressText()(backer.address);
  return (
    <ActionForm
      {...button}
      action={(signer) => {
        const receiver = signer.address === backer.address ? "you" : name;
        return {
          title: "Refund a pledge",
          facts: {
            Campaign: campaign.slug,
            Refund: `${amountText(unreleasedPart(campaign, backer.amount), token)}, paid to ${receiver}`,
          },
          run: async () => {
            const { amount } = await hub.refund(signer, campaign.id, backer.address);
            return `${amountText(amount, token)} went back to ${receiver}.`;
          },
        };
      }}
    />
  );
}

export function Backers(opened: OpenedCampaign): ReactNode {
  const { hub, campaign, token } = opened;
  const refunds = campaignRefundsOpen(campaign);
  return (
    <List
      of={["backers", campaign.id]}
      items={() => filterItems(hub.backers(campaign.id), ({ amount }) => amount > 0n)}
      empty={campaign.status === "Live" ? "It has no backers yet." : "It had no backers."}
    >
      {(backers) => (
        <>
          {refunds && <p className="muted small">Anyone can send a refund. It always goes to the backer.</p>}
          <Table<Backer>
            label="Backers"
            rows={backers}
            rowKey={({ address }) => address}
            numeric={["Pledged", "Refund"]}
            columns={{
              Backer: ({ address }) => <Account address={address} />,
              Pledged: ({ amount }) => <Amount value={amount} token={token.id} />,
              ...(refunds && {
                Refund: (backer: Backer) =>
                  backer.refunded ? "Refunded" : <Refund {...opened} backer={backer} label="Refund" />,
              }),
            }}
          />
        </>
      )}
    </List>
  );
}
