// A sample's expected values, in terms of the contracts' ABIs. Released samples are frozen, so only add fields.

import type { Address } from "../../interactors/values/address.ts";

/** Integers in decimal, by `TOKEN`, or by `TOKEN/NONCE` for shares. */
export type Amounts = Readonly<Record<string, string>>;

export interface SampleContract {
  readonly name: string;
  readonly kind: string;
  readonly address: Address;
  readonly view: Address;
}

interface Invocation {
  /** Unix milliseconds. */
  readonly time: string;
  readonly contract: string;
  readonly endpoint: string;
  /** In hex. */
  readonly args: readonly string[];
}

export interface Query extends Invocation {
  /** One value for each output, with integers and bytes as text. */
  readonly results: readonly unknown[];
}

export interface Call extends Invocation {
  /** The name of a sandbox's account. */
  readonly from: string;
  readonly pays: Amounts;
  /** Every change in the sender's balances. */
  readonly gains: Amounts;
}

export type Step = Query | Call;

/** The storage that a bounced payment writes. Payments cannot bounce in a sandbox, so the test writes it directly. */
export interface Seed {
  readonly contract: string;
  readonly token: string;
  readonly amount: string;
  /** Keys and values, in hex. */
  readonly storage: readonly (readonly [string, string])[];
}

/** A payment to a campaign on a network, which was signed and never broadcast. */
export interface InterruptedPayment {
  readonly url: string;
  readonly chainId: string;
  readonly sender: Address;
  readonly campaign: Address;
  readonly token: string;
  readonly amount: string;
  readonly hash: string;
}

export interface Expected {
  readonly contracts: readonly SampleContract[];
  readonly seeds: readonly Seed[];
  /** Queries at the sample's own time, and then the calls that leave every contract empty. */
  readonly steps: readonly Step[];
  readonly cutOff: InterruptedPayment;
}

/** The first account of this mnemonic, which BIP 39 publishes as a test vector, is the only key in the samples. */
export const MNEMONIC: string = `${"abandon ".repeat(11)}about`;
export const PASSWORD = "sample password";

/** In a sample's `project/`, which the first set lacks, this ran and could not print its result. */
export const UNREPORTED_COMMAND = "transfer bob 5 TEST";
