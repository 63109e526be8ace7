import type { SandboxChain } from "../../interactors/chains/sandbox/sandbox-chain.ts";
import { Sandbox } from "../../sandbox/index.ts";
import { accountCheck } from "./accounts.ts";
import { type CodeReference, Notation } from "./notation.ts";
import { Recorder } from "./recorder.ts";

/** Options for `recordScenario`. */
export interface RecordOptions {
  /** The scenario's `name` field. */
  readonly name?: string | undefined;
  /** Returns a reference, such as `mxsc:PATH`, to write in place of a contract's code. By default code is in hex. */
  readonly codeReference?: CodeReference | undefined;
}

/**
 * Exports a sandbox's history as the JSON text of a scenario, in the format of the sandbox's chain. The scenario
 * checks the outcome of each transaction, and then the sandbox's current state.
 *
 * @throws CommonwheelError if no scenario can express the history, as when a transaction issued a MultiversX token.
 * @example
 * import { connect, recordScenario } from "commonwheel";
 *
 * const chain = await connect("sandbox");
 * await chain.mint(chain.accounts.alice.address, chain.testToken, 5_000000n);
 * console.log(recordScenario(chain, { name: "Alice gets 5 test tokens" }));
 */
export function recordScenario(chain: SandboxChain, { name, codeReference }: RecordOptions = {}): string {
  const { world } = Sandbox.restore(chain.snapshot());
  const addresses = world.accounts().map(({ address }) => address);
  const notation = new Notation(chain.kind, new Set(addresses), codeReference);
  const recorder = new Recorder(world, notation);
  for (const entry of chain.history) recorder.add(entry);
  const steps = recorder.finish();

  const tokens = world.tokens().map(({ id }) => id);
  const checks = [...recorder.accounts].map((address) => [
    notation.address(address),
    accountCheck(world, address, tokens, notation),
  ]);
  const scenario = {
    name,
    comment: `Recorded on ${chain.network}.`,
    steps: [...steps, { step: "checkState", id: "final-state", accounts: Object.fromEntries(checks) }],
  };
  return `${JSON.stringify(scenario, undefined, 2)}\n`;
}
