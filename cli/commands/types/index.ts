import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { CLIENT_HEADER } from "../../../interactors/abi.ts";
import { decodeFileText, InputError } from "../../../interactors/values.ts";
import { type Context, type Define, examples, type Report } from "../../context.ts";
import { readInputBytes } from "../../input/file.ts";
import { ABI_OPTION, refuseDryRun } from "../../input/options.ts";
import { writeOutputFile } from "../../output/file.ts";
import { generateClient } from "./client.ts";

interface TypesFlags {
  readonly abi: string;
  readonly out: string;
  readonly viewAbi?: string;
  readonly check?: boolean;
  readonly force?: boolean;
}

export const define: Define = (command, perform) => {
  command
    .requiredOption(...ABI_OPTION)
    .requiredOption("--out <file>", "the TypeScript file to write")
    .option(
      "--view-abi <file>",
      "the ABI of its external view (default: the NAME-view file beside it, if there is one)",
    )
    .option("--check", "write nothing, and exit with status 1 if the file is out of date")
    .option("--force", "replace a file that this command did not write")
    .addHelpText(
      "after",
      examples(
        "types --abi output/adder.abi.json --out adder.ts",
        "types --abi output/adder.abi.json --out adder.ts --check",
      ),
    )
    .action((flags: TypesFlags) => perform(async (context) => writeTypes(context, flags)));
};

function writeTypes({ host, options }: Context, { abi, out, viewAbi, check, force }: TypesFlags): Report {
  refuseDryRun(options, "types");
  if (!/(?<!\.d)\.m?ts$/.test(out)) throw new InputError(`--out ${out} must be a .ts or .mts file`);
  const { name, source, viewPath } = generateClient(host, abi, viewAbi);
  // Git may have changed the line endings.
  const present = existsSync(resolve(host.cwd, out))
    ? decodeFileText(readInputBytes(host, out), out).replaceAll("\r\n", "\n")
    : undefined;
  const upToDate = present === source;
  const json = { file: out, name, viewAbi: viewPath ?? null, upToDate };
  if (upToDate) return { text: [`${out} is up to date.`], json };
  if (check) {
    const state = present === undefined ? "does not exist" : `does not match ${abi}`;
    return { text: [`${out} ${state}. Run this command without --check to write it.`], json, exitCode: 1 };
  }
  writeOutputFile(host, out, source, { replace: force || present?.startsWith(CLIENT_HEADER) });
  return {
    text: [`Wrote the client ${name} to ${out}${viewPath ? `, with the external view of ${viewPath}` : ""}.`],
    json,
  };
}
