import { type Site, siteSchema } from "../../../interactors/contracts/site.ts";
import { CHAIN_KINDS, type ChainKind } from "../../../interactors/values/chain-kind.ts";
import { CommonwheelError } from "../../../interactors/values/errors.ts";
import { parseStored } from "../../../interactors/values/stored.ts";
import { once, useOnce } from "./read.ts";

const FORMAT = {
  name: "this site's site.json",
  version: 1,
  schema: siteSchema.omit({ version: true }),
  remedy: "Whoever runs the site can write it anew with `commonwheel ui --export`",
};

export function useSite(): Site {
  return useOnce(["site"], fetchSite);
}

export function loadSite(): Promise<Site> {
  return once(["site"], fetchSite);
}

async function fetchSite(): Promise<Site> {
  const reply = await fetch("./site.json", { cache: "no-cache" });
  if (!reply.ok) throw new CommonwheelError(`this site's site.json is missing (HTTP ${reply.status})`);
  return { version: 1, ...parseStored(FORMAT, await reply.text()) };
}

/** The chain whose sandbox this page runs, if it runs one. It is in the address, so that a link cannot change its meaning. */
export function playedChain(site: Site): ChainKind | undefined {
  const asked = new URLSearchParams(location.search).get("try");
  return CHAIN_KINDS.find((kind) => kind === asked) ?? (site.network ? undefined : "multiversx");
}
