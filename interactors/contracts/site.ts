import * as z from "zod";
import { type Address, looksLikeAddress } from "../values/address.ts";
import { CHAIN_KINDS } from "../values/chain-kind.ts";

const address = z.custom<Address>(
  (value) => typeof value === "string" && looksLikeAddress(value),
  "not an address",
);
const location = z.object({ address, view: address.optional() });

export const SITE_VERSION = 2;

function contractsAt<Location extends typeof location>(where: Location) {
  return z.object({
    hub: where.optional(),
    shareSale: where.optional(),
    rental: where.optional(),
    rewards: where.optional(),
    crowdfunding: z.array(where.and(z.object({ name: z.string() }))).default([]),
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
  contracts: siteContractsSchema.prefault({}),
});

export type Site = z.output<typeof siteSchema>;
export type SiteContracts = z.output<typeof siteContractsSchema>;
