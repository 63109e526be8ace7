import { ACCOUNT_NAMES, findFungibleToken, STARTING_TOKENS } from "../../../interactors/chains.ts";
import type { SandboxChain } from "../../../interactors/sandbox.ts";
import {
  type Address,
  formatAmount,
  formatDuration,
  formatTime,
  formatUnits,
  labelled,
  listOf,
  parseDuration,
  parseWholeNumber,
} from "../../../interactors/values.ts";
import { type Context, type Define, examples, type Report } from "../../context.ts";
import { findAccount } from "../../input/accounts.ts";
import { refuseDryRun } from "../../input/options.ts";
import { readAmount } from "../../input/values.ts";
import { columns } from "../../output/layout.ts";
import { CSV_OPTION } from "../../output/lists.ts";
import { findSandbox, onSandbox, type Session } from "../../session/index.ts";
import { defineBlockCommands } from "./blocks.ts";

type SandboxSession = Session<SandboxChain>;

interface IssueFlags {
  readonly decimals: string;
  readonly amount: string;
  readonly freezable?: boolean;
}

export const define: Define = (group, perform) => {
  group.addHelpText("after", examples("sandbox accounts", "sandbox advance 30d --network klever-sandbox"));
  group
    .command("accounts")
    .description("show the clock, and the balances of the funded accounts and of the saved contracts")
    .option(...CSV_OPTION)
    .addHelpText("after", examples("sandbox accounts"))
    .action(() => perform(onSandbox(accounts)));
  group
    .command("advance")
    .description("move the clock forward, with its blocks and epochs; it stands still otherwise")
    .argument("<duration>", "such as 30d, 12h or 1h30m")
    .addHelpText("after", examples("sandbox advance 30d"))
    .action((duration: string) => perform(onSandbox((session) => advance(session, duration))));
  defineBlockCommands(group, perform);
  group
    .command("issue")
    .description("create a fungible token and give some to each funded account")
    .argument("<ticker>", "3 to 10 letters or digits")
    .option("--decimals <count>", "up to 18, or 8 on Klever", "6")
    .option("--amount <amount>", "whole tokens for each account", String(STARTING_TOKENS))
    .option("--freezable", "let its issuer freeze, pause and wipe it (MultiversX only)")
    .addHelpText("after", examples("sandbox issue EUR --decimals 2 --amount 5000"))
    .action((ticker: string, flags: IssueFlags) =>
      perform(onSandbox((session) => issue(session, ticker, flags))),
    );
  for (const [name, frozen] of [
    ["freeze", true],
    ["unfreeze", false],
  ] as const) {
    group
      .command(name)
      .description(`${name} an account's tokens, as the issuer of a freezable token can`)
      .argument("<account>", "a funded account, a saved contract or an address")
      .requiredOption("--token <id>", "a token that was issued with --freezable")
      .addHelpText("after", examples(`sandbox ${name} alice --token EUR`))
      .action((account: string, flags: { token: string }) =>
        perform(onSandbox((session) => setFrozen(session, account, flags.token, frozen))),
      );
  }
  group
    .command("reset")
    .description("erase this sandbox and its saved contracts, and start a fresh one")
    .addHelpText("after", examples("sandbox reset"))
    .action(() => perform(reset));
};

function holders({ chain, book }: SandboxSession): { name: string; address: Address }[] {
  return [
    ...ACCOUNT_NAMES.map((name) => ({ name, address: chain.accounts[name].address })),
    ...book.contracts,
  ];
}

async function accounts(session: SandboxSession): Promise<Report> {
  const { chain } = session;
  const [now, all] = await Promise.all([chain.now(), chain.tokens()]);
  const tokens = all.filter((token) => token.fungible);
  const rows = await Promise.all(
    holders(session).map(async ({ name, address }) => {
      const held = await Promise.all(
        tokens.map(async (token) => ({ token, amount: await chain.balance(address, token.id) })),
      );
      return {
        json: {
          name,
          address,
          balances: Object.fromEntries(held.map(({ token, amount }) => [token.id, amount])),
        },
        cells: [name, address, ...held.map(({ token, amount }) => formatUnits(amount, token.decimals))],
      };
    }),
  );
  const table = [["name", "address", ...tokens.map((token) => token.id)], ...rows.map((row) => row.cells)];
  return {
    text: [
      `On ${chain.network} it is ${formatTime(now)}.`,
      "",
      ...columns(
        table,
        tokens.map((_, index) => index + 2),
      ),
    ],
    json: {
      now,
      tokens: tokens.map(({ id, decimals }) => ({ id, decimals })),
      items: rows.map((row) => row.json),
    },
    csv: table,
  };
}

async function advance({ chain, options }: SandboxSession, written: string): Promise<Report> {
  refuseDryRun(options, "sandbox advance");
  const duration = parseDuration(written);
  const now = await chain.advance(duration);
  return {
    text: [`Moved the clock by ${formatDuration(duration, 4)}, to ${formatTime(now)}.`],
    json: { now },
  };
}

async function issue(session: SandboxSession, ticker: string, flags: IssueFlags): Promise<Report> {
  const { chain, options } = session;
  refuseDryRun(options, "sandbox issue");
  const token = await chain.issue({
    ticker: ticker.toUpperCase(),
    decimals: Number(labelled("--decimals", () => parseWholeNumber(flags.decimals))),
    freezable: flags.freezable,
  });
  const amount = await labelled("--amount", () => readAmount(session, flags.amount, token));
  for (const { address } of Object.values(chain.accounts)) await chain.mint(address, token.id, amount);
  return {
    text: [`Issued ${token.id}. Each of ${listOf(ACCOUNT_NAMES, "and")} has ${formatAmount(amount, token)}.`],
    json: { token: token.id, decimals: token.decimals, amount },
  };
}

async function setFrozen(
  session: SandboxSession,
  account: string,
  tokenName: string,
  frozen: boolean,
): Promise<Report> {
  const { chain, options } = session;
  refuseDryRun(options, frozen ? "sandbox freeze" : "sandbox unfreeze");
  const address = await findAccount(session, account, "the account");
  const { id } = await findFungibleToken(chain, tokenName);
  await chain.setFrozen(address, id, frozen);
  return {
    text: [`${account} is ${frozen ? "now" : "no longer"} frozen for ${id}.`],
    json: { address, token: id, frozen },
  };
}

async function reset(context: Context): Promise<Report> {
  const { options } = context;
  refuseDryRun(options, "sandbox reset");
  const network = findSandbox(options);
  const { name } = network;
  const chain = await (await import("../../session/sandbox.ts")).resetSandbox(context, network);
  const now = await chain.now();
  return {
    text: [`Reset ${name}. It is ${formatTime(now)} there, and its test token is ${chain.testToken}.`],
    json: { network: name, now, testToken: chain.testToken },
  };
}
