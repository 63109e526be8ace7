import { type ReactNode, useState } from "react";
import type { Signer } from "../../../../interactors/chains.ts";
import {
  type Client,
  capitalised,
  filterItems,
  type Rental,
  verificationLabel,
} from "../../../../interactors/contracts.ts";
import { LATEST_TIME } from "../../../../interactors/values.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { Field } from "../../actions/fields.tsx";
import type { Action } from "../../actions/transaction-controller.ts";
import { useAccount, useAddressText } from "../../context/hooks.ts";
import { Badge, Card, Facts, Fold } from "../../ui/layout.tsx";
import { List } from "../../ui/list.tsx";
import { Account, Amount, timeText } from "../../ui/values.tsx";
import { useSettings } from "../rental/queries.ts";
import { RoleGate } from "./role-gate.tsx";

export function Clients({ rental }: { readonly rental: Rental }): ReactNode {
  const { verifier, token } = useSettings(rental);
  const isVerifier = useAccount() === verifier;
  const [sought, setSought] = useState("");
  const matches = ({ name, address }: Client): boolean =>
    address === sought || name.toLowerCase().includes(sought);
  return (
    <>
      {verifier ? (
        <RoleGate who="the verifier" address={verifier} can="verify a client or revoke that" />
      ) : (
        <p className="muted small">There is no verifier, so every client may book.</p>
      )}
      <search className="client-search">
        <form
          className="row"
          onSubmit={(event) => {
            event.preventDefault();
            setSought(String(new FormData(event.currentTarget).get("sought")).trim().toLowerCase());
          }}
        >
          <input name="sought" type="search" aria-label="Name or wallet" placeholder="Name or wallet" />
          <button type="submit">Find</button>
        </form>
      </search>
      <List
        of={["manage", "clients", rental.address, sought]}
        items={() => filterItems(rental.clients(), matches)}
        empty={sought ? "No client has that name or wallet." : "Nobody has registered yet."}
      >
        {(clients) => (
          <div className="grid uneven">
            {clients.map((client) => (
              <Card key={client.address} title={client.name}>
                <Facts
                  rows={{
                    Wallet: <Account address={client.address} full />,
                    Verification: verifier && (
                      <Badge tone={client.mayBook ? "good" : "warn"}>
                        {capitalised(verificationLabel(client, timeText))}
                      </Badge>
                    ),
                    Balance: <Amount value={client.balance} token={token} />,
                    Locked: <Amount value={client.locked} token={token} />,
                    "Open bookings": `${client.openBookings}`,
                    "Charges not covered": client.shortfall > 0n && (
                      <Amount value={client.shortfall} token={token} />
                    ),
                  }}
                />
                {isVerifier && <VerifierActions rental={rental} client={client} />}
              </Card>
            ))}
          </div>
        )}
      </List>
    </>
  );
}

function VerifierActions({
  rental,
  client,
}: {
  readonly rental: Rental;
  readonly client: Client;
}): ReactNode {
  // Anyone can register under any name, so a review always shows the wallet too.
  const facts = { Client: client.name, Wallet: useAddressText()(client.address) };
  const verify = (signer: Signer, until: bigint): Action => ({
    title: "Verify a client",
    facts: { ...facts, "May book until": until >= LATEST_TIME ? "You revoke it" : timeText(until) },
    run: () => rental.verify(signer, client.address, until),
    done: "The client is verified, and may book.",
  });
  return (
    <>
      <div className="row">
        {client.verifiedUntil < LATEST_TIME && (
          <ActionForm
            primary={!client.mayBook}
            label="Verify for good"
            action={(signer) => verify(signer, LATEST_TIME)}
          />
        )}
        {client.mayBook && (
          <ActionForm
            label="Revoke"
            action={(signer) => ({
              title: "Revoke a verification",
              facts,
              run: () => rental.revoke(signer, client.address),
              done: "The client can make no new booking. Their bookings and their money stay theirs.",
            })}
          />
        )}
      </div>
      <Fold summary="Verify for a time">
        <ActionForm
          label="Verify until then"
          action={(signer, entries) => verify(signer, entries.time("until"))}
        >
          <Field
            name="until"
            label="Until"
            type="datetime-local"
            hint="Such as when their licence expires."
          />
        </ActionForm>
      </Fold>
    </>
  );
}
