import { type ReactNode, useEffect } from "react";
import { Link } from "wouter";
import { sandboxKind, useSite } from "../context/site.ts";

const WAYS_IN = [
  [
    "/campaigns",
    "Back a campaign",
    "Pledge in any token. If an all-or-nothing campaign misses its target, you get every unit back.",
  ],
  [
    "/shares",
    "Own part of a car",
    "Buy shares, lock them, and collect your part of the rent. It never passes through the manager's hands.",
  ],
  ["/rental", "Rent a car", "Book by the hour or the day. No charge can exceed what you agreed to lock."],
] as const;

/** It reads no chain, so that it is there at once. */
export function Home(): ReactNode {
  const playing = sandboxKind(useSite()) !== undefined;
  useEffect(() => {
    document.title = "Commonwheel";
  }, []);
  return (
    <div className="stack page">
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
        {WAYS_IN.map(([path, title, text]) => (
          <article key={path} className="card stack linked">
            <h2>
              <Link href={path}>{title}</Link>
            </h2>
            <p className="muted">{text}</p>
          </article>
        ))}
      </div>
    </div>
  );
}
