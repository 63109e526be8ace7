import { lazy, type ReactNode, useEffect, useRef } from "react";
import { Link, Route, Router, Switch, useLocation } from "wouter";
import { useHashLocation } from "wouter/use-hash-location";
import { hasAccount } from "./context/has-account.ts";
import { NetworkChoice } from "./context/network-choice.tsx";
import { useSiteTitle } from "./context/site.ts";
import { Home } from "./pages/home.tsx";
import { Page } from "./ui/layout.tsx";
import { Section } from "./ui/section.tsx";
import { Share } from "./ui/share.tsx";

const Connected = lazy(() => import("./context/connected.tsx"));

/** Each loads when it is first visited, and its routes are relative to its path. */
const AREAS = [
  { path: "/campaigns", label: "Campaigns", Area: lazy(() => import("./pages/campaigns/index.tsx")) },
  { path: "/shares", label: "Shares", Area: lazy(() => import("./pages/shares/index.tsx")) },
  { path: "/rental", label: "Rental", Area: lazy(() => import("./pages/rental/index.tsx")) },
  { path: "/manage", label: "Manage", Area: lazy(() => import("./pages/manage/index.tsx")) },
];

/** Routes live after the `#`, so that any static host serves every link. */
export function App(): ReactNode {
  return (
    <Router hook={useHashLocation}>
      <Shell />
    </Router>
  );
}

function Shell(): ReactNode {
  const [location] = useLocation();
  const main = useRef<HTMLElement>(null);
  const visited = useRef(location);
  useEffect(() => {
    if (visited.current === location) return;
    visited.current = location;
    main.current?.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }, [location]);

  return (
    <>
      <header className="masthead">
        <button type="button" className="skip" onClick={() => main.current?.focus()}>
          Skip to the content
        </button>
        <Link href="/" className="brand">
          <img
            src={document.querySelector<HTMLLinkElement>("link[rel=icon]")?.href}
            alt=""
            width={28}
            height={28}
          />
          <span>{useSiteTitle()}</span>
        </Link>
        <nav aria-label="Main">
          {AREAS.map(({ path, label }) => (
            <Link key={path} href={path} aria-current={location.startsWith(path) ? "page" : undefined}>
              {label}
            </Link>
          ))}
        </nav>
        <NetworkChoice />
        <Share />
      </header>
      {(location !== "/" || hasAccount()) && (
        <Section quiet>
          <Connected />
        </Section>
      )}
      <main ref={main} tabIndex={-1}>
        <Section key={location}>
          <Switch>
            <Route path="/" component={Home} />
            {AREAS.map(({ path, Area }) => (
              <Route key={path} path={path} nest>
                <Area />
              </Route>
            ))}
            <Route>
              <Page title="There is no such page" />
            </Route>
          </Switch>
        </Section>
      </main>
      <footer>The contracts have had no audit. Commonwheel is free software, under GPL-3.0-only.</footer>
    </>
  );
}
