import { relative } from "node:path";
import { Option } from "commander";
import { advanceNode, type LocalNode, startLocalNode, startNextEpoch } from "../../../engines/local-node.ts";
import { ACCOUNT_NAMES, findNetwork, LOCAL_NODE_PORTS, type Network } from "../../../interactors/chains.ts";
import {
  CHAIN_TITLES,
  type ChainKind,
  formatDuration,
  formatTime,
  InputError,
  labelled,
  NATIVE_TOKENS,
  parseDuration,
  parsePort,
} from "../../../interactors/values.ts";
import { toPem } from "../../../interactors/wallets.ts";
import { type Context, type Define, examples, type Report } from "../../context.ts";
import type { Host } from "../../host.ts";
import { refuseDryRun } from "../../input/options.ts";
import { details } from "../../output/layout.ts";
import { showProgress } from "../../output/print.ts";
import { accountWalletPath, networkFolder, resetNetworkFolder } from "../../storage/network-folder.ts";
import { makeStateFolder } from "../../storage/stored-file.ts";
import { saveKeyFile } from "../wallet/save.ts";

const LOOPBACK_HOSTS = ["127.0.0.1", "localhost"];

interface NodeFlags {
  readonly port?: string;
  readonly engine: "node" | "sandbox";
}

export const define: Define = (group, perform) => {
  const { multiversx, klever } = LOCAL_NODE_PORTS;
  const typedPort = (): string | undefined =>
    group.getOptionValueSource("port") === "default" ? undefined : group.opts().port;
  group
    .option(
      "--port <port>",
      `on 127.0.0.1, or 0 for any free one; Klever's usual port is ${klever}`,
      String(multiversx),
    )
    .addOption(
      new Option(
        "--engine <engine>",
        "MultiversX's real node, which needs Go, or the sandbox, for either chain",
      )
        .choices(["node", "sandbox"])
        .default("node"),
    )
    .addHelpText(
      "after",
      examples("node", "node --engine sandbox", "node --engine sandbox --chain klever", "node advance 30d"),
    )
    .action((flags: NodeFlags) => perform((context) => serve(context, { ...flags, port: typedPort() })));
  group
    .command("advance")
    .description("move the clock of a running node forward")
    .argument("<duration>", "such as 30d, 12h or 1h30m")
    .addHelpText("after", examples("node advance 30d", "node advance 1h --network http://127.0.0.1:8100"))
    .action((duration: string) => perform((context) => advance(context, duration, typedPort())));
  group
    .command("next-epoch")
    .description("start a running node's next epoch; a new guardian becomes active after two")
    .addHelpText("after", examples("node next-epoch"))
    .action(() => perform((context) => nextEpoch(context, typedPort())));
};

async function serve(context: Context, flags: NodeFlags): Promise<Report> {
  const { host, root, options } = context;
  refuseDryRun(options, "the node");
  if (options.network !== undefined && !options.network.endsWith("localnet")) {
    throw new InputError("the node starts a network of its own: leave out --network, and choose with --port");
  }
  const node = await start(host, flags, findNetwork(options.network, options.chain).kind);
  try {
    const network = findNetwork(node.url, node.kind);
    // Only now that the port is ours is it certain that no running node uses this folder.
    resetNetworkFolder(root, network);
    makeStateFolder(networkFolder(root, network));
    return {
      ...describe(node, flags, network, saveAccounts(host, root, node, network)),
      afterPrinting: (delivered) => (delivered ? wait(host, node) : node.stop()),
    };
  } catch (error) {
    await node.stop();
    throw error;
  }
}

async function start(host: Host, flags: NodeFlags, kind: ChainKind): Promise<LocalNode> {
  const port = portOf(flags.port, kind);
  if (flags.engine === "sandbox")
    return await (await import("../../../engines/sandbox-node/index.ts")).startSandboxNode(kind, port);
  if (kind === "klever")
    throw new InputError("there is no local Klever node but the sandbox: add --engine sandbox");
  return await startLocalNode({
    environment: host.env,
    port,
    onProgress: (message) => showProgress(host, message),
  });
}

function portOf(written: string | undefined, kind: ChainKind): number {
  return written === undefined ? LOCAL_NODE_PORTS[kind] : labelled("--port", () => parsePort(written));
}

interface SavedAccount {
  readonly name: string;
  readonly address: string;
  readonly shard: number;
  readonly wallet: string;
}

function saveAccounts(host: Host, root: string, node: LocalNode, network: Network): SavedAccount[] {
  return ACCOUNT_NAMES.map((name) => {
    const wallet = relative(host.cwd, accountWalletPath(root, network, name));
    saveKeyFile(host, wallet, toPem(node.seeds[name], node.kind));
    return { name, ...node.accounts[name], wallet };
  });
}

function describe(
  { url, kind, testToken }: LocalNode,
  { engine }: NodeFlags,
  network: Network,
  accounts: readonly SavedAccount[],
): Report {
  const selection = `--network ${network.name}${network.name === url ? ` --chain ${kind}` : ""}`;
  const title = engine === "sandbox" ? `The sandbox's ${CHAIN_TITLES[kind]} node` : "MultiversX's node";
  const rows = accounts.map(({ name, shard, address, wallet }) => [name, String(shard), address, wallet]);
  return {
    text: [
      `${title} is running at ${url}, on a fresh chain.`,
      `Each account holds 1,000,000 ${NATIVE_TOKENS[kind].id} and 1,000,000 ${testToken}.`,
      "",
      ...details([["name", "shard", "address", "wallet"], ...rows]),
      "",
      "In another terminal, in this folder, try:",
      `  commonwheel crowdfunding deploy --token ${testToken} --target 5000 --deadline 30d ${selection} --wallet owner`,
      "",
      "Ctrl-C stops the node, and the chain ends with it.",
    ],
    json: { url, network: network.name, testToken, accounts },
  };
}

async function wait(host: Host, node: LocalNode): Promise<void> {
  // A failure to stop is the same as a failure of `ended`, and is reported from there.
  const release = host.onInterrupt(() => void node.stop().catch(() => {}));
  await node.ended.finally(release);
}

async function advance(context: Context, written: string, writtenPort?: string): Promise<Report> {
  const duration = parseDuration(written);
  const now = await advanceNode(runningNode(context, writtenPort), duration);
  return {
    text: [`Moved the clock by at least ${formatDuration(duration, 4)}, to ${formatTime(now)}.`],
    json: { now },
  };
}

async function nextEpoch(context: Context, writtenPort?: string): Promise<Report> {
  const now = await startNextEpoch(runningNode(context, writtenPort));
  return { text: [`Started the next epoch at ${formatTime(now)}.`], json: { now } };
}

function runningNode({ options }: Context, writtenPort?: string): string {
  refuseDryRun(options, "the node");
  const kind = options.chain ?? "multiversx";
  const address = options.network ?? `http://127.0.0.1:${portOf(writtenPort, kind)}`;
  const { name, url } = findNetwork(address, address.includes("://") ? kind : options.chain);
  if (url === undefined)
    throw new InputError(`${name} is no node: use \`commonwheel sandbox advance 1d --network ${name}\``);
  if (!LOOPBACK_HOSTS.includes(new URL(url).hostname)) {
    throw new InputError(`the clock of ${name} cannot be moved: only that of a node on 127.0.0.1 can`);
  }
  return url;
}
