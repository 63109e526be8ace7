import type { SandboxChain } from "../../chains/sandbox/sandbox-chain.ts";
import type { Address } from "../../values/address.ts";
import { SECOND } from "../../values/duration.ts";
import type { Payment, TokenId } from "../../values/token.ts";
import type { Signer } from "../../wallets/signer.ts";
import type { ContractTypes } from "../definition.ts";
import type { Deployment } from "../deployment.ts";
import type { Bank } from "./bank.ts";

/** What an accepted action comes to. */
export interface Effect {
  readonly result?: unknown;
  readonly events: readonly unknown[];
  /** Cases worth counting that it reached, such as "pledge trimmed". */
  readonly reached?: readonly (string | false)[];
}

/** What a model says of an action. */
export interface Prediction {
  /**
   * Each rule, under some words of its refusal, and whether the action breaks it. With none broken the action must
   * be accepted. Otherwise it must be refused, for any one of those.
   */
  readonly broken: Readonly<Record<string, boolean>>;
  /** Changes the model. Called only if the action was accepted. */
  apply?(): Effect;
}

export interface Action extends Prediction {
  readonly name: string;
  /** For the report of a failure. */
  readonly details: unknown;
  send(): Promise<Omit<Effect, "reached">>;
}

/** A call that goes straight to the contract, past any check of its interactor. */
export function callAction<Types extends ContractTypes, Name extends keyof Types["calls"] & string>(
  contract: Deployment<Types>,
  signer: Signer,
  name: Name,
  args: Types["calls"][Name]["args"],
  prediction: Prediction,
  payments: readonly Payment[] = [],
): Action {
  return {
    ...prediction,
    name,
    details: { by: signer.address, args, payments },
    send: () => contract.call(signer, name, args, { payments }),
  };
}

/** Moves the clock to the first whole second at or after `time`. For a time in the past it stays. */
export function clockAction(chain: SandboxChain, model: { now: bigint }, time: bigint): Action {
  const wait = time > model.now ? ((time - model.now + SECOND - 1n) / SECOND) * SECOND : 0n;
  return outsideAction(
    "wait",
    { until: model.now + wait },
    () => chain.advance(wait),
    () => {
      model.now += wait;
    },
  );
}

export function freezeAction(
  chain: SandboxChain,
  bank: Bank,
  holder: Address,
  token: TokenId,
  frozen: boolean,
): Action {
  return outsideAction(
    frozen ? "freeze" : "unfreeze",
    { holder, token },
    () => chain.setFrozen(holder, token, frozen),
    () => bank.setFrozen(holder, token, frozen),
  );
}

/** Something that happens around the contract, and cannot be refused. */
export function outsideAction(
  name: string,
  details: unknown,
  onChain: () => Promise<unknown>,
  onModel: () => void,
): Action {
  return {
    name,
    details,
    broken: {},
    async send(): Promise<Effect> {
      await onChain();
      return { events: [] };
    },
    apply(): Effect {
      onModel();
      return { events: [] };
    },
  };
}
