import type { Abi } from "../../interactors/abi.ts";
import type { Chain, Network, PreparedTransaction, Signer } from "../../interactors/chains.ts";
import type { Address } from "../../interactors/values.ts";
import type { Context, Report } from "../context.ts";
import type { AddressBook } from "../storage/address-book.ts";

/** One command's hold on a network. */
export interface Session<On extends Chain = Chain> extends Context {
  readonly chain: On;
  readonly network: Network;
  readonly book: AddressBook;
  /** Whom `--wallet` names, in order to send. Other commands that send for that wallet wait until this one ends. */
  signer(): Promise<Signer>;
  /** Whom `--wallet` names, in order to read. */
  address(): Promise<Address>;
  /**
   * Declares all that was sent so far done with, so that a second run will not be handed it. A command that works
   * through a list which it reads from the chain calls this before it reads the list, and after each item.
   */
  checkpoint(): Promise<void>;
  /** Runs `check` on each transaction just before it is signed. The check throws to stop it. */
  beforeSigning(check: (prepared: PreparedTransaction) => void): void;
  /** Stops the progress line for each transaction, for a command that shows its own progress. */
  silenceWaiting(): void;
  /** Gives a dry run the ABI with which to show its outcome. */
  decodeWith(abi: Abi | undefined): void;
}

export type Work<On extends Chain = Chain> = (session: Session<On>) => Promise<Report>;
