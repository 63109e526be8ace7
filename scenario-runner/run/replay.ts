import type { ChainKind } from "../../interactors/values/chain-kind.ts";
import { decodeFlags } from "../../sandbox/code-flags.ts";
import type { CodeFlags, World } from "../../sandbox/index.ts";
import { Machine } from "../../sandbox/machine.ts";
import type { SentTransfer } from "../../sandbox/types.ts";
import type { StepGas } from "../gas/uses.ts";
import type { StepOutcome } from "../result.ts";
import { type Place, ScenarioStop } from "../source.ts";
import { bytesOf, hexOfText } from "../value.ts";

export const DEFAULT_CODE_METADATA = "0506";

/** Where the protocol adds up a validator's rewards. */
export const REWARD_KEY: string = hexOfText("ELRONDreward");

export interface ReplayOptions {
  /** Skips the checks of `gas` and `refund`, and lifts a `gasLimit` that is too low. */
  ignoreGas?: boolean | undefined;
  /** Adds each step's calls, storage writes, transfers and events to the result's `output`. */
  trace?: boolean | undefined;
  /**
   * Adds `gas` to the result.
   * @internal
   */
  gas?: boolean | undefined;
  /**
   * Called for each step that ran a contract.
   * @internal
   */
  onOutcome?: ((outcome: StepOutcome) => void) | undefined;
}

/** The state of one scenario run. */
export class Replay {
  readonly chain: ChainKind;
  readonly sandbox: Machine;
  readonly world: World;
  readonly gasSchedule: string;
  readonly options: ReplayOptions;
  readonly output: string[] = [];
  /** Code metadata exactly as `setState` wrote it, including unknown bits. Valid while the flags are unchanged. */
  readonly writtenMetadata = new Map<string, { codeMetadata: string; flags: CodeFlags }>();
  /** Token instances, as `token/nonce`, whose holders were given different metadata. */
  readonly conflictingMetadata = new Set<string>();
  /** Why this state may have diverged from the Go runner's. Once set, a mismatch does not prove a failure. */
  divergence: string | undefined;
  /** The first expectation that could not be checked. Later steps still run, and may fail. */
  unchecked: ScenarioStop | undefined;
  gasIgnored = false;
  /** The index of the running step. */
  step = 0;
  readonly gasUses: StepGas[] = [];
  /** What the Go runner keeps as each account's `asyncCallData`: text from `setState`, or a transfer that it got. */
  readonly lastMessages = new Map<string, string | SentTransfer>();
  readonly #codes = new Map<string, Uint8Array>();

  constructor(chain: ChainKind, gasSchedule: string, options: ReplayOptions) {
    this.chain = chain;
    this.sandbox = new Machine(chain, { systemContracts: false });
    this.world = this.sandbox.world;
    this.gasSchedule = gasSchedule;
    this.options = options;
  }

  code(hex: string): Uint8Array {
    const code = this.#codes.get(hex) ?? bytesOf(hex);
    this.#codes.set(hex, code);
    return code;
  }

  cannotCheck(place: Place, reason: string): void {
    this.unchecked ??= new ScenarioStop("unsupported", place, reason);
  }
}

export function flagsOf(codeMetadata: string): CodeFlags {
  return decodeFlags(bytesOf(codeMetadata));
}
