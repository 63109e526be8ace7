import { withCryptography } from "../../../interactors/sandbox.ts";
import { count, InputError } from "../../../interactors/values.ts";
import { recordScenario } from "../../../scenario-runner/record/index.ts";
import type { Context, Report } from "../../context.ts";
import { refuseDryRun } from "../../input/options.ts";
import { writeOutputFile } from "../../output/file.ts";
import { onSandbox } from "../../session/index.ts";

export interface RecordFlags {
  readonly name?: string;
  readonly force?: boolean;
}

/** The code is written into the file, so that the recording replays wherever it is moved and after a rebuild. */
export function recordCommand(context: Context, file: string, flags: RecordFlags): Promise<Report> {
  refuseDryRun(context.options, "scenario record");
  if (!file.endsWith(".scen.json")) {
    throw new InputError(`${file} must end in .scen.json, or no runner will find it in a folder`);
  }
  return onSandbox(async ({ chain, host }) => {
    const transactions = [...chain.history].filter((entry) => entry.kind === "transaction").length;
    if (transactions === 0) {
      throw new InputError(
        `no transaction has been made on ${chain.network} from this folder, so there is nothing to record`,
      );
    }
    const scenario = await withCryptography(() => recordScenario(chain, { name: flags.name }));
    writeOutputFile(host, file, scenario, { replace: flags.force });
    return {
      text: [`Recorded ${count(transactions, "transaction")} in ${file}.`],
      json: { file, transactions },
    };
  })(context);
}
