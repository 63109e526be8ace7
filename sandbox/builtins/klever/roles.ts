import { hasProperty } from "../../world/properties.ts";
import type { TokenRecord } from "../../world/records.ts";

export const ROLE_BITS = { mint: 1, setItoPrices: 2, deposit: 4, transfer: 8 } as const;
const EVERY_ROLE = 15;

/** The owner and the admin have every role without being listed. */
export function rolesOf({ issuer, asset }: TokenRecord, address: string): number | undefined {
  if (address === issuer || address === asset?.admin) return EVERY_ROLE;
  return asset?.roles.find(([holder]) => holder === address)?.[1];
}

export function mayTransfer(token: TokenRecord | undefined, from: string, to: string): boolean {
  if (token === undefined || !hasProperty(token, "limitTransfer")) return true;
  return Boolean(
    (rolesOf(token, from) ?? 0) & ROLE_BITS.transfer || (rolesOf(token, to) ?? 0) & ROLE_BITS.deposit,
  );
}
