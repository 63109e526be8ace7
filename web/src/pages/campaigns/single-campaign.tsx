import type { ReactNode } from "react";
import { Crowdfunding } from "../../../../interactors/contracts.ts";
import { type Address, type Denomination, parseAddress } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { useApp } from "../../context/app-context.ts";
import { useAccount, useContract, useOwner, useToken } from "../../context/hooks.ts";
import { useRead } from "../../context/read.ts";
import { Card, Facts } from "../../ui/layout.tsx";
import { List } from "../../ui/list.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Section } from "../../ui/section.tsx";
import { Table } from "../../ui/table.tsx";
import { Account, Amount, amountText, Time } from "../../ui/values.tsx";
import { CampaignPage } from "./campaign-page.tsx";
import { type Overview, singleOverview } from "./overview.ts";
import { OwnPledge, PledgeForm } from "./pledge-form.tsx";
import { depositText, KIND_NAMES } from "./wording.ts";

const RULES =
  "This campaign has a contract of its own. Its target and deadline are fixed, and each backer takes their own refund.";
const EVENT_NAMES = { funded: "Pledged", refunded: "Refunded", claimed: "Claimed" } as const;

interface Opened {
  readonly contract: Crowdfunding;
  readonly campaign: Overview;
  readonly token: Denomination;
}

/** Any `crowdfunding` contract on the network, whether or not the site lists it. */
export function SingleCampaign({ address: written }: { readonly address: string }): ReactNode {
  const { chain, contracts } = useApp();
  const account = useAccount();
  const address = parseAddress(written, chain.kind);
  const listed = contracts.crowdfunding.find((one) => one.address === address);
  const contract = useContract("crowdfunding", Crowdfunding, listed ?? { address });
  const owner = useOwner(contract);
  const summary = useRead(["crowdfunding", address], () => contract.summary());
  const token = useToken(summary.token);
  const campaign = singleOverview(
    { address, owner, name: `Campaign …${address.slice(-6)}`, ...listed },
    summary,
  );
  const opened = { contract, campaign, token };
  return (
    <CampaignPage
      campaign={campaign}
      contract={contract}
      warning={
        !listed && (
          <Notice tone="info">
            This site does not list this campaign. Anyone can make one, so check who its creator is.
          </Notice>
        )
      }
      terms={{ Kind: KIND_NAMES.AllOrNothing, Target: amountText(campaign.target, token), Fees: "None" }}
      rules={RULES}
      backers={<History {...opened} />}
      actions={
        <>
          {account === owner && campaign.status === "Successful" && summary.held > 0n && (
            <Card title="Claim the money">
              <Facts rows={{ "You receive": amountText(summary.held, token), Fees: "None" }} />
              <Collect {...opened} label="Claim" title="Claim the money" amount={summary.held} />
            </Card>
          )}
          {campaign.status === "Live" && token.exists && <Fund key={account} {...opened} />}
          <Section>{account && <Deposit {...opened} account={account} />}</Section>
        </>
      }
    />
  );
}

function Fund({ contract, campaign, token }: Opened): ReactNode {
  return (
    <PledgeForm
      token={token}
      hint="This pledge cannot be withdrawn. It is refunded only if the target is missed."
      action={(signer, amount) => ({
        facts: { Afterwards: depositText({ ...campaign, raised: campaign.raised + amount }) },
        run: () => contract.fund(signer, amount),
        done: `You pledged ${amountText(amount, token)}.`,
      })}
    />
  );
}

function Deposit({ account, ...opened }: Opened & { readonly account: Address }): ReactNode {
  const { contract, campaign, token } = opened;
  const deposit = useRead(["deposit", contract.address, account], () => contract.depositOf(account));
  if (deposit === 0n) return null;
  return (
    <OwnPledge amount={deposit} token={token} allows={depositText(campaign)}>
      {campaign.status === "Failed" && (
        <Collect {...opened} label="Take my refund" title="Refund a pledge" amount={deposit} />
      )}
    </OwnPledge>
  );
}

/** The contract has one call for the creator's claim and for a backer's refund. */
function Collect({
  contract,
  token,
  label,
  title,
  amount,
}: Opened & { readonly label: string; readonly title: string; readonly amount: bigint }): ReactNode {
  return (
    <ActionForm
      primary
      label={label}
      action={(signer) => ({
        title,
        facts: { "You receive": amountText(amount, token) },
        run: async () => {
          const paid = await contract.claim(signer);
          if (paid.outcome === "nothing") return "There was nothing left to collect.";
          const shown = amountText(paid.amount, token);
          return paid.outcome === "claimed" ? `You claimed ${shown}.` : `${shown} went back to you.`;
        },
      })}
    />
  );
}

/** The contract keeps no list of its backers, so they come from its events. */
function History({ contract, token }: Opened): ReactNode {
  return (
    <List
      of={["crowdfunding events", contract.address]}
      items={() => contract.events()}
      empty="Nobody has pledged."
    >
      {(events) => (
        <Table
          label="Pledges and payments"
          rows={events.map((event, place) => ({ ...event, place }))}
          rowKey={({ hash, place }) => `${hash}/${place}`}
          numeric={["Amount"]}
          columns={{
            Who: (event) => <Account address={event.event === "claimed" ? event.owner : event.backer} />,
            What: ({ event }) => EVENT_NAMES[event],
            When: ({ time }) => <Time value={time} />,
            Amount: ({ amount }) => <Amount value={amount} token={token.id} />,
          }}
        />
      )}
    </List>
  );
}
