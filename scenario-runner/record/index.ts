import type { SandboxChain } from "../../interactors/chains/sandbox/sandbox-chain.ts";
import { Sandbox } from "../../sandbox/index.ts";
import { accountCheck } from "./accounts.ts";
import { type CodeReference, Notation } from "./notation.ts";
import { Recorder } from "./recorder.ts";

/** How a scenario is written. */
export interface RecordOptions {
  readonly name?: string | undefined;
  /** The value to write for a contract's code, such as `mxsc:PATH`. Without one, the code is written in hex. */
  readonly codeReference?: CodeReference | undefined;
}

/**
 * All that was done to a sandbox, as the text of a scenario in its chain's dialect. Each transaction's
 * outcome is an expectation, and so is the sandbox's present state.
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
