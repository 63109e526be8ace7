import type { ReactNode } from "react";
import { useSite } from "../context/site.ts";
import { linkOf } from "./sources.ts";

/** A stranger's address, shown in full. Only an https or IPFS address is a link. */
export function StrangersUri({ text }: { readonly text: string }): ReactNode {
  const url = linkOf(text, useSite());
  const shown = <bdi className="uri">{text}</bdi>;
  return url ? (
    <a href={url} target="_blank" rel="noreferrer nofollow">
      {shown}
    </a>
  ) : (
    shown
  );
}
