import { count } from "../../interactors/values/words.ts";
import type { Outcome } from "../../sandbox/index.ts";
import type { OutcomeCheck } from "../model.ts";
import { showBytes } from "../notation.ts";
import { hexOf, hexOfText } from "../value.ts";
import { Comparer } from "./compare.ts";
import { wrongLogCount } from "./mismatch-messages.ts";
import type { Replay } from "./replay.ts";

export function checkOutcome(replay: Replay, check: OutcomeCheck, outcome: Outcome): void {
  const { chain } = replay;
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
    const data = log.data.map(hexOf);
    const stackTrace = log.identifier === "internalVMErrors" && entry?.data?.value[0];
    if (stackTrace && stackTrace.value !== data[0])
      replay.cannotCheck(
        stackTrace.at,
        "the data of internalVMErrors is the VM's stack trace, which the sandbox lacks",
      );
    else compare.list(`data of log ${index + 1}`, entry?.data, data);
  }
}
