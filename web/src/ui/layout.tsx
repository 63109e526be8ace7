import { type ReactNode, useEffect } from "react";
import { Link, useLocation } from "wouter";
import { useSiteTitle } from "../context/site.ts";
import type { Tone } from "./notice.tsx";
import { Section } from "./section.tsx";

interface Titled {
  readonly title: string;
  readonly children?: ReactNode;
}

/** `aside` stands opposite the title, such as a link to a form. */
export function Page({
  title,
  lead,
  aside,
  children,
}: Titled & { readonly lead?: ReactNode; readonly aside?: ReactNode }): ReactNode {
  const site = useSiteTitle();
  useEffect(() => {
    document.title = `${title} · ${site}`;
  }, [title, site]);
  return (
    <div className="stack page">
      <div className="row between">
        <div>
          <h1>
            <bdi>{title}</bdi>
          </h1>
          {lead && <p className="lead">{lead}</p>}
        </div>
        {aside}
      </div>
      <Section>{children}</Section>
    </div>
  );
}

export function Card({ title, children }: Partial<Titled>): ReactNode {
  return (
    <section className="card stack">
      {title && (
        <h2>
          <bdi>{title}</bdi>
        </h2>
      )}
      <Section>{children}</Section>
    </section>
  );
}

/** Labelled values. A row whose value is false or missing is left out. */
export function Facts({ rows }: { readonly rows: Readonly<Record<string, ReactNode>> }): ReactNode {
  const shown = Object.entries(rows).filter(
    ([, value]) => value !== false && value !== undefined && value !== null,
  );
  return (
    <dl className="facts">
      {shown.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** The pages of one area, by their paths in it. */
export function Tabs({
  label,
  tabs,
}: {
  readonly label: string;
  readonly tabs: Readonly<Record<string, string>>;
}): ReactNode {
  const [location] = useLocation();
  return (
    <nav className="tabs" aria-label={label}>
      {Object.entries(tabs).map(([path, text]) => (
        <Link
          key={path}
          href={path}
          aria-current={`${location}/`.startsWith(`${path}/`) ? "page" : undefined}
        >
          {text}
        </Link>
      ))}
    </nav>
  );
}

export function Badge({ tone, children }: { readonly tone?: Tone; readonly children: ReactNode }): ReactNode {
  return <span className={`badge ${tone ?? ""}`}>{children}</span>;
}

export function Empty({ children }: { readonly children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>;
}

/** A form that is folded away at the foot of a card. */
export function Fold({
  summary,
  children,
}: {
  readonly summary: string;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <details className="fold">
      <summary>{summary}</summary>
      {children}
    </details>
  );
}

/** A card that is one link, with a picture above its title. What goes wrong inside it spoils no other card. */
export function LinkCard({
  href,
  title,
  picture,
  badge,
  children,
}: Titled & { readonly href: string; readonly picture: ReactNode; readonly badge?: ReactNode }): ReactNode {
  return (
    <article className="card stack linked">
      {picture}
      <div className="row between">
        <h2>
          <Link href={href}>
            <bdi>{title}</bdi>
          </Link>
        </h2>
        <Section quiet>{badge}</Section>
      </div>
      <Section>{children}</Section>
    </article>
  );
}
