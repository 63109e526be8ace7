import { findTokenId } from "../chains/find-token.ts";
import type { Address } from "../values/address.ts";
import type { Payment, TokenId } from "../values/token.ts";
import type { Signer } from "../wallets/signer.ts";
import type { ContractTypes } from "./blueprint.ts";
import { checkCanReceive } from "./checks.ts";
import { type Deployment, type Sent, sentOf } from "./deployment.ts";
import { Interactor } from "./interactor.ts";
import { asIs, gather, listed } from "./paging.ts";

/** The endpoints of the payout module, which every contract but crowdfunding has. */
export interface PayoutTypes extends ContractTypes {
  readonly calls: {
    readonly collectBounced: { args: readonly [token: TokenId, nonce: bigint]; result: undefined };
  };
  readonly queries: {
    readonly getBounced: {
      args: readonly [receiver: Address, cursor: bigint, limit: bigint];
      result: readonly [bigint, readonly Required<Payment>[]];
    };
  };
}

/** For a contract that owes a payment again if it comes back. An action whose payment does is a `BouncedError`. */
export class PayingInteractor<Types extends PayoutTypes> extends Interactor<Types> {
  /** What came back of payments to `receiver`, and waits for them. */
  async bounced(receiver: Address): Promise<Required<Payment>[]> {
    const all = listed((cursor, limit) => this.#payouts.query("getBounced", receiver, cursor, limit), asIs);
    return (await gather(all)).filter(({ amount }) => amount > 0n);
  }

  /** Pays the receiver what came back in one token. */
  async collectBounced(receiver: Signer, token: TokenId, nonce = 0n): Promise<Sent> {
    const id = await findTokenId(this.chain, token);
    const guard = (): Promise<void> => checkCanReceive(this.chain, "collectBounced", receiver.address, id);
    return sentOf(await this.#payouts.call(receiver, "collectBounced", [id, nonce], { guard }));
  }

  get #payouts(): Deployment<PayoutTypes> {
    return this.contract;
  }
}

/** Any such contract, as far as payments that came back go. */
export type Payer = Pick<
  PayingInteractor<PayoutTypes>,
  "chain" | "address" | "trust" | "bounced" | "collectBounced"
>;
