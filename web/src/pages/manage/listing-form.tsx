// Helps a manager or an owner to write the metadata file, which they then host themselves.

import { type ReactNode, type SubmitEvent, useState } from "react";
import { InputError } from "../../../../interactors/values.ts";
import { textsOf } from "../../actions/action-form.tsx";
import { Field, TextArea } from "../../actions/fields.tsx";
import type { Texts } from "../../context/session-state.ts";
import { useListing } from "../../listings/hooks.ts";
import { factOf, formatListing, LISTING_LIMITS, type Listing, TRAITS } from "../../listings/listing.ts";
import { download } from "../../ui/download.ts";
import { Notice, sentence } from "../../ui/notice.tsx";
import { linkOf } from "../../ui/sources.ts";

const NAMED: readonly string[] = Object.values(TRAITS);

/** It starts from the present listing, if that can be read. */
export function ListingForm({ name, uri }: { readonly name: string; readonly uri: string }): ReactNode {
  const { listing, problem: unreadable } = useListing(uri);
  const [problem, setProblem] = useState<unknown>();
  const others = listing?.facts.filter(([trait]) => !NAMED.includes(trait)).map((fact) => fact.join(": "));

  function save(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    try {
      download(
        "listing.json",
        "application/json",
        formatListing(name, readListing(textsOf(event.currentTarget))),
      );
      setProblem(undefined);
    } catch (error) {
      setProblem(error);
    }
  }

  const trait = (label: string, hint: string): ReactNode => (
    <Field
      name={label}
      label={label}
      hint={hint}
      maxLength={LISTING_LIMITS.value}
      defaultValue={factOf(listing, label)}
    />
  );
  return (
    <form key={String(!listing)} className="stack" onSubmit={save}>
      {unreadable && (
        <Notice tone="warn">Visitors do not see the present listing, because {unreadable}.</Notice>
      )}
      <TextArea
        name="description"
        label="Description"
        hint="Markdown works here."
        maxLength={LISTING_LIMITS.description}
        defaultValue={listing?.description}
      />
      <TextArea
        name="photos"
        label="Photos"
        rows={3}
        hint="One https or IPFS address on each line, with the main photo first."
        defaultValue={listing?.photos.join("\n")}
      />
      <div className="pair">
        {trait(TRAITS.place, "Where it is kept.")}
        {trait(TRAITS.seats, "A number.")}
      </div>
      {trait(TRAITS.pickUp, "Anyone can read this, so leave out key codes.")}
      {trait(TRAITS.contact, "An email address, a phone number or a link.")}
      <TextArea
        name="others"
        label="Other facts"
        rows={3}
        hint="One on each line, such as “Fuel: Electric”."
        defaultValue={others?.join("\n")}
      />
      {problem !== undefined && <Notice tone="bad">{sentence(problem)}</Notice>}
      <button type="submit">Download the file</button>
      <p className="muted small">
        Put the file on IPFS, or on an https host that allows other sites to read it. Then save its address as
        the link.
      </p>
    </form>
  );
}

function readListing(texts: Texts): Listing {
  const lines = (name: string): string[] =>
    (texts[name] ?? "")
      .split("\n")
      .map((line) => line.trim())
      .filter(Boolean);
  const photos = lines("photos");
  const unfit = photos.find((photo) => !linkOf(photo, {}) && !photo.startsWith("sample:"));
  if (unfit) throw new InputError(`the photo ${unfit} is not an https or IPFS address`);
  const others = lines("others").map((line): [string, string] => {
    const [, name, value] = /^([^:]+?)\s*:\s*(.+)$/.exec(line) ?? [];
    if (name && value && name.length <= LISTING_LIMITS.name && value.length <= LISTING_LIMITS.value)
      return [name, value];
    throw new InputError(`the line “${line}” must be a short name, a colon and a value`);
  });
  const facts = [
    ...NAMED.flatMap((name) => lines(name).map((value): [string, string] => [name, value])),
    ...others,
  ];
  if (photos.length > LISTING_LIMITS.photos || facts.length > LISTING_LIMITS.facts)
    throw new InputError(
      `a listing can have ${LISTING_LIMITS.photos} photos and ${LISTING_LIMITS.facts} facts at most`,
    );
  return { description: texts.description?.trim() ?? "", photos, facts };
}
