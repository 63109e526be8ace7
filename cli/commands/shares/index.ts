import type { Command } from "commander";
import { type Define, examples } from "../../context.ts";
import { NAME_OPTION, UPGRADEABLE_OPTION, WHEN } from "../../input/options.ts";
import { CSV_OPTION, LIMIT_OPTION } from "../../output/lists.ts";
import { contractGroup, onAsset, onContract, type Run } from "../shared/contract-group.ts";
import { finalize, invest, quote, refund, transfer } from "./investor.ts";
import { openShareSale } from "./open.ts";
import { cancel, setUri, start, sweep, withdraw } from "./owner.ts";
import { deploy, issue } from "./setup.ts";
import { list, show } from "./visitor.ts";

const DEPLOY_EXAMPLE = "shares deploy --ticker CAR";
const START_EXAMPLE = 'shares start --name "Blue van" --shares 10 --price 10 --token TEST --deadline 30d';
const INVEST_EXAMPLE = "shares invest 1 --shares 6 --wallet alice";

const TICKER_OPTION = ["--ticker <ticker>", "of the share token: 3 to 10 letters or digits"] as const;
const TOKEN_NAME_OPTION = [
  "--token-name <name>",
  "3 to 20 letters or digits (default: the ticker and Shares, such as CARShares)",
] as const;

export const define: Define = contractGroup({
  examples: [DEPLOY_EXAMPLE, START_EXAMPLE, INVEST_EXAMPLE, "shares show 1"],
  roles: {
    "The owner": defineOwner,
    "An investor": defineInvestor,
    Anyone: defineVisitor,
  },
  open: openShareSale,
});

function defineOwner(group: Command, run: Run): void {
  group
    .command("deploy")
    .description("deploy the contract; with a ticker, issue its share token too")
    .option(...TICKER_OPTION)
    .option(...TOKEN_NAME_OPTION)
    .option(...NAME_OPTION)
    .option(...UPGRADEABLE_OPTION)
    .addHelpText("after", examples(DEPLOY_EXAMPLE))
    .action((flags) => run((session) => deploy(session, flags)));
  onContract(group, "issue", "issue the share token, which all assets use", "shares issue --ticker CAR")
    .option(...TICKER_OPTION)
    .option(...TOKEN_NAME_OPTION)
    .action((flags) => run((session) => issue(session, flags)));
  onContract(
    group,
    "start",
    "put an asset on sale, or several",
    START_EXAMPLE,
    "shares start --file vans.json",
  )
    .option("--name <name>", "up to 64 bytes; it never changes")
    .option("--shares <count>", "how many there are; all must be sold")
    .option("--price <amount>", "of one share, in whole tokens")
    .option("--token <id>", "what shares are paid in: EGLD, KLV or any fungible token")
    .option("--deadline <when>", WHEN)
    .option("--refund-window <duration>", "how long refunds last after the deadline (default and least: 14d)")
    .option("--uri <uri>", "where the asset is described, up to 256 bytes")
    .option(
      "--file <file>",
      "a JSON object with these fields (name, refundWindow…), or a list of 20 at most; flags override",
    )
    .action((flags) => run((session) => start(session, flags)));
  onAsset(group, "set-uri", "change where an asset is described", "shares set-uri 1 https://example.org/van")
    .argument("<uri>", "up to 256 bytes")
    .action((asset, uri, flags) => run((session) => setUri(session, asset, uri, flags)));
  onAsset(group, "cancel", "end a sale for good, and open refunds", "shares cancel 1").action(
    (asset, flags) => run((session) => cancel(session, asset, flags)),
  );
  onAsset(group, "withdraw", "take the proceeds of a sale that sold out", "shares withdraw 1").action(
    (asset, flags) => run((session) => withdraw(session, asset, flags)),
  );
  onAsset(
    group,
    "sweep",
    "after the refund window, take what is left and close refunds",
    "shares sweep 1",
  ).action((asset, flags) => run((session) => sweep(session, asset, flags)));
}

function defineInvestor(group: Command, run: Run): void {
  onAsset(group, "quote", "show what an amount buys, and on what terms", "shares quote 1 65")
    .argument("<amount>", "in whole tokens, such as 12.5")
    .action((asset, amount, flags) => run((session) => quote(session, asset, amount, flags)));
  onAsset(group, "invest", "buy shares", INVEST_EXAMPLE, "shares invest 1 40 --wallet bob")
    .argument("[amount]", "what to pay, in whole tokens; the change is sent back")
    .option("--shares <count>", "pay the price of so many, in place of an amount")
    .action((asset, amount, flags) => run((session) => invest(session, asset, amount, flags)));
  onAsset(group, "refund", "sell shares of a failed or cancelled sale back", "shares refund 1 --wallet alice")
    .argument("[shares]", "how many (default: all in the wallet)")
    .action((asset, shares, flags) => run((session) => refund(session, asset, shares, flags)));
  onAsset(group, "transfer", "send shares to another wallet", "shares transfer 1 2 --to carol --wallet alice")
    .argument("<shares>", "how many")
    .requiredOption("--to <account>", "an address or an account's name")
    .action((asset, shares, flags) => run((session) => transfer(session, asset, shares, flags)));
}

function defineVisitor(group: Command, run: Run): void {
  onContract(group, "list", "list sales, newest first", "shares list --limit 10")
    .option(...LIMIT_OPTION)
    .option(...CSV_OPTION)
    .action((flags) => run((session) => list(session, flags)));
  onAsset(group, "show", "show a sale; with --wallet, that wallet's shares too", "shares show 1").action(
    (asset, flags) => run((session) => show(session, asset, flags)),
  );
  onAsset(
    group,
    "finalize",
    "burn the unsold shares of a failed or cancelled sale",
    "shares finalize 1",
  ).action((asset, flags) => run((session) => finalize(session, asset, flags)));
}
