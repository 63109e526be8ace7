import type { ReactNode } from "react";
import { Link } from "wouter";
import {
  type Attachable,
  CampaignHub,
  Crowdfunding,
  type KnownContracts,
  type Location,
  Rental,
  Rewards,
  ShareSale,
  type Task,
  type TaskAction,
  todo,
} from "../../../interactors/contracts.ts";
import type { SiteContracts } from "../../../interactors/formats.ts";
import { type AppContext, useApp } from "../context/app-context.ts";
import { useAccount } from "../context/hooks.ts";
import { useRead } from "../context/read.ts";
import { Card } from "../ui/layout.tsx";
import { Amount, DueTime } from "../ui/values.tsx";

type Place = "campaign" | "sale" | "booking" | "car" | "contract" | `/${string}`;

/** Each task's button, and the page that has the form for it. */
const BUTTONS: Readonly<Record<TaskAction, readonly [label: string, place: Place]>> = {
  "claim-campaign": ["Claim", "campaign"],
  "refund-pledge": ["Get the refund", "campaign"],
  "submit-milestone": ["Write the report", "campaign"],
  "review-milestone": ["Read the report", "campaign"],
  "pay-fees": ["Collect the fees", "/manage"],
  "approve-sale": ["Decide", "sale"],
  "withdraw-proceeds": ["Withdraw", "/manage/sales"],
  "open-pool": ["Open the pool", "/manage/pools"],
  "refund-shares": ["Get the refund", "sale"],
  "redeem-shares": ["Redeem", "/shares/mine"],
  "lock-shares": ["Lock them", "/shares/mine"],
  "claim-income": ["Claim", "/shares/mine"],
  "return-car": ["See the booking", "booking"],
  "find-overdue-car": ["See the booking", "booking"],
  "close-booking": ["Close it", "booking"],
  "propose-charge": ["Review the charge", "booking"],
  "answer-charge": ["Answer", "booking"],
  "rule-on-charge": ["Rule", "booking"],
  "settle-charge": ["Settle", "booking"],
  "pay-charges": ["Pay it out", "car"],
  "withdraw-balance": ["Withdraw", "/rental/account"],
  "verify-client": ["Verify", "/manage/clients"],
  "collect-bounced": ["Collect it", "contract"],
};

export default function Attention(): ReactNode {
  const [app, account] = [useApp(), useAccount()];
  const tasks = useRead(["todo", account], async () =>
    account ? await todo(await openAll(app), account) : [],
  );
  if (!account) return null;
  return (
    <Card title="Needs your attention">
      {tasks.length === 0 && <p className="muted">Nothing is waiting for you.</p>}
      <ul className="rows tasks">
        {tasks.map((task) => (
          <Item key={[task.action, task.contract, task.subject, task.token].join()} task={task} />
        ))}
      </ul>
    </Card>
  );
}

function Item({ task }: { readonly task: Task }): ReactNode {
  const { description, amount, token, deadline, action } = task;
  return (
    <li>
      <div>
        <p className="prose">{description}</p>
        <p className="row muted small">
          {amount !== undefined && token && (
            <strong>
              <Amount value={amount} token={token} />
            </strong>
          )}
          {deadline !== undefined && (
            <span>
              By <DueTime value={deadline} />
            </span>
          )}
        </p>
      </div>
      <Link
        className={deadline ? "button small primary" : "button small"}
        href={pathOf(task, useApp().contracts)}
      >
        {BUTTONS[action][0]}
      </Link>
    </li>
  );
}

function pathOf({ action, contract, subject }: Task, { hub, rental }: SiteContracts): string {
  const place = BUTTONS[action][1];
  if (place === "campaign")
    return contract === hub?.address ? `/campaigns/c/${subject}` : `/campaigns/at/${contract}`;
  if (place === "sale") return `/shares/sale/${subject}`;
  if (place === "booking" || place === "car") return `/rental/${place}/${subject}`;
  if (place === "contract")
    return contract === hub?.address ? "/campaigns" : contract === rental?.address ? "/rental" : "/shares";
  return place;
}

async function openAll({ chain, contracts }: AppContext): Promise<KnownContracts> {
  const open = <Contract,>(
    type: Attachable<Contract>,
    ...locations: (Location | undefined)[]
  ): Promise<Contract[]> =>
    Promise.all(locations.flatMap((at) => (at ? [type.at(chain, at.address, at.view, at.deployTx)] : [])));
  const [crowdfunding, hubs, shareSales, rewards, rentals] = await Promise.all([
    open(Crowdfunding, ...contracts.crowdfunding),
    open(CampaignHub, contracts.hub),
    open(ShareSale, contracts.shareSale),
    open(Rewards, contracts.rewards),
    open(Rental, contracts.rental),
  ]);
  return { crowdfunding, hubs, shareSales, rewards, rentals };
}
