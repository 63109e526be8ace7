import type { ReactNode } from "react";
import { useSite } from "../context/site.ts";
import { linkOf } from "./sources.ts";

/** A link that a user supplied. `href` must already be checked. Without one, the children are shown unlinked. */
export function ExternalLink({
  href,
  children,
}: {
  readonly href: string | undefined;
  readonly children: ReactNode;
}): ReactNode {
  if (!href) return children;
  return (
    <a href={href} target="_blank" rel="noreferrer nofollow">
      {children}
    </a>
  );
}

/** A URI that a user supplied, shown in full. Only an https or IPFS address is a link. */
export function ExternalUri({ text }: { readonly text: string }): ReactNode {
  return (
    <ExternalLink href={linkOf(text, useSite())}>
      <bdi className="uri">{text}</bdi>
    </ExternalLink>
  );
}
