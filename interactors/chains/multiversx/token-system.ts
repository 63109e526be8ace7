import type { Address } from "../../values/address.ts";

/** The system contract that issues and controls tokens. */
export const TOKEN_SYSTEM: Address = "erd1qqqqqqqqqqqqqqqpqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqzllls8a5w6u";
