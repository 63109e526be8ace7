import * as z from "zod";
import { type Address, looksLikeAddress } from "../values/address.ts";
import { CHAIN_KINDS } from "../values/chain-kind.ts";

const address = z.custom<Address>(
  (value) => typeof value === "string" && looksLikeAddress(value),
  "not an address",
);
const location = z.object({ address, view: address.optional() });

export const SITE_VERSION = 2;
export const DEFAULT_IPFS_GATEWAY = "https://ipfs.io";
export const WALLETCONNECT_RELAY = "wss://relay.walletconnect.com";

function contractsAt<Location extends typeof location>(where: Location) {
  return z.object({
    hub: where.optional(),
    shareSale: where.optional(),
    rental: where.optional(),
    rewards: where.optional(),
    crowdfunding: z
      .array(where.and(z.object({ name: z.string(), cover: z.string().optional() })))
      .default([]),
  });
}

/** The contracts of the web app's own sandbox, whose history has their deployments. */
export const sandboxContractsSchema = contractsAt(location);

/** The contracts that one copy of the web app shows. */
const siteContractsSchema = contractsAt(location.extend({ deployTx: z.string().optional() }));

/** The web app's `site.json`. With no network it offers only the sandboxes. */
export const siteSchema = z.object({
  version: z.literal(SITE_VERSION),
  network: z.object({ name: z.string(), chain: z.enum(CHAIN_KINDS), api: z.string().optional() }).optional(),
  /** The site's name, in place of Commonwheel. */
  title: z.string().optional(),
  /** The only hosts from which listings and images are read. Without it, any https host is. */
  contentHosts: z.array(z.string()).optional(),
  /** Where `ipfs://` addresses are read. */
  ipfsGateway: z.string().optional(),
  /** The operator's project id, without which xPortal is not offered. */
  walletConnectProject: z.string().optional(),
  /** Set if the server shares its folder's sandbox of this chain with the page. */
  folderSandbox: z.enum(CHAIN_KINDS).optional(),
  contracts: siteContractsSchema.prefault({}),
});

export type Site = z.output<typeof siteSchema>;
export type SiteContracts = z.output<typeof siteContractsSchema>;

/** A sandbox as the web app stores it, and as `commonwheel ui` shares it. */
export const savedSandboxSchema = z.strictObject({
  /** New at each save, so that a page notices another's changes. */
  revision: z.string(),
  contracts: sandboxContractsSchema,
  snapshot: z.unknown(),
  history: z.array(z.string()),
});

export type SavedSandbox = z.output<typeof savedSandboxSchema>;
