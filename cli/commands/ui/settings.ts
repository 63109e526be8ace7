// The flags that say how a site looks, and which hosts it may read.

import { extname } from "node:path";
import type { Site } from "../../../interactors/formats.ts";
import { InputError, quote } from "../../../interactors/values.ts";
import type { Host } from "../../host.ts";
import { readInputBytes } from "../../input/file.ts";

export interface SettingFlags {
  readonly title?: string;
  readonly description?: string;
  readonly icon?: string;
  readonly siteUrl?: string;
  readonly contentHost?: readonly string[];
  readonly ipfsGateway?: string;
  readonly walletconnectProject?: string;
}

/** What goes into index.html, and not into site.json. */
export interface Branding {
  readonly description?: string;
  readonly icon?: { readonly name: string; readonly content: Uint8Array };
  /** Without a slash at its end. */
  readonly url?: string;
}

const HOST = /^[a-z0-9]([a-z0-9.-]*[a-z0-9])?(:\d+)?$/;

export function readSettings(flags: SettingFlags): Partial<Site> {
  const { title, contentHost, ipfsGateway, walletconnectProject } = flags;
  const hosts = contentHost?.map((host) => host.toLowerCase()).filter((host) => host !== "none");
  const unfit = hosts?.find((host) => !HOST.test(host));
  if (unfit !== undefined)
    throw new InputError(`--content-host ${quote(unfit)} is not a host, such as cars.example.org`);
  if (walletconnectProject !== undefined && !/^[0-9a-f]{32}$/.test(walletconnectProject))
    throw new InputError("--walletconnect-project must be a project id, which has 32 hex digits");
  const gateway = ipfsGateway === undefined ? undefined : httpsAddress("--ipfs-gateway", ipfsGateway);
  if (gateway && hosts && !hosts.includes(new URL(gateway).host)) hosts.push(new URL(gateway).host);
  return { title, contentHosts: hosts, ipfsGateway: gateway, walletConnectProject: walletconnectProject };
}

export function readBranding(host: Host, { description, icon, siteUrl }: SettingFlags): Branding {
  const ending = extname(icon ?? "").toLowerCase();
  if (icon !== undefined && ending !== ".svg" && ending !== ".png")
    throw new InputError(`--icon ${icon} must be an .svg or .png file`);
  return {
    description,
    icon: icon === undefined ? undefined : { name: `icon${ending}`, content: readInputBytes(host, icon) },
    url: siteUrl === undefined ? undefined : httpsAddress("--site-url", siteUrl),
  };
}

function httpsAddress(flag: string, text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (
    url?.protocol !== "https:" ||
    !HOST.test(url.host) ||
    url.username ||
    url.password ||
    url.search ||
    url.hash
  )
    throw new InputError(`${flag} must be an address such as https://example.org`);
  return url.href.replace(/\/+$/, "");
}
