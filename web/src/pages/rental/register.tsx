import type { ReactNode } from "react";
import { Link } from "wouter";
import { type Client, checkName } from "../../../../interactors/contracts.ts";
import { ActionForm } from "../../actions/action-form.tsx";
import { Field } from "../../actions/fields.tsx";
import { useApp } from "../../context/app-context.ts";
import { Notice } from "../../ui/notice.tsx";
import { Account, Time } from "../../ui/values.tsx";
import { type OfRental, useSettings } from "./queries.ts";

export function Register({ rental }: OfRental): ReactNode {
  const { verifier } = useSettings(rental);
  return (
    <ActionForm
      primary
      label="Register"
      action={(signer, entries) => {
        entries.read("name", checkName);
        const name = entries.text("name");
        return {
          title: "Register to rent",
          facts: { "Your public name": name },
          run: () => rental.register(signer, name),
          done: `You are registered${verifier ? ". You can book once you are verified." : ", and can book."}`,
        };
      }}
    >
      {verifier && (
        <Notice tone="info">
          Registering is not enough to book. The verifier (<Account address={verifier} />) must first check
          who you are, outside this site.
        </Notice>
      )}
      <Field name="name" label="Your name" hint="Anyone can read it, and it cannot be changed." />
    </ActionForm>
  );
}

export function Unverified({ rental, client }: OfRental & { readonly client: Client }): ReactNode {
  const { verifier } = useSettings(rental);
  const { sandbox } = useApp();
  if (!verifier) return null;
  return (
    <Notice tone="info">
      <p>
        {client.verifiedUntil > 0n && (
          <>
            Your verification ended on <Time value={client.verifiedUntil} />.{" "}
          </>
        )}
        Before you can book, the verifier (<Account address={verifier} full />) must verify you.
      </p>
      {sandbox && (
        <p>
          In this sandbox, become <Account address={verifier} /> and do it under{" "}
          <Link href="~/manage/clients">Manage</Link>.
        </p>
      )}
    </Notice>
  );
}
