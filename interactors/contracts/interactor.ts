import type { Chain } from "../chains/chain.ts";
import type { Address } from "../values/address.ts";
import type { ContractTypes } from "./blueprint.ts";
import type { Deployment, Location, PastEvent, Trust } from "./deployment.ts";

/** An interactor's class. */
export interface Attachable<Contract> {
  at(chain: Chain, address: Address, view?: Address): Promise<Contract>;
}

/** What every contract's interactor has. */
export class Interactor<Types extends ContractTypes> {
  protected readonly contract: Deployment<Types>;

  protected constructor(contract: Deployment<Types>) {
    this.contract = contract;
  }

  get chain(): Chain {
    return this.contract.chain;
  }

  get address(): Address {
    return this.contract.address;
  }

  get location(): Location {
    return { address: this.address, view: this.contract.view };
  }

  trust(): Promise<Trust> {
    return this.contract.trust();
  }

  /** Every event of the contract, newest first. */
  events(): AsyncGenerator<PastEvent<Types["event"]>> {
    return this.contract.events();
  }
}
