import { count } from "../../interactors/values/words.ts";
import type { Outcome } from "../../sandbox/index.ts";
import type { ListCheck, OutcomeCheck } from "../model.ts";
import { showBytes } from "../notation.ts";
import { ScenarioStop } from "../source.ts";
import { hexOf, hexOfText } from "../value.ts";
import { Comparer } from "./compare.ts";
import { wrongLogCount } from "./mismatch-messages.ts";
import type { Replay } from "./replay.ts";

const OUT_OF_GAS = { multiversx: 5n, klever: 58n } as const;
const NOT_ENOUGH_GAS = hexOfText("not enough gas");

/** The state after an out-of-gas step is unknown, so the run stops even with `ignoreGas`. */
export function rejectOutOfGas({ chain }: Replay, { status, message }: OutcomeCheck): void {
  const stated = status?.value === OUT_OF_GAS[chain] ? status : message?.value === NOT_ENOUGH_GAS && message;
  if (stated) {
    throw new ScenarioStop(
      "unsupported",
      stated.at,
      "the step expects to run out of gas, and the sandbox does not count gas",
    );
  }
}

/** A callback passes the message on in its results or logs. */
function mentionsOutOfGas({ out, logs }: OutcomeCheck): boolean {
  const mentions = (list: ListCheck): boolean =>
    list?.value.some((item) => item?.value.includes(NOT_ENOUGH_GAS)) ?? false;
  return (
    mentions(out) ||
    (logs?.value.entries ?? []).some(({ topics, data }) => mentions(topics) || mentions(data))
  );
}

export function checkOutcome(replay: Replay, check: OutcomeCheck, outcome: Outcome): void {
  const { chain } = replay;
  if (mentionsOutOfGas(check)) {
    replay.divergence ??=
      "a step expects an inner call to run out of gas, and the sandbox does not count gas";
  }
  const notes = outcome.detail ? [`cause: ${outcome.detail}`] : [];
  const said = outcome.message ? [`message: ${outcome.message}`] : [];
  new Comparer(chain, [...said, ...notes]).number("status", check.status, BigInt(outcome.status));
  const compare = new Comparer(chain, notes);
  compare.bytes("message", check.message, hexOfText(outcome.message), "str:");
  compare.list("result", check.out, outcome.results.map(hexOf));
  if (!check.logs) return;
  const { entries, more } = check.logs.value;
  const { logs } = outcome;
  if (logs.length < entries.length || (logs.length > entries.length && !more)) {
    const names = logs.map(({ identifier, topics: [first] }) =>
      first ? `${identifier} ${showBytes(hexOf(first), chain)}` : identifier,
    );
    throw wrongLogCount(
      check.logs,
      count(logs.length, "log") + (names.length > 0 ? `: ${names.join(", ")}` : ""),
    );
  }
  for (const [index, log] of logs.entries()) {
    const entry = entries[index];
    compare.bytes(`address of log ${index + 1}`, entry?.address, log.address);
    compare.bytes(`endpoint of log ${index + 1}`, entry?.endpoint, hexOfText(log.identifier), "str:");
    compare.list(`topics of log ${index + 1}`, entry?.topics, log.topics.map(hexOf));
    compare.list(`data of log ${index + 1}`, entry?.data, log.data.map(hexOf));
  }
}
