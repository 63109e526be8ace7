import { existsSync } from "node:fs";
import { extname, resolve } from "node:path";
import { Option } from "commander";
import { ACCOUNT_NAMES, findNetwork, namedAccount } from "../../../interactors/chains.ts";
import { CHAIN_TITLES, type ChainKind, InputError } from "../../../interactors/values.ts";
import { newWallet, WALLET_FORMATS, type WalletFormat } from "../../../interactors/wallets.ts";
import { type Context, type Define, examples, type Report } from "../../context.ts";
import { refuseDryRun } from "../../input/options.ts";
import { newPassword, suppliedPassword } from "../../input/password.ts";
import { readWalletFile, walletIndex } from "../../input/wallet.ts";
import { columns } from "../../output/layout.ts";
import { accountWalletPath } from "../../storage/network-folder.ts";
import { checkNewKeyFile, saveKeyFile } from "./save.ts";

const FORMAT_OF_EXTENSION: Readonly<Record<string, WalletFormat>> = {
  ".json": "keystore",
  ".txt": "mnemonic",
  ".mnemonic": "mnemonic",
};

export const define: Define = (group, perform) => {
  group.addHelpText("after", examples("wallet new --wallet owner.pem", "wallet show --wallet owner.pem"));
  group
    .command("new")
    .description("make a key file that only you can read and that git ignores")
    .argument("[file]", "the same as --wallet")
    .addOption(
      new Option("--format <format>", "by default keystore for .json, mnemonic for .txt, else pem").choices(
        WALLET_FORMATS,
      ),
    )
    .addHelpText("after", examples("wallet new --wallet owner.pem", "wallet new owner.json --chain klever"))
    .action((file: string | undefined, flags: { format?: WalletFormat }) =>
      perform((context) => create(context, pathOf(context, file), flags.format)),
    );
  group
    .command("show")
    .description("show the address of a key file or a test account, and never its key")
    .argument("[file]", "the same as --wallet")
    .addHelpText(
      "after",
      examples("wallet show --wallet owner.pem", "wallet show words.txt --wallet-index 1"),
    )
    .action((file: string | undefined) => perform((context) => show(context, pathOf(context, file))));
};

function pathOf({ options: { wallet }, typed }: Context, file: string | undefined): string {
  if (file !== undefined && typed.wallet !== undefined && file !== typed.wallet) {
    throw new InputError("name one file: as an argument or with --wallet, not both");
  }
  const path = file ?? wallet;
  if (!path) throw new InputError("name the key file, as in --wallet owner.pem");
  return path;
}

function chosenChain({ options: { network, chain } }: Context): ChainKind | undefined {
  return network === undefined ? chain : findNetwork(network, chain).kind;
}

async function create(context: Context, path: string, chosenFormat?: WalletFormat): Promise<Report> {
  refuseDryRun(context.options, "wallet new");
  const chain = chosenChain(context) ?? "multiversx";
  const format = chosenFormat ?? FORMAT_OF_EXTENSION[extname(path).toLowerCase()] ?? "pem";
  const encrypted = format === "keystore";
  if (walletIndex(context) !== 0) throw new InputError("a new wallet starts at index 0: omit --wallet-index");
  if (!encrypted && context.options.passwordFile !== undefined) {
    throw new InputError(
      `a new ${format} file has no password: add --format keystore, or omit --password-file`,
    );
  }
  checkNewKeyFile(context.host, path);
  const password = encrypted ? await newPassword(context, path) : undefined;
  const { address, text } = await newWallet(chain, format, password);
  const gitignore = saveKeyFile(context.host, path, text);
  return {
    text: [
      `Made ${path}, a ${CHAIN_TITLES[chain]} wallet with the address`,
      `  ${address}`,
      `Only you can read the file, and ${gitignore} now lists it, so git ignores it.`,
      encrypted
        ? "Back up the file and its password: nothing else can recover the money."
        : "Back it up, and keep it secret: it is not encrypted, and whoever has it can spend the money.",
    ],
    json: { address, chain, format, encrypted, file: path, gitignore },
  };
}

async function show(context: Context, path: string): Promise<Report> {
  const account = ACCOUNT_NAMES.find((name) => name === path.toLowerCase());
  if (account && !existsSync(resolve(context.host.cwd, path))) return await showAccount(context, account);
  const chosen = chosenChain(context);
  const wallet = await readWalletFile(context, path, chosen, suppliedPassword(context));
  const { address, chain, format, keys, encrypted, verified } = wallet;
  const index = walletIndex(context);
  return {
    text: [
      ...columns([
        ["Address", address],
        ["Chain", CHAIN_TITLES[chain]],
        ["Format", encrypted ? `${format}, encrypted` : format],
        ["Keys", keys === 1 ? "1" : `${keys ?? "any number"}; this is index ${index}`],
      ]),
      ...(chosen || wallet.fileChain ? [] : ["The file names no chain. For Klever, add --chain klever."]),
      ...(verified
        ? []
        : ["This is the address that the file states. --password-file checks it against the key."]),
    ],
    json: { address, chain, format, keys, index, encrypted, verified },
  };
}

async function showAccount(context: Context, name: string): Promise<Report> {
  const network = findNetwork(context.options.network, context.options.chain);
  if (network.url !== undefined) {
    const file = accountWalletPath(context.root, network, name);
    if (existsSync(file)) return await show(context, file);
    throw new InputError(`${network.name} has no account named ${name}: name a key file`);
  }
  const { address } = namedAccount(name, network.kind);
  return {
    text: columns([
      ["Address", address],
      ["Chain", CHAIN_TITLES[network.kind]],
      ["Format", `a test account of ${network.name}, with no key file`],
    ]),
    json: {
      address,
      chain: network.kind,
      format: "sandbox",
      keys: 1,
      index: 0,
      encrypted: false,
      verified: true,
    },
  };
}
