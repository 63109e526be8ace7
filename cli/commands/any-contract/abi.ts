import { type Abi, encodeTyped, formatCall, isSingle, toJsonValue } from "../../../interactors/abi.ts";
import { fromHex, InputError, listOf, toHex } from "../../../interactors/values.ts";
import { type Context, type Define, examples, type Report } from "../../context.ts";
import { readAbi } from "../../input/contract-files.ts";
import { ABI_OPTION, ARGS_ARGUMENT } from "../../input/options.ts";
import { printLines } from "../../output/print.ts";
import { onChain } from "../../session/index.ts";
import { accountNames, readArguments } from "./arguments.ts";

interface AbiFile {
  readonly abi: string;
}

const SAMPLE = "--abi crowdfunding.abi.json";

export const define: Define = (group, perform) => {
  group.addHelpText("after", examples(`abi encode ${SAMPLE} init EGLD 1000 1893456000000`));
  group
    .command("encode")
    .description("print a call as name@hex@hex, or one value of a type as hex")
    .requiredOption(...ABI_OPTION)
    .argument("<endpoint>", "an endpoint's name, init for the constructor, or a type")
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
    .description("print an endpoint's results as a JSON array, or one value of a type as JSON")
    .requiredOption(...ABI_OPTION)
    .argument("<endpoint>", "an endpoint's name, or a type")
    .argument("[hex...]", 'each result in hex, or several joined by @; "" is a result of no bytes')
    .addHelpText("after", examples(`abi decode ${SAMPLE} getTarget 03e8`, `abi decode ${SAMPLE} Status 01`))
    .action((endpoint: string, results: string[], options: AbiFile) =>
      perform(async (context) => decode(context, options, endpoint, results)),
    );
};

async function encode(
  context: Context,
  file: AbiFile,
  name: string,
  typed: readonly string[],
): Promise<Report> {
  const { host } = context;
  const abi = readAbi(host, file.abi);
  const isType = namesType(abi, name);
  const inputs = isType ? [abi.value(name)] : abi.endpoint(name).inputs;
  const report = (args: readonly Uint8Array[]): Report => {
    const data = isType ? args.map(toHex).join("") : formatCall(name, args);
    return { text: [data], json: { data, endpoint: isType ? null : name, args: args.map(toHex) } };
  };
  const names = accountNames(inputs, typed, context.typed.chain);
  if (names.size === 0) return report(encodeTyped(inputs, typed, context.typed.chain));
  // A name has another address on each network, so the user is told which one was used.
  return await onChain(async (session) => {
    const args = await readArguments(session, { inputs }, typed);
    printLines(host.stderr, [
      `Used the address of ${listOf([...names], "and")} on ${session.chain.network}.`,
    ]);
    return report(args);
  })(context);
}

/** An unknown name in lower case was probably meant as an endpoint, so its error lists those. */
function namesType(abi: Abi, name: string): boolean {
  return !abi.hasEndpoint(name) && /^([A-Z]|[ui](\d+|size)$|bool$|bytes$|.*<)/.test(name);
}

function decode(
  { host, options, typed }: Context,
  file: AbiFile,
  endpoint: string,
  hex: readonly string[],
): Report {
  const abi = readAbi(host, file.abi);
  const results = hex.flatMap((part) => part.trim().replace(/^@/, "").split("@")).map(fromHex);
  const chain = typed.chain ?? abi.builtFor ?? options.chain ?? "multiversx";
  if (namesType(abi, endpoint)) {
    if (results.length > 1)
      throw new InputError(`${endpoint} is one value, but ${results.length} were given`);
    const json = toJsonValue(abi.decodeValue(endpoint, results[0] ?? new Uint8Array(), chain));
    return { text: [JSON.stringify(json)], json };
  }
  const [only, second] = abi.endpoint(endpoint).outputs;
  // Zero and a first variant are no bytes, which is easily typed as no argument.
  if (results.length === 0 && only && !second && isSingle(only.type)) results.push(new Uint8Array());
  const json = abi.decodeResults(endpoint, results, chain).map(toJsonValue);
  return { text: [JSON.stringify(json)], json };
}
