import type { Address } from "../../values/address.ts";
import type { TokenId } from "../../values/token.ts";

/** Something that an account can or must do. */
export type TaskAction =
  | "claim-campaign"
  | "refund-pledge"
  | "submit-milestone"
  | "review-milestone"
  | "pay-fees"
  | "approve-sale"
  | "withdraw-proceeds"
  | "open-pool"
  | "refund-shares"
  | "redeem-shares"
  | "lock-shares"
  | "claim-income"
  | "return-car"
  | "find-overdue-car"
  | "close-booking"
  | "propose-charge"
  | "answer-charge"
  | "rule-on-charge"
  | "settle-charge"
  | "pay-charges"
  | "withdraw-balance"
  | "verify-client"
  | "collect-bounced";

/** One item of `todo`. */
export interface Task {
  readonly action: TaskAction;
  readonly contract: Address;
  /** The campaign's, asset's, car's or booking's number, or the client's address. Empty if there is none. */
  readonly subject: string;
  /** One sentence. It may contain a name that a stranger chose. */
  readonly description: string;
  /** The money at stake, in the smallest unit of `token`. */
  readonly amount?: bigint;
  readonly token?: TokenId;
  /** In Unix milliseconds. After it, the chance may be gone. */
  readonly deadline?: bigint;
}

/** A task whose contract is, unless it says otherwise, the one that was searched. */
export type Finding = Omit<Task, "contract"> & { readonly contract?: Address };
