import { VmFailure } from "../errors.ts";

/** The work limit of one transaction. It is all that stops a contract on Klever, or one with an endless gas limit. */
const INSTRUCTION_BUDGET = 5_000_000_000n;
const HOST_BUDGET = 2_000_000_000;

/** Prices that bound time and memory while leaving more room than a chain's gas limit does. They are not gas. */
export const COST = {
  hostCall: 500,
  contractCall: 100_000,
  hash: 5_000,
  signature: 2_000_000,
  byte: 20,
  /** A byte that is read from or written to the world state, or added to the outcome. */
  storedByte: 200,
} as const;

export class Fuel {
  /** In opcode prices. The metered module counts them, and hands back what is left when a call ends. */
  instructions: bigint = INSTRUCTION_BUDGET;
  #hostWork = HOST_BUDGET;

  spend(units: number): void {
    this.#hostWork -= units;
    if (this.#hostWork < 0) throw outOfFuel("asked host functions for more work or memory");
  }
}

export function outOfFuel(excess: string): VmFailure {
  return new VmFailure(
    "outOfGas",
    `the contract was stopped: it ${excess} than the sandbox allows a transaction`,
  );
}
