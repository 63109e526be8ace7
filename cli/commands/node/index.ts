import { relative } from "node:path";
import { advanceNode, type LocalNode, startLocalNode, startNextEpoch } from "../../../engines/local-node.ts";
import { ACCOUNT_NAMES, findNetwork, LOCAL_NODE_PORT, type Network } from "../../../interactors/chains.ts";
import {
  formatDuration,
  formatTime,
  InputError,
  labelled,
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

const LOCALNET = "localnet";
const LOOPBACK_HOSTS = ["127.0.0.1", "localhost"];

export const define: Define = (group, perform) => {
  group
    .option("--port <port>", "on 127.0.0.1, or 0 for any free one", String(LOCAL_NODE_PORT))
    .addHelpText("after", examples("node", "node --port 8100", "node advance 30d"))
    .action((flags: { port: string }) => perform((context) => serve(context, flags.port)));
  group
    .command("advance")
    .description("move the clock of a running node forward")
    .argument("<duration>", "such as 30d, 12h or 1h30m")
    .addHelpText("after", examples("node advance 30d", "node advance 1h --network http://127.0.0.1:8100"))
    .action((duration: string) => perform((context) => advance(context, duration, group.opts().port)));
  group
    .command("next-epoch")
    .description("start a running node's next epoch; a new guardian becomes active after two")
    .addHelpText("after", examples("node next-epoch"))
    .action(() => perform((context) => nextEpoch(context, group.opts().port)));
};

async function serve({ host, root, options }: Context, writtenPort: string): Promise<Report> {
  refuseUnfitOptions(options);
  if ((options.network ?? LOCALNET) !== LOCALNET) {
    throw new InputError("the node starts a network of its own: leave out --network, and choose with --port");
  }
  const node = await startLocalNode({
    environment: host.env,
    port: labelled("--port", () => parsePort(writtenPort)),
    onProgress: (message) => showProgress(host, message),
  });
  try {
    const network = findNetwork(node.url, node.kind);
    // Only now that the port is ours is it certain that no running node uses this folder.
    resetNetworkFolder(root, network);
    makeStateFolder(networkFolder(root, network));
    return {
      ...describe(node, network, saveAccounts(host, root, node, network)),
      afterPrinting: (delivered) => (delivered ? wait(host, node) : node.stop()),
    };
  } catch (error) {
    await node.stop();
    throw error;
  }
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
  { url, testToken }: LocalNode,
  network: Network,
  accounts: readonly SavedAccount[],
): Report {
  const selection = `--network ${network.name}${network.name === LOCALNET ? "" : " --chain multiversx"}`;
  const rows = accounts.map(({ name, shard, address, wallet }) => [name, String(shard), address, wallet]);
  return {
    text: [
      `MultiversX's node is running at ${url}, on a fresh chain.`,
      `Each account holds 1,000,000 EGLD and 1,000,000 ${testToken}.`,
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

async function advance(context: Context, written: string, writtenPort: string): Promise<Report> {
  const duration = parseDuration(written);
  const now = await advanceNode(runningNode(context, writtenPort), duration);
  return {
    text: [`Moved the clock by at least ${formatDuration(duration, 4)}, to ${formatTime(now)}.`],
    json: { now },
  };
}

async function nextEpoch(context: Context, writtenPort: string): Promise<Report> {
  const now = await startNextEpoch(runningNode(context, writtenPort));
  return { text: [`Started the next epoch at ${formatTime(now)}.`], json: { now } };
}

function runningNode({ options }: Context, writtenPort: string): string {
  refuseUnfitOptions(options);
  const { name, url } = findNetwork(
    options.network ?? `http://127.0.0.1:${labelled("--port", () => parsePort(writtenPort))}`,
    "multiversx",
  );
  if (url === undefined)
    throw new InputError(`${name} is no node: use \`commonwheel sandbox advance 1d --network ${name}\``);
  if (!LOOPBACK_HOSTS.includes(new URL(url).hostname)) {
    throw new InputError(`the clock of ${name} cannot be moved: only that of a node on 127.0.0.1 can`);
  }
  return url;
}

function refuseUnfitOptions(options: Context["options"]): void {
  if (options.chain === "klever")
    throw new InputError("there is no local Klever node: use --network klever-sandbox");
  refuseDryRun(options, "the node");
}
