import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError, Option } from "commander";
import { packageRoot } from "../engines/package-root.ts";
import { CHAIN_KINDS, InputError, messageOf } from "../interactors/values.ts";
import {
  type Context,
  type Define,
  examples,
  type GlobalOptions,
  type Perform,
  type Report,
} from "./context.ts";
import type { Host } from "./host.ts";
import { configure } from "./input/config.ts";
import { deliverReport, plainText } from "./output/print.ts";
import { withoutSecrets } from "./output/secrets.ts";

/** Each top-level command: its module in `commands/`, and its summary. */
const GROUPS: Readonly<Record<string, readonly [load: () => Promise<{ define: Define }>, summary: string]>> =
  {
    demo: [() => import("./commands/demo/index.ts"), "see it work, in a sandbox that is thrown away"],
    ui: [() => import("./commands/ui/index.ts"), "serve the web app, or export it to host anywhere"],
    crowdfunding: [() => import("./commands/crowdfunding/index.ts"), "run one all-or-nothing campaign"],
    hub: [() => import("./commands/hub/index.ts"), "run a platform on which anyone starts a campaign"],
    fleet: [() => import("./commands/fleet/index.ts"), "deploy the three contracts below, and watch them"],
    shares: [() => import("./commands/shares/index.ts"), "sell an asset, such as a car, in shares"],
    rental: [() => import("./commands/rental/index.ts"), "rent cars out by the hour or the day"],
    rewards: [() => import("./commands/rewards/index.ts"), "share an asset's income among its holders"],
    todo: [() => import("./commands/todo/index.ts"), "list what a wallet can or must do, with the deadlines"],
    keeper: [() => import("./commands/keeper/index.ts"), "close, settle, forward and refund whatever is due"],
    wallet: [() => import("./commands/wallet/index.ts"), "make a key file, or show its address"],
    faucet: [() => import("./commands/faucet/index.ts"), "get test funds"],
    balance: [() => import("./commands/money/balance.ts"), "show what an account holds"],
    transfer: [() => import("./commands/money/transfer.ts"), "send any token to an account"],
    token: [() => import("./commands/money/token.ts"), "issue a token of your own"],
    contracts: [
      () => import("./commands/contracts/index.ts"),
      "list the saved contracts, and choose the current one",
    ],
    init: [
      () => import("./commands/init/index.ts"),
      "start a project that tests and deploys your own contracts",
    ],
    types: [() => import("./commands/types/index.ts"), "generate a typed client for any contract"],
    deploy: [() => import("./commands/any-contract/deploy.ts"), "deploy any contract"],
    upgrade: [() => import("./commands/any-contract/upgrade.ts"), "replace any contract's code"],
    call: [() => import("./commands/any-contract/call.ts"), "send a transaction to any contract"],
    query: [() => import("./commands/any-contract/query.ts"), "read any contract"],
    events: [() => import("./commands/any-contract/events.ts"), "list or follow any contract's events"],
    verify: [() => import("./commands/verify/index.ts"), "check a deployed contract before paying it"],
    tx: [
      () => import("./commands/tx/index.ts"),
      "show a transaction, send a signed one, or list the unfinished ones",
    ],
    sandbox: [() => import("./commands/sandbox/index.ts"), "look at and control the embedded chain"],
    node: [
      () => import("./commands/node/index.ts"),
      "run a network on this computer: MultiversX's real node, or the sandbox",
    ],
    scenario: [() => import("./commands/scenario/index.ts"), "replay and record JSON scenarios"],
    abi: [
      () => import("./commands/any-contract/abi.ts"),
      "encode arguments and decode results for any contract",
    ],
    completion: [
      () => import("./commands/completion/index.ts"),
      "print a script that completes commands in your shell",
    ],
  };

/** These run on an engine of their own, so a default network or wallet does not apply to them. */
const WITHOUT_DEFAULTS = /^(commonwheel (node|completion|init|types)|node .*|scenario run)$/;

const EXIT = { done: 0, refused: 1, badInput: 2 } as const;

/** Runs the CLI and resolves to its exit status. It never throws. */
export async function run(argv: readonly string[], host: Host): Promise<number> {
  try {
    let exitCode: number = EXIT.done;
    await dispatch(argv, host, async (report, context) => {
      await deliverReport(report, context);
      exitCode = report.exitCode ?? EXIT.done;
    });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
    host.stderr.write(`error: ${plainText(messageOf(error))}\n`);
    return error instanceof InputError ? EXIT.badInput : EXIT.refused;
  }
}

/** Parses a command line, runs it, and hands its report to `deliver`. */
async function dispatch(
  argv: readonly string[],
  host: Host,
  deliver: (report: Report, context: Context) => Promise<void>,
): Promise<void> {
  const program = createProgram(host);
  let running = program;
  program.hook("preAction", (_, command) => {
    running = command;
  });
  const perform: Perform = async (work) => {
    const typed: GlobalOptions = running.optsWithGlobals();
    if (typed.json && typed.csv) throw new InputError("give --json or --csv, not both");
    const useDefaults = !WITHOUT_DEFAULTS.test(`${running.parent?.name()} ${running.name()}`);
    const context = {
      host,
      typed,
      ...(await configure(host, typed, useDefaults)),
      invocation: { words: argv, group: chosen, intent: intentOf(running) },
    };
    await deliver(await work(context), context);
  };
  // Only the group that runs gets loaded, so no command pays for another's libraries.
  const chosen = chosenGroup(argv, host);
  await addGroups(program, host, perform, (name) => name === chosen);
  await program.parseAsync([...argv], { from: "user" });
}

async function evaluate(words: readonly string[], host: Host): Promise<Report> {
  let result: Report = { text: [], json: null };
  await dispatch(words, host, async (report) => {
    result = report;
  });
  return result;
}

/** The first argument that is neither an option nor an option's value, or the argument after `help`. */
function chosenGroup(argv: readonly string[], host: Host): string | undefined {
  const [first, second] = createProgram(host).parseOptions([...argv]).operands;
  return first === "help" ? second : first;
}

function intentOf(command: Command): string {
  const own = Object.entries(command.opts()).filter(([name]) => name !== "csv");
  const sorted = own.sort(([one], [other]) => (one < other ? -1 : 1));
  return JSON.stringify([command.parent?.name(), command.name(), command.args, sorted]);
}

/** The whole command tree, for reading rather than running. */
export async function describeProgram(host: Host): Promise<Command> {
  const program = createProgram(host);
  await addGroups(
    program,
    host,
    async () => {},
    () => true,
  );
  return program;
}

async function addGroups(
  program: Command,
  host: Host,
  perform: Perform,
  wanted: (name: string) => boolean,
): Promise<void> {
  for (const [name, [load, summary]] of Object.entries(GROUPS)) {
    const command = program.command(name).description(summary);
    if (wanted(name))
      (await load()).define(command, perform, {
        evaluate: (words) => evaluate(words, host),
        describe: () => describeProgram(host),
      });
  }
}

/** Unexpected arguments are never echoed, since they may be a mnemonic. */
function usageError(text: string): string {
  const advice = text.startsWith("error: too many arguments") ? " Put a value with spaces in quotes." : "";
  return plainText(withoutSecrets(text).trim().replace("\n(", " (")) + advice;
}

function packageVersion(): string {
  return JSON.parse(readFileSync(join(packageRoot(), "package.json"), "utf8")).version;
}

function createProgram(host: Host): Command {
  return new Command("commonwheel")
    .description("Raise money in any fungible token, on MultiversX and Klever.")
    .option(
      "--network <name>",
      "sandbox (the default), klever-sandbox, localnet, klever-localnet, devnet, testnet, mainnet, klever-testnet, klever-mainnet, a name from commonwheel.json, or a URL with --chain",
    )
    .addOption(new Option("--chain <chain>", "the kind of chain").choices(CHAIN_KINDS))
    .option(
      "--wallet <file>",
      "who signs; in a sandbox also owner (the default), alice, bob or carol; to read or with --unsigned, an address",
    )
    .option("--wallet-index <n>", "which key of the wallet, from 0")
    .option("--password-file <file>", "holds the wallet's password")
    .option("--guardian <file>", "the key that co-signs for a guarded (2FA) wallet on MultiversX")
    .option("--relayer <file>", "the key that pays the fees on MultiversX, from the wallet's shard")
    .option("--unsigned <file>", "write the transaction to this file, to sign it elsewhere, and send nothing")
    .option("--api <url>", "an indexer for past events, in place of the network's own")
    .option("--timeout <duration>", "how long to wait for a transaction (default: 3m)")
    .option("--max-fee <amount>", "sign no transaction with a higher fee, in EGLD or KLV")
    .option("--dry-run", "show what would be sent, its fee and its outcome, and send nothing")
    .option("--yes", "spend on a mainnet without asking")
    .option("--json", "print one JSON value, with integers as decimal strings")
    .version(packageVersion(), "--version", "print the version")
    .addHelpText("after", examples("demo", "crowdfunding deploy --token TEST --target 5000 --deadline 30d"))
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => host.stdout.write(text),
      writeErr: (text) => host.stderr.write(text),
      outputError: (text, write) => write(`${usageError(text)}\n`),
    })
    .exitOverride();
}
