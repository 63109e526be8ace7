import type { ReactNode, SubmitEvent } from "react";
import { Link } from "wouter";
import { type CampaignHub, filterItems } from "../../../../interactors/contracts.ts";
import { looksLikeAddress } from "../../../../interactors/values.ts";
import { Choice, Field } from "../../actions/fields.tsx";
import { type AppContext, useApp } from "../../context/app-context.ts";
import { useSessionState } from "../../context/session-state.ts";
import { Page } from "../../ui/layout.tsx";
import { List } from "../../ui/list.tsx";
import { Section } from "../../ui/section.tsx";
import { CampaignGrid } from "./campaign-grid.tsx";
import { hubOverview, type Overview } from "./overview.ts";
import { readSingles, type Unreadable } from "./singles.ts";
import { StartLink, WithAnyHub } from "./with-hub.tsx";

const STATUSES = {
  "": "All",
  Live: "Live",
  Successful: "Successful",
  Failed: "Failed",
  Cancelled: "Cancelled",
};

type Entry = Overview | Unreadable;

export function Browse(): ReactNode {
  const app = useApp();
  const [{ search, status }, setFilter] = useSessionState("campaigns", { search: "", status: "" });
  const setSearch = (search: string): void => setFilter({ search, status });

  // A search may read the whole hub, so it waits for the form and does not run at each key.
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    setSearch(String(new FormData(event.currentTarget).get("search")).trim());
  }

  return (
    <Page
      title="Campaigns"
      lead="Back an idea. A contract holds the money, on terms that anyone can read."
      aside={<StartLink />}
    >
      <search>
        <form className="campaign-search" onSubmit={submit}>
          <Field
            name="search"
            label="Search for"
            type="search"
            defaultValue={search}
            placeholder="Keywords"
            onChange={({ target }) => target.value === "" && setSearch("")}
          />
          <button type="submit">Search</button>
          <Choice
            name="status"
            label="Status"
            options={STATUSES}
            value={status}
            onChange={({ target }) => setFilter({ search, status: target.value })}
          />
        </form>
      </search>
      {looksLikeAddress(search) && (
        <p>
          <Link href={`/at/${search}`}>Open the campaign whose contract is at this address</Link>
        </p>
      )}
      <Section>
        <WithAnyHub>
          {(hub) => (
            <List
              of={["campaigns", search, status]}
              items={() => filterItems(everyCampaign(app, hub), (entry) => matches(entry, search, status))}
              empty={search || status ? "No campaign matches." : "There are no campaigns yet."}
            >
              {(entries) => <CampaignGrid entries={entries} />}
            </List>
          )}
        </WithAnyHub>
      </Section>
    </Page>
  );
}

async function* everyCampaign(app: AppContext, hub: CampaignHub | undefined): AsyncGenerator<Entry> {
  yield* await readSingles(app);
  for await (const campaign of hub?.campaigns() ?? []) yield hubOverview(campaign);
}

/** Every word must be there, whatever its case and accents. */
function matches(entry: Entry, search: string, status: string): boolean {
  const known = "problem" in entry ? undefined : entry;
  if (status && known && known.status !== status) return false;
  const text = folded([entry.title, known?.description, known?.token].join(" "));
  const names = [entry.path.split("/").at(-1), known?.creator];
  return folded(search)
    .split(/\s+/)
    .every((word) => text.includes(word) || names.includes(word));
}

function folded(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}
