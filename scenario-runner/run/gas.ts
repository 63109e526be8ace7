// A step's expectations about gas. On Klever the sandbox counts none, so there they cannot be checked.

import type { Outcome } from "../../sandbox/index.ts";
import type { ListCheck, OutcomeCheck } from "../model.ts";
import { ScenarioStop } from "../source.ts";
import { hexOfText } from "../value.ts";
import { Comparer } from "./compare.ts";
import type { Replay } from "./replay.ts";

const OUT_OF_GAS = { multiversx: 5n, klever: 58n } as const;
const NOT_ENOUGH_GAS = hexOfText("not enough gas");
const NOT_COUNTED = "the sandbox does not count gas on Klever";

/** Whether the step, or a call within it whose callback passes the message on, is expected to run out of gas. */
function expectsToRunOut({ chain }: Replay, check: OutcomeCheck | undefined): boolean {
  const mentions = (list: ListCheck): boolean =>
    list?.value.some((item) => item?.value.includes(NOT_ENOUGH_GAS)) ?? false;
  return (
    check?.status?.value === OUT_OF_GAS[chain] ||
    (check?.message?.value.includes(NOT_ENOUGH_GAS) ?? false) ||
    mentions(check?.out) ||
    (check?.logs?.value.entries ?? []).some(({ topics, data }) => mentions(topics) || mentions(data))
  );
}

/** The state after such a step is unknown, so the run stops even with `ignoreGas`. */
export function rejectOutOfGasOnKlever(replay: Replay, check: OutcomeCheck): void {
  const at = (check.status ?? check.message)?.at;
  if (replay.chain === "klever" && at && expectsToRunOut(replay, check))
    throw new ScenarioStop("unsupported", at, `the step expects to run out of gas, and ${NOT_COUNTED}`);
}

/** With `ignoreGas`, a step that runs out of gas without expecting to is run again without its limit. */
export function mayIgnoreLimit(
  replay: Replay,
  check: OutcomeCheck | undefined,
  { message }: Outcome,
): boolean {
  if (!replay.options.ignoreGas || !message.startsWith("not enough gas") || expectsToRunOut(replay, check))
    return false;
  replay.gasIgnored = true;
  return true;
}

export function noteGasRead(replay: Replay, { readGas }: Outcome, id: string): void {
  if (readGas)
    replay.divergence ??= `a contract asked how much gas was left${id && ` in step "${id}"`}, and ${NOT_COUNTED}`;
}

export function checkGas(
  replay: Replay,
  check: OutcomeCheck,
  { gasRefund = 0n }: Outcome,
  gasLeft: bigint | undefined,
): void {
  const gas = gasLeft === undefined ? undefined : check.gas;
  const refund = check.refund?.implied && gasRefund === 0n ? undefined : check.refund;
  const stated = gas ?? refund;
  if (!stated) return;
  if (replay.options.ignoreGas) replay.gasIgnored = true;
  else if (replay.chain === "klever")
    replay.cannotCheck(stated.at, `the step expects an amount of gas, and ${NOT_COUNTED}`);
  else {
    const compare = new Comparer(replay.chain);
    compare.number("gas refund", refund, gasRefund);
    compare.number("gas left", gas, gasLeft ?? 0n);
  }
}
