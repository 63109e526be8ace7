import { setTimeout as sleep } from "node:timers/promises";
import { Option } from "commander";
import { checkDuration } from "../../../interactors/contracts.ts";
import {
  CommonwheelError,
  DAY,
  InputError,
  MINUTE,
  parseDuration,
  SECOND,
} from "../../../interactors/values.ts";
import { type Context, type Define, examples, type Report } from "../../context.ts";
import { optional } from "../../input/options.ts";
import { deliverReport, printLines } from "../../output/print.ts";
import { onChain } from "../../session/index.ts";
import { addContractsOption } from "../../session/known-contracts.ts";
import { type PassFlags, runPass } from "./pass.ts";

interface Flags extends PassFlags {
  readonly once?: boolean;
  readonly every?: string;
}

export const define: Define = (command, perform) => {
  addContractsOption(command, "all that were deployed here")
    .option("--once", "make one pass and end, instead of running until Ctrl-C")
    .addOption(
      new Option("--every <duration>", "the pause between passes, up to 1d (default: 5m)").conflicts("once"),
    )
    .option("--budget <amount>", "the most to spend on fees in one day (UTC), in EGLD or KLV")
    .option(
      "--close-unreturned",
      "also close unreturned cars that have no arbiter, which frees the rest of the deposit",
    )
    .addHelpText("after", examples("keeper --once", "keeper --dry-run", "keeper --every 10m --budget 0.05"))
    .action((flags: Flags) => perform((context) => keep(context, flags)));
};

async function keep(context: Context, flags: Flags): Promise<Report> {
  const pause = optional("--every", flags.every, parseDuration) ?? 5n * MINUTE;
  checkDuration("--every", pause, SECOND, DAY);
  // Each pass has a session of its own, so that other commands can use the wallet in between.
  const pass = onChain((session) => runPass(session, flags));
  if (context.options.unsigned !== undefined)
    throw new InputError("the keeper signs for itself, so it takes no --unsigned");
  if (flags.once || context.options.dryRun) return await pass(context);

  for (let previous = ""; ; await sleep(Number(pause))) {
    try {
      const report = await pass(context);
      // A pass that found what the last one found is no news.
      const text = report.text.join("\n");
      if (text === previous) await report.afterPrinting?.(true);
      else await deliverReport(report, context);
      previous = text;
    } catch (error) {
      if (!(error instanceof CommonwheelError) || error instanceof InputError) throw error;
      printLines(context.host.stderr, [`Warning: ${error.message}. The next pass tries again.`]);
      previous = "";
    }
  }
}
