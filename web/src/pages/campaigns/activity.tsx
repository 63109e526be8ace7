import type { ReactNode } from "react";
import type { CampaignHub, HubEvent, PastEvent } from "../../../../interactors/contracts.ts";
import type { TokenId } from "../../../../interactors/values.ts";
import { List } from "../../ui/list.tsx";
import { Account, Amount, Time } from "../../ui/values.tsx";
import type { OpenedCampaign } from "./overview.ts";

type Entry = PastEvent<HubEvent> & { readonly place: number };

/** A chain cannot be asked for one campaign's events, so no more than this many of the hub's are searched. */
const MOST_EVENTS = 2000;
const VERBS = { pledged: "pledged", withdrawn: "withdrew", refunded: "got back" } as const;

/** It needs an indexer. Without one, the rest of the page still works. */
export function Activity({ hub, campaign: { id, token } }: OpenedCampaign): ReactNode {
  return (
    <List
      of={["activity", id]}
      items={() => eventsOf(hub, id)}
      empty="The network's recent history has nothing about it."
      failure="This network's history cannot be read at present."
    >
      {(entries) => (
        <ul className="rows small">
          {entries.map((entry) => (
            <li key={entry.place}>
              <span>{describe(entry, token)}</span>
              <span className="muted">
                <Time value={entry.time} />
              </span>
            </li>
          ))}
        </ul>
      )}
    </List>
  );
}

async function* eventsOf(hub: CampaignHub, id: bigint): AsyncGenerator<Entry> {
  let place = 0;
  for await (const event of hub.events()) {
    if (++place > MOST_EVENTS) return;
    if (!("id" in event) || event.id !== id || event.event === "milestonesPlanned") continue;
    yield { ...event, place };
    if (event.event === "created") return;
  }
}

function describe(event: HubEvent, token: TokenId): ReactNode {
  switch (event.event) {
    case "pledged":
    case "withdrawn":
    case "refunded":
      return (
        <>
          <Account address={event.backer} /> {VERBS[event.event]}{" "}
          <Amount value={event.amount} token={token} />
        </>
      );
    case "left":
      return (
        <>
          <Account address={event.backer} /> left during a review
        </>
      );
    case "claimed":
      return (
        <>
          The creator claimed <Amount value={event.net} token={token} />
        </>
      );
    case "deadlineMoved":
      return (
        <>
          The creator moved the deadline to <Time value={event.deadline} />
        </>
      );
    case "milestoneSubmitted":
      return `The review of milestone ${event.number} began`;
    default:
      return PLAIN[event.event];
  }
}

const PLAIN: Partial<Record<HubEvent["event"], string>> = {
  created: "The campaign began",
  edited: "The creator changed the description or the cover",
  closed: "The creator closed it as a success",
  cancelled: "The creator cancelled it",
  updatePosted: "The creator posted an update",
  gaveUp: "The creator gave up",
};
