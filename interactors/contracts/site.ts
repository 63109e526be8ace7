import * as z from "zod";
import { type Address, looksLikeAddress } from "../values/address.ts";
import { CHAIN_KINDS } from "../values/chain-kind.ts";

const address = z.custom<Address>(
  (value) => typeof value === "string" && looksLikeAddress(value),
  "not an address",
);
const location = z.object({ address, view: address.optional() });

/** The contracts that one copy of the web app shows. */
export const siteContractsSchema = z.object({
  hub: location.optional(),
  shareSale: location.optional(),
  rental: location.optional(),
  rewards: location.optional(),
  crowdfunding: z.array(location.extend({ name: z.string() })).default([]),
});

/** The web app's `site.json`. With no network it offers only the sandboxes. */
export const siteSchema = z.object({
  version: z.literal(1),
  network: z.object({ name: z.string(), chain: z.enum(CHAIN_KINDS), api: z.string().optional() }).optional(),
  contracts: siteContractsSchema.prefault({}),
});

export type Site = z.output<typeof siteSchema>;
export type SiteContracts = z.output<typeof siteContractsSchema>;
