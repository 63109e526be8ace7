import { type Site, siteSchema } from "../../../interactors/contracts/site.ts";
import { CHAIN_KINDS, type ChainKind } from "../../../interactors/values/chain-kind.ts";
import { CommonwheelError } from "../../../interactors/values/errors.ts";
import { conform } from "../../../interactors/values/schema.ts";
import { once, useOnce } from "./read.ts";

export function useSite(): Site {
  return useOnce(["site"], fetchSite);
}

export function loadSite(): Promise<Site> {
  return once(["site"], fetchSite);
}

async function fetchSite(): Promise<Site> {
  const reply = await fetch("./site.json", { cache: "no-cache" });
  const json: unknown = await reply.json().catch(() => {
    throw new CommonwheelError("this site's site.json is missing, or is not JSON");
  });
  return conform(siteSchema, json, "this site's site.json is not valid");
}

/** The chain whose sandbox this page runs, if it runs one. It is in the address, so that a link cannot change its meaning. */
export function playedChain(site: Site): ChainKind | undefined {
  const asked = new URLSearchParams(location.search).get("try");
  return CHAIN_KINDS.find((kind) => kind === asked) ?? (site.network ? undefined : "multiversx");
}
