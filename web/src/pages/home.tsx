import { lazy, type ReactNode, useEffect } from "react";
import { Link } from "wouter";
import { hasAccount } from "../context/has-account.ts";
import { sandboxKind, useSite, useSiteTitle } from "../context/site.ts";
import { Section } from "../ui/section.tsx";

const WAYS_IN = [
  [
    "/campaigns",
    "van",
    "Back a campaign",
    "Pledge in any token. If an all-or-nothing campaign misses its target, you get every unit back.",
  ],
  [
    "/shares",
    "minibus",
    "Own part of a car",
    "Buy shares, lock them, and collect your part of the rent. It never passes through the manager's hands.",
  ],
  [
    "/rental",
    "estate",
    "Rent a car",
    "Book by the hour or the day. No charge can exceed what you agreed to lock.",
  ],
] as const;

const Attention = lazy(() => import("./attention.tsx"));

/** For a new visitor it reads no chain, so that it is there at once. */
export function Home(): ReactNode {
  const playing = sandboxKind(useSite()) !== undefined;
  const title = useSiteTitle();
  useEffect(() => {
    document.title = title;
  }, [title]);
  return (
    <div className="stack page">
      {hasAccount() && (
        <Section>
          <Attention />
        </Section>
      )}
      <div className="hero">
        <h1>Raise it together. Own it together. Share what it earns.</h1>
        <p className="lead">
          Commonwheel raises money in any token, lets people co-own and rent out what it bought, and divides
          the income. Contracts hold the money, and this page has no server of its own.
        </p>
        <div className="row">
          <Link href="/campaigns" className="button primary">
            {playing ? "Try it with play money" : "Browse campaigns"}
          </Link>
          {playing && (
            <span className="muted">The real contracts run in this page. No wallet is needed.</span>
          )}
        </div>
      </div>
      <div className="grid">
        {WAYS_IN.map(([path, picture, heading, text]) => (
          <article key={path} className="card stack linked">
            <img className="picture" src={`./samples/${picture}.svg`} alt="" />
            <h2>
              <Link href={path}>{heading}</Link>
            </h2>
            <p className="muted">{text}</p>
          </article>
        ))}
      </div>
    </div>
  );
}
