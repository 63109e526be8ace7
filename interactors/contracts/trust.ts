// What someone should know before paying a contract, and how each part is established.

import type { Chain, ContractInfo } from "../chains/chain.ts";
import { NetworkError } from "../chains/errors.ts";
import { denominationOf } from "../chains/funds.ts";
import type { Address } from "../values/address.ts";
import { CommonwheelError, InputError } from "../values/errors.ts";
import type { TokenId, TokenInfo } from "../values/token.ts";

/**
 * `clean` if the deployment transaction shows the same known code, not upgradeable, so that no other code has ever
 * run at the address. `changeable` if it shows anything else, and `unknown` if it cannot be read.
 */
export type ContractHistory = "clean" | "changeable" | "unknown";

/** Who controls a contract, and what code it runs and has run. */
export interface CodeTrust {
  readonly owner: Address;
  readonly upgradeable: boolean;
  /** Whether the code of both variants is exactly that of this release or an earlier one. */
  readonly knownCode: boolean;
  /** The version of the earlier release, if the code comes from one. */
  readonly earlierRelease?: string;
  readonly history: ContractHistory;
}

/** A contract holds less of a token than it says it owes. Both are in the token's smallest unit. */
export interface Deficit {
  readonly token: TokenId;
  readonly decimals: number;
  readonly owed: bigint;
  readonly held: bigint;
}

/** A missing or wrong connection between the share-sale, rewards and rental contracts. */
export type BrokenLink =
  | "rewards-name-no-sale"
  | "rental-names-no-rewards"
  | "sale-names-no-rewards"
  | "sale-names-other-rewards"
  | "rental-names-other-rewards";

/** What else a holder of shares relies on. */
export interface SharesTrust {
  /** The share-sale and rewards contracts, apart from the one that is being checked. */
  readonly shareSale?: CodeTrust;
  readonly rewards?: CodeTrust;
  readonly brokenLinks: readonly BrokenLink[];
  /** Its `issuerPowers` leave out those of a share-sale contract with a clean history, which cannot use them. */
  readonly shareToken?: TokenInfo;
}

/** What to check before paying a contract. */
export interface Trust extends CodeTrust {
  /** The tokens in which what the contract owes was compared with what it holds. That needs its view contract. */
  readonly checkedTokens: readonly TokenId[];
  /** Each was confirmed by a second reading. */
  readonly deficits: readonly Deficit[];
  /** Set for the contracts that deal in shares. */
  readonly shares?: SharesTrust;
}

/** Options for `trust`. */
export interface TrustOptions {
  /** The tokens to check for a deficit. By default all that the contract uses, which reads its whole list. */
  readonly tokens?: readonly TokenId[];
  /** Set it to `false` to leave out the linked contracts and the share token, which saves requests. */
  readonly shares?: boolean;
  /** For a rewards contract: the rental contract that should pay into its pools. */
  readonly rental?: { settings(): Promise<{ readonly rewards: Address | null }> };
  /** The deployment transactions of the linked contracts, by address. With them, no indexer is needed. */
  readonly deployTxs?: Readonly<Record<string, string | undefined>>;
}

/** `isOurs` says whether the contract's present code is the expected one. */
export async function readHistory(
  chain: Chain,
  { address, deployTx }: { readonly address: Address; readonly deployTx?: string },
  { codeHash, flags }: ContractInfo,
  isOurs: boolean,
): Promise<ContractHistory> {
  if (flags.upgradeable) return "changeable";
  const deployment = await chain.deployment(address, deployTx).catch((error: unknown) => {
    if (!(error instanceof NetworkError)) throw error;
  });
  if (!deployment) return "unknown";
  return isOurs && deployment.codeHash === codeHash && !deployment.flags.upgradeable ? "clean" : "changeable";
}

export async function findDeficit(
  chain: Chain,
  contract: Address,
  token: TokenId,
  readOwed: () => Promise<bigint>,
): Promise<Deficit | undefined> {
  const readHeld = (): Promise<bigint> => chain.balance(contract, token);
  const [firstOwed, firstHeld] = await Promise.all([readOwed(), readHeld()]);
  if (firstHeld >= firstOwed) return undefined;
  // A payment between two readings looks like a deficit. So the balance is read again, between two of the debt.
  const [held, owed] = [await readHeld(), await readOwed()];
  if (held >= owed || held >= firstOwed) return undefined;
  return { token, decimals: (await denominationOf(chain, token)).decimals, owed, held };
}

/** Adds up the categories of a `getOwed` result. */
export function sumOwed<Category extends string>(owed: Readonly<Record<Category, bigint>>): bigint {
  return Object.values<bigint>(owed).reduce((total, amount) => total + amount, 0n);
}

/** Code that is not ours may revert or return nonsense. It still gets its report, without the part that `read` adds. */
export async function unlessForeign<Part>(
  { knownCode }: CodeTrust,
  read: () => Promise<Part>,
): Promise<Part | undefined> {
  try {
    return await read();
  } catch (error) {
    if (knownCode || !(error instanceof CommonwheelError) || error instanceof NetworkError) throw error;
    return undefined;
  }
}

/** Connects to a contract that another one names. Returns `undefined` if it is not of the expected kind. */
export async function linked<Contract>(connect: () => Promise<Contract>): Promise<Contract | undefined> {
  try {
    return await connect();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
