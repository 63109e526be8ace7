import { findTokenId } from "../chains/find-token.ts";
import { type AddressLike, parseAddress } from "../values/address.ts";
import type { Payment, TokenId } from "../values/token.ts";
import type { SignerLike } from "../wallets/signer.ts";
import { checkCanReceive } from "./checks.ts";
import type { ContractTypes } from "./definition.ts";
import type { Deployment } from "./deployment.ts";
import { Interactor } from "./interactor.ts";
import { identity, paginate, toArray } from "./paging.ts";
import { type Sent, sentOf } from "./typed-contract.ts";

/** The endpoints of the payout module, which every contract but crowdfunding has. */
export interface PayoutTypes extends ContractTypes {
  readonly calls: {
    readonly collectBounced: { args: readonly [token: TokenId, nonce: bigint]; result: undefined };
  };
  readonly queries: {
    readonly getBounced: {
      args: readonly [receiver: AddressLike, cursor: bigint, limit: bigint];
      result: readonly [bigint, readonly Required<Payment>[]];
    };
  };
}

/** The base class for contracts that hold bounced payments. A call whose payment bounces throws `BouncedError`. */
export abstract class PayingInteractor<Types extends PayoutTypes> extends Interactor<Types> {
  /** Returns the bounced payments that `receiver` can collect. */
  async bounced(receiver: AddressLike): Promise<Required<Payment>[]> {
    const all = paginate(
      (cursor, limit) => this.#payouts.query("getBounced", receiver, cursor, limit),
      identity,
    );
    return (await toArray(all)).filter(({ amount }) => amount > 0n);
  }

  /** Collects the receiver's bounced payments in one token. Reverts if there are none or the account is frozen. */
  async collectBounced(receiver: SignerLike, token: TokenId, nonce = 0n): Promise<Sent> {
    const id = await findTokenId(this.chain, token);
    const guard = (): Promise<void> =>
      checkCanReceive(this.chain, "collectBounced", parseAddress(receiver.address), id);
    return sentOf(await this.#payouts.call(receiver, "collectBounced", [id, nonce], { guard }));
  }

  get #payouts(): Deployment<PayoutTypes> {
    return this.contract;
  }
}

/** The members needed to list and collect any contract's bounced payments. */
export type Payer = Pick<
  PayingInteractor<PayoutTypes>,
  "chain" | "address" | "owner" | "trust" | "bounced" | "collectBounced"
>;
