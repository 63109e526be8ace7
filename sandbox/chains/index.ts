import type { ChainKind } from "../types.ts";
import { KLEVER } from "./klever.ts";
import { MULTIVERSX } from "./multiversx.ts";
import type { ChainRules } from "./rules.ts";

export const CHAIN_RULES: Record<ChainKind, ChainRules> = { multiversx: MULTIVERSX, klever: KLEVER };
