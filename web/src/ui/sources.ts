// Which addresses a stranger's text may make the page load.

import { DEFAULT_IPFS_GATEWAY, type Site } from "../../../interactors/formats.ts";

/** A stranger's address, if it is one that a page may link to. */
export function httpsUrl(text: string): string | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url?.protocol === "https:" && !url.username && !url.password ? url.href : undefined;
}

/** Turns `ipfs://CID/PATH` into an address at the site's gateway, and checks an https address. */
export function linkOf(
  text: string,
  { ipfsGateway = DEFAULT_IPFS_GATEWAY }: Pick<Site, "ipfsGateway">,
): string | undefined {
  const path = /^ipfs:\/\/(?:ipfs\/)?([A-Za-z0-9]{46,}(?:\/[^?#]*)?)$/.exec(text)?.[1];
  if (path === undefined) return httpsUrl(text);
  const url = httpsUrl(`${ipfsGateway}/ipfs/${path}`);
  return url?.startsWith(`${ipfsGateway}/ipfs/`) ? url : undefined;
}

/** The address to load, if the site allows it. In a sandbox, `sample:NAME` is a file that ships with the app. */
export function sourceOf(
  text: string,
  site: Pick<Site, "ipfsGateway" | "contentHosts">,
  inSandbox: boolean,
): string | undefined {
  const sample = /^sample:([a-z-]+\.(?:json|svg))$/.exec(text)?.[1];
  if (sample) return inSandbox ? `./samples/${sample}` : undefined;
  const url = linkOf(text, site);
  return url && (site.contentHosts?.includes(new URL(url).host) ?? true) ? url : undefined;
}
