export const CHAIN_KINDS = ["multiversx", "klever"] as const;

/** A family of networks with one VM, one address form and one native token. */
export type ChainKind = (typeof CHAIN_KINDS)[number];

export const CHAIN_TITLES: Record<ChainKind, string> = { multiversx: "MultiversX", klever: "Klever" };

/** The largest amount that Klever's ledger can hold. */
export const KLEVER_MAX_AMOUNT: bigint = 2n ** 63n - 1n;
