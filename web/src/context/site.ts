import {
  damagedRecord,
  parseStored,
  SITE_VERSION,
  type Site,
  siteSchema,
} from "../../../interactors/formats.ts";
import {
  CHAIN_KINDS,
  type ChainKind,
  CommonwheelError,
  checkJsonLimits,
  decodeFileText,
  MAX_FILE_BYTES,
  messageOf,
  readBody,
  sizeLimit,
} from "../../../interactors/values.ts";
import { once, useOnce } from "./read.ts";

const FORMAT = {
  name: "this site's site.json",
  version: SITE_VERSION,
  schema: siteSchema.omit({ version: true }),
  remedy: "Whoever runs the site can write it anew with `commonwheel ui --export`",
};

export function useSite(): Site {
  return useOnce(["site"], fetchSite);
}

export function useSiteTitle(): string {
  return useSite().title ?? "Commonwheel";
}

export function loadSite(): Promise<Site> {
  return once(["site"], fetchSite);
}

async function fetchSite(): Promise<Site> {
  const reply = await fetch("./site.json", { cache: "no-cache" });
  if (!reply.ok) throw new CommonwheelError(`this site's site.json is missing (HTTP ${reply.status})`);
  return { version: SITE_VERSION, ...parseStored(FORMAT, textOf(await readBody(reply, MAX_FILE_BYTES))) };
}

/** It may have been edited by hand, so it is read as any file that a user hands over. */
function textOf(bytes: Uint8Array | undefined): string {
  if (!bytes) throw damagedRecord(FORMAT, `it is larger than ${sizeLimit(MAX_FILE_BYTES)}`);
  try {
    const text = decodeFileText(bytes, "site.json");
    checkJsonLimits(text, "it");
    return text;
  } catch (error) {
    throw damagedRecord(FORMAT, messageOf(error));
  }
}

/** The chain whose sample sandbox this page runs, if it runs one. It is in the address, so that a link cannot change its meaning. */
export function sandboxKind(site: Site): ChainKind | undefined {
  const asked = new URLSearchParams(location.search).get("try");
  return (
    CHAIN_KINDS.find((kind) => kind === asked) ??
    (site.network || site.folderSandbox ? undefined : "multiversx")
  );
}
