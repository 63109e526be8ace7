import type { Chain } from "../chains/chain.ts";
import type { Log } from "../chains/transaction.ts";
import type { Address } from "../values/address.ts";
import type { TokenId } from "../values/token.ts";
import type { ContractTypes } from "./definition.ts";
import type { Deployment, Location } from "./deployment.ts";
import { type Deficit, findDeficit, type Trust, type TrustOptions, unlessForeign } from "./trust.ts";
import type { PastEvent } from "./typed-contract.ts";
import { contractAt } from "./variants.ts";

/** The static side of an interactor class. */
export interface Attachable<Contract> {
  at(chain: Chain, address: Address, view?: Address, deployTx?: string): Promise<Contract>;
}

/** The base class of every interactor. */
export abstract class Interactor<Types extends ContractTypes> {
  protected readonly contract: Deployment<Types>;

  protected constructor(contract: Deployment<Types>) {
    this.contract = contract;
  }

  /** The chain that the contract is on. */
  get chain(): Chain {
    return this.contract.chain;
  }

  /** The main contract's address. */
  get address(): Address {
    return this.contract.address;
  }

  /** The addresses to save, so that you can reconnect with `at`. */
  get location(): Location {
    return { address: this.address, view: this.contract.view, deployTx: this.contract.deployTx };
  }

  /** Returns the contract's owner. */
  async owner(): Promise<Address> {
    return (await contractAt(this.chain, this.address)).owner;
  }

  /**
   * Reports who controls the contract, whether its code is a known release, whether other code can ever have run, and
   * whether it holds what it owes.
   * @example
   * const { history, deficits } = await campaign.trust();
   * console.log(history, deficits); // clean []
   */
  async trust({ tokens }: TrustOptions = {}): Promise<Trust> {
    const { chain, address } = this;
    const code = await this.contract.codeTrust();
    const [checkedTokens, deficits]: [TokenId[], Deficit[]] = [[], []];
    await unlessForeign(code, async () => {
      for (const token of this.canReadDebts ? new Set(tokens ?? (await this.tokensInUse())) : []) {
        const deficit = await findDeficit(chain, address, token, () => this.totalOwed(token));
        checkedTokens.push(token);
        if (deficit) deficits.push(deficit);
      }
    });
    return { ...code, checkedTokens, deficits };
  }

  /** What the contract says it owes in one token. */
  protected abstract totalOwed(token: TokenId): Promise<bigint>;

  /** Every token in which the contract may owe something. */
  protected abstract tokensInUse(): Promise<readonly TokenId[]>;

  /** Whether the two methods above work. */
  protected get canReadDebts(): boolean {
    return this.contract.view !== undefined;
  }

  /** Decodes this contract's events among the logs of a transaction, or of its simulation. */
  eventsIn(logs: readonly Log[]): Types["event"][] {
    return this.contract.decodeEvents(logs);
  }

  /** Lists the contract's past events, newest first. Throws `NetworkError` if they cannot be fetched. */
  events(): AsyncGenerator<PastEvent<Types["event"]>> {
    return this.contract.events();
  }
}
