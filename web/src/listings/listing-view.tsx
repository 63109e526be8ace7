import { type ReactNode, useState } from "react";
import { ExternalLink } from "../ui/external-link.tsx";
import { Card } from "../ui/layout.tsx";
import { Markdown } from "../ui/markdown.tsx";
import { httpsUrl } from "../ui/sources.ts";
import { useListing, useSources } from "./hooks.ts";
import { factOf, TRAITS } from "./listing.ts";
import { Picture } from "./picture.tsx";

interface Listed {
  readonly name: string;
  readonly uri: string;
}

/** The main photo, for the top of a card. */
export function ListingCover({ name, uri }: Listed): ReactNode {
  return <Picture name={name} url={useListing(uri).listing?.photos[0]} />;
}

/** The place and the seats, on one line. */
export function ListingLine({ uri }: Pick<Listed, "uri">): ReactNode {
  const { listing } = useListing(uri);
  const seats = factOf(listing, TRAITS.seats);
  const line = [factOf(listing, TRAITS.place), seats && `${seats} seats`].filter(Boolean).join(" · ");
  return line && <p className="muted small prose excerpt">{line}</p>;
}

export function Gallery({ name, uri }: Listed): ReactNode {
  const sourceOf = useSources();
  const photos = useListing(uri).listing?.photos.filter(sourceOf) ?? [];
  const [shown, setShown] = useState(0);
  if (photos.length === 0) return null;
  return (
    <div className="gallery">
      <Picture name={name} url={photos[shown]} alt={`Photo ${shown + 1} of ${name}`} optional />
      {photos.length > 1 && (
        <div className="row">
          {photos.map((url, index) => (
            <button
              key={url}
              type="button"
              aria-label={`Show photo ${index + 1}`}
              aria-pressed={index === shown}
              onClick={() => setShown(index)}
            >
              <Picture name={String(index + 1)} url={url} />
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

/** The description and every attribute. `writer` says whose words they are. */
export function About({ uri, writer }: Pick<Listed, "uri"> & { readonly writer: string }): ReactNode {
  const { listing, problem } = useListing(uri);
  if (problem) return <p className="muted small">Its listing is not shown, because {problem}.</p>;
  if (!listing || (listing.description === "" && listing.facts.length === 0)) return null;
  return (
    <Card title="About it">
      <Markdown text={listing.description} />
      <dl className="traits">
        {listing.facts.map(([name, value]) => (
          <div key={name} className={value.length > 32 ? "long" : undefined}>
            <dt className="prose">{name}</dt>
            <dd className="prose">{name === TRAITS.contact ? <Contact text={value} /> : value}</dd>
          </div>
        ))}
      </dl>
      <p className="muted small">These are {writer}'s words. No contract checks them, and they can change.</p>
    </Card>
  );
}

/** How to collect the car, for a booking. */
export function PickUp({ uri }: Pick<Listed, "uri">): ReactNode {
  const { listing } = useListing(uri);
  const [place, pickUp, contact] = [TRAITS.place, TRAITS.pickUp, TRAITS.contact].map((name) =>
    factOf(listing, name),
  );
  if (!pickUp && !contact) return null;
  return (
    <div className="inset small">
      <strong>Picking it up</strong>
      <p className="prose">{[place, pickUp].filter(Boolean).join(". ")}</p>
      {contact && (
        <p className="prose">
          <Contact text={contact} />
        </p>
      )}
    </div>
  );
}

function Contact({ text }: { readonly text: string }): ReactNode {
  const isEmail = /^[\w.+-]+@[\w.-]+$/.test(text);
  const isPhone = /^\+?\d[\d ]{5,20}$/.test(text);
  const href = isEmail ? `mailto:${text}` : isPhone ? `tel:${text.replaceAll(" ", "")}` : httpsUrl(text);
  return <ExternalLink href={href}>{text}</ExternalLink>;
}
