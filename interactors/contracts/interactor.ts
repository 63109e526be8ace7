import type { Chain } from "../chains/chain.ts";
import type { Address } from "../values/address.ts";
import type { ContractTypes } from "./definition.ts";
import type { Deployment, Location, PastEvent, Trust } from "./deployment.ts";

/** The static side of an interactor class. */
export interface Attachable<Contract> {
  at(chain: Chain, address: Address, view?: Address): Promise<Contract>;
}

/** The base class of every interactor. */
export class Interactor<Types extends ContractTypes> {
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
    return { address: this.address, view: this.contract.view };
  }

  /** Returns the contract's owner, whether it is upgradeable, and whether its code is a known release. */
  trust(): Promise<Trust> {
    return this.contract.trust();
  }

  /** Lists the contract's past events, newest first. Throws `NetworkError` if they cannot be fetched. */
  events(): AsyncGenerator<PastEvent<Types["event"]>> {
    return this.contract.events();
  }
}
