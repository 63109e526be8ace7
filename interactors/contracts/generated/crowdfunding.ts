// Written by `npm run generate` from the ABIs in artifacts/. Do not edit.
import type { Address } from "../../values/address.ts";
import type { TokenId } from "../../values/token.ts";
import type { ContractDefinition } from "../definition.ts";

export type Status = "FundingPeriod" | "Successful" | "Failed";

export type Campaign = {
  readonly token: TokenId;
  readonly target: bigint;
  /** Unix milliseconds. */
  readonly deadline: bigint;
  /** All that was ever funded. */
  readonly raised: bigint;
  /** What is not yet paid out. */
  readonly held: bigint;
  readonly status: Status;
};

export type Event =
  | {
      /** A backer added to their deposit. */
      readonly event: "funded";
      readonly backer: Address;
      readonly amount: bigint;
    }
  | {
      /** The owner collected a successful campaign. */
      readonly event: "claimed";
      readonly owner: Address;
      readonly amount: bigint;
    }
  | {
      /** A backer took their deposit back from a failed campaign. */
      readonly event: "refunded";
      readonly backer: Address;
      readonly amount: bigint;
    };

export interface Types {
  /** Sets the terms, which never change. `deadline` is in Unix milliseconds. */
  readonly init: readonly [token: TokenId, target: bigint, deadline: bigint];
  readonly calls: {
    /** Adds the payment to the caller's deposit. Open until the deadline, even once the target is met. */
    readonly fund: { args: readonly []; result: undefined; payableIn: TokenId };
    /** From the deadline on, pays the caller: the owner everything after a success, a backer their deposit after a failure. With nothing to collect it succeeds and moves nothing. */
    readonly claim: { args: readonly []; result: undefined };
  };
  readonly queries: {
    /** Final from the deadline on: no claim changes it. */
    readonly status: { args: readonly []; result: Status };
    /** What was raised and is not yet paid out, which is all that the contract owes. */
    readonly getCurrentFunds: { args: readonly []; result: bigint };
    readonly getCrowdfundingTokenId: { args: readonly []; result: TokenId };
    readonly getTarget: { args: readonly []; result: bigint };
    /** The first moment, in Unix milliseconds, at which funding is closed and claims are open. */
    readonly getDeadline: { args: readonly []; result: bigint };
    /** What a backer has put in. A refund clears it; the owner's claim does not. */
    readonly getDeposit: { args: readonly [backer: Address]; result: bigint };
    /** The sum of all that was ever funded. It never falls. */
    readonly getTotalRaised: { args: readonly []; result: bigint };
    /** The whole campaign, as of one block. */
    readonly getCampaign: { args: readonly []; result: Campaign };
    /** The deposits of at most 100 backers, in the order asked. */
    readonly getDeposits: { args: readonly [backers: readonly Address[]]; result: readonly bigint[] };
  };
  readonly event: Event;
}

export const definition: ContractDefinition<Types> = {
  name: "crowdfunding",
  artifacts: {
    multiversx: {
      main: () => import("#artifacts/multiversx/crowdfunding.mxsc.json", { with: { type: "json" } }),
      view: () => import("#artifacts/multiversx/crowdfunding-view.mxsc.json", { with: { type: "json" } }),
    },
    klever: {
      main: () => import("#artifacts/klever/crowdfunding.kleversc.json", { with: { type: "json" } }),
      view: () => import("#artifacts/klever/crowdfunding-view.kleversc.json", { with: { type: "json" } }),
    },
  },
};
