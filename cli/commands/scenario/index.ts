import { Option } from "commander";
import { type Define, examples } from "../../context.ts";
import type { RecordFlags } from "./record.ts";
import type { RunFlags } from "./run.ts";

export const define: Define = (group, perform) => {
  group.addHelpText("after", examples("scenario run scenarios", "scenario record campaign.scen.json"));
  group
    .command("run")
    .description("replay JSON scenarios; --chain klever translates them first")
    .argument("<path...>", "scenario files, or folders of .scen.json files")
    .addOption(
      new Option("--engine <engine>", "go-vm is MultiversX's production VM, and needs Go")
        .choices(["sandbox", "go-vm"])
        .default("sandbox"),
    )
    .option("--filter <text>", "only scenarios with this in their path or name")
    .option("--gas", "report code size and gas per endpoint (MultiversX only)")
    .option(
      "--ignore-gas",
      "skip the checks of gas and refund; in the sandbox, also lift a gasLimit that is too low",
    )
    .option("--trace", "show each step's calls, storage writes, transfers and events")
    .option("--junit <file>", "also write a JUnit report")
    .option("--watch", "run again whenever a scenario or its code changes")
    .addHelpText(
      "after",
      examples(
        "scenario run scenarios",
        "scenario run scenarios --chain klever --filter deadline",
        "scenario run scenarios --engine go-vm --gas --junit report.xml",
      ),
    )
    .action((paths: string[], flags: RunFlags) =>
      perform(async (context) => (await import("./run.ts")).runCommand(context, paths, flags)),
    );
  group
    .command("record")
    .description("write all that was done in the sandbox since its last reset as a scenario")
    .argument("<file>", "the .scen.json file to write")
    .option("--name <name>", "the scenario's name")
    .option("--force", "replace the file if it exists")
    .addHelpText("after", examples("scenario record campaign.scen.json"))
    .action((file: string, flags: RecordFlags) =>
      perform(async (context) => (await import("./record.ts")).recordCommand(context, file, flags)),
    );
};
