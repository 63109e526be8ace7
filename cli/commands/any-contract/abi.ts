import { encodeTyped, formatCall, isSingle, toJsonValue } from "../../../interactors/abi.ts";
import { fromHex, toHex } from "../../../interactors/values.ts";
import { type Context, type Define, examples, type Report } from "../../context.ts";
import { readAbi } from "../../input/contract-files.ts";
import { ABI_OPTION, ARGS_ARGUMENT } from "../../input/options.ts";

interface AbiFile {
  readonly abi: string;
}

const SAMPLE = "--abi crowdfunding.abi.json";

export const define: Define = (group, perform) => {
  group.addHelpText("after", examples(`abi encode ${SAMPLE} init EGLD 1000 1893456000000`));
  group
    .command("encode")
    .description("print a call as name@hex@hex")
    .requiredOption(...ABI_OPTION)
    .argument("<endpoint>", "an endpoint's name, or init for the constructor")
    .argument(...ARGS_ARGUMENT)
    .addHelpText(
      "after",
      examples(
        `abi encode ${SAMPLE} init EGLD 1000 1893456000000`,
        "abi encode --abi adder.abi.json add -- -5",
      ),
    )
    .action((endpoint: string, args: string[], options: AbiFile) =>
      perform(async (context) => encode(context, options, endpoint, args)),
    );
  group
    .command("decode")
    .description("print an endpoint's results as a JSON array")
    .requiredOption(...ABI_OPTION)
    .argument("<endpoint>", "an endpoint's name")
    .argument("[hex...]", 'each result in hex, or several joined by @; "" is a result of no bytes')
    .addHelpText("after", examples(`abi decode ${SAMPLE} getTarget 03e8`))
    .action((endpoint: string, results: string[], options: AbiFile) =>
      perform(async (context) => decode(context, options, endpoint, results)),
    );
};

function encode(
  { host, options }: Context,
  file: AbiFile,
  endpoint: string,
  typed: readonly string[],
): Report {
  const abi = readAbi(host, file.abi);
  const args = encodeTyped(abi.endpoint(endpoint).inputs, typed, options.chain);
  const data = formatCall(endpoint, args);
  return { text: [data], json: { data, endpoint, args: args.map(toHex) } };
}

function decode({ host, options }: Context, file: AbiFile, endpoint: string, hex: readonly string[]): Report {
  const abi = readAbi(host, file.abi);
  const results = hex.flatMap((part) => part.trim().replace(/^@/, "").split("@")).map(fromHex);
  const [only, second] = abi.endpoint(endpoint).outputs;
  // Zero and a first variant are no bytes, which is easily typed as no argument.
  if (results.length === 0 && only && !second && isSingle(only.type)) results.push(new Uint8Array());
  const chain = options.chain ?? abi.builtFor ?? "multiversx";
  const json = abi.decodeResults(endpoint, results, chain).map(toJsonValue);
  return { text: [JSON.stringify(json)], json };
}
