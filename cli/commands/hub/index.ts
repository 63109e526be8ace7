import type { Command } from "commander";
import { type Define, examples } from "../../context.ts";
import { NAME_OPTION, UPGRADEABLE_OPTION, WHEN } from "../../input/options.ts";
import { CSV_OPTION, LIMIT_OPTION } from "../../output/lists.ts";
import { contractGroup, onContract, type Run } from "../shared/contract-group.ts";
import { pledge, pledges, refund, refundAll, withdraw } from "./backer.ts";
import { claim, create, edit, end, moveDeadline } from "./creator.ts";
import { openHub } from "./open.ts";
import { deploy, fees, payFees, settings } from "./owner.ts";
import { backers, creators, list, show } from "./visitor.ts";

const DEPLOY_EXAMPLE = "hub deploy --service-fee 2.5% --claim-fee 0.01";
const CREATE_EXAMPLE =
  'hub create --title "Village van" --token TEST --target 5000 --deadline 30d --wallet alice';
const PLEDGE_EXAMPLE = "hub pledge village-van 1250 --wallet bob";

const CAMPAIGN_ARGUMENT = ["<campaign>", "its slug or its number"] as const;
const LOGO_OPTION = ["--logo-url <url>", "up to 256 bytes"] as const;
const DESCRIPTION_OPTION = ["--description <text>", "up to 2000 bytes"] as const;
const BACKER_OPTION = [
  "--backer <account>",
  "an address or an account's name (default: the wallet)",
] as const;

export const define: Define = contractGroup({
  examples: [DEPLOY_EXAMPLE, CREATE_EXAMPLE, PLEDGE_EXAMPLE, "hub show village-van"],
  roles: {
    "The platform's owner": defineOwner,
    "A creator": defineCreator,
    "A backer": defineBacker,
    Anyone: defineVisitor,
  },
  open: openHub,
});

function withSettings(command: Command): Command {
  return command
    .option("--service-fee <percentage>", "the share of each claim, such as 2.5%, up to 20%")
    .option("--claim-fee <amount>", "what each claim costs, in EGLD or KLV")
    .option("--fee-receiver <account>", "who is paid the fees: an address or an account's name")
    .option("--page-size <count>", "the most items in a page of a list, 1 to 100");
}

function defineOwner(group: Command, run: Run): void {
  withSettings(group.command("deploy"))
    .description("start a hub; by default it charges nothing, and fees go to the wallet")
    .option(...NAME_OPTION)
    .option(...UPGRADEABLE_OPTION)
    .addHelpText("after", examples(DEPLOY_EXAMPLE))
    .action((flags) => run((session) => deploy(session, flags)));
  withSettings(
    onContract(
      group,
      "settings",
      "show the settings, or change some",
      "hub settings",
      "hub settings --service-fee 3%",
    ),
  ).action((flags) => run((session) => settings(session, flags)));
  onContract(group, "fees", "list the fees that have accrued", "hub fees")
    .option(...LIMIT_OPTION)
    .option(...CSV_OPTION)
    .action((flags) => run((session) => fees(session, flags)));

  onContract(
    group,
    "pay-fees",
    "pay the fees to the fee receiver",
    "hub pay-fees",
    "hub pay-fees --token TEST",
  )
    .option("--token <id>", "only those in this token (default: all)")
    .action((flags) => run((session) => payFees(session, flags)));
}

function defineCreator(group: Command, run: Run): void {
  onContract(group, "create", "start a campaign", CREATE_EXAMPLE, "hub create --file van.json --deadline 60d")
    .option("--title <text>", "up to 100 bytes; it never changes")
    .option("--token <id>", "the token to raise: EGLD, KLV or any fungible token")
    .option("--target <amount>", "in whole tokens")
    .option("--deadline <when>", `${WHEN}, within 365 days`)
    .option("--kind <kind>", "all-or-nothing (the default) or keep-what-you-raise")
    .option("--hard-cap <amount>", "the most to raise; reaching it ends the campaign")
    .option("--min-pledge <amount>", "the least that one pledge may be")
    .option("--slug <slug>", "its name in commands (default: made from the title)")
    .option(...LOGO_OPTION)
    .option(...DESCRIPTION_OPTION)
    .option("--file <file>", "a JSON object with these fields (title, hardCap, logoUrl…); flags override it")
    .action((flags) => run((session) => create(session, flags)));
  onContract(
    group,
    "edit",
    "change the description or the logo",
    'hub edit village-van --description "Nine seats"',
  )
    .argument(...CAMPAIGN_ARGUMENT)
    .option(...DESCRIPTION_OPTION)
    .option(...LOGO_OPTION)
    .action((name, flags) => run((session) => edit(session, name, flags)));
  onContract(
    group,
    "move-deadline",
    "move the deadline, earlier or later",
    "hub move-deadline village-van 45d",
  )
    .argument(...CAMPAIGN_ARGUMENT)
    .argument("<when>", `${WHEN}, within 365 days of the creation`)
    .action((name, when, flags) => run((session) => moveDeadline(session, name, when, flags)));
  onContract(group, "close", "end a campaign that has met its target, as a success", "hub close village-van")
    .argument(...CAMPAIGN_ARGUMENT)
    .action((name, flags) => run((session) => end(session, "close", name, flags)));
  onContract(group, "cancel", "end a campaign for good, and open refunds", "hub cancel village-van")
    .argument(...CAMPAIGN_ARGUMENT)
    .action((name, flags) => run((session) => end(session, "cancel", name, flags)));
  onContract(group, "claim", "take what was raised, less the fees", "hub claim village-van --dry-run")
    .argument(...CAMPAIGN_ARGUMENT)
    .action((name, flags) => run((session) => claim(session, name, flags)));
}

function defineBacker(group: Command, run: Run): void {
  onContract(group, "pledge", "back a campaign", PLEDGE_EXAMPLE)
    .argument(...CAMPAIGN_ARGUMENT)
    .argument("<amount>", "in whole tokens, such as 12.5")
    .action((name, amount, flags) => run((session) => pledge(session, name, amount, flags)));
  onContract(
    group,
    "withdraw",
    "take a pledge back from a live all-or-nothing campaign",
    "hub withdraw village-van 250",
  )
    .argument(...CAMPAIGN_ARGUMENT)
    .argument("[amount]", "in whole tokens (default: the whole pledge)")
    .action((name, amount, flags) => run((session) => withdraw(session, name, amount, flags)));
  onContract(
    group,
    "refund",
    "pay a pledge back from a failed or cancelled campaign",
    "hub refund village-van",
  )
    .argument(...CAMPAIGN_ARGUMENT)
    .option(...BACKER_OPTION)
    .action((name, flags) => run((session) => refund(session, name, flags)));
  onContract(group, "pledges", "list your pledges, and what each allows now", "hub pledges --wallet bob")
    .option(...BACKER_OPTION)
    .option(...LIMIT_OPTION)
    .option(...CSV_OPTION)
    .action((flags) => run((session) => pledges(session, flags)));
}

function defineVisitor(group: Command, run: Run): void {
  onContract(group, "list", "list campaigns, newest first", "hub list --status live --limit 10")
    .option("--creator <account>", "only those of this address or account")
    .option("--status <status>", "live, successful, failed or cancelled")
    .option(...LIMIT_OPTION)
    .option(...CSV_OPTION)
    .action((flags) => run((session) => list(session, flags)));
  onContract(group, "creators", "list those who have created a campaign", "hub creators")
    .option(...LIMIT_OPTION)
    .option(...CSV_OPTION)
    .action((flags) => run((session) => creators(session, flags)));
  onContract(
    group,
    "show",
    "show a campaign; with --wallet, that wallet's pledge too",
    "hub show village-van",
  )
    .argument(...CAMPAIGN_ARGUMENT)
    .action((name, flags) => run((session) => show(session, name, flags)));
  onContract(group, "backers", "list a campaign's backers", "hub backers village-van --csv")
    .argument(...CAMPAIGN_ARGUMENT)
    .option(...LIMIT_OPTION)
    .option(...CSV_OPTION)
    .action((name, flags) => run((session) => backers(session, name, flags)));
  onContract(
    group,
    "refund-all",
    "refund every backer of a failed or cancelled campaign",
    "hub refund-all village-van",
  )
    .argument(...CAMPAIGN_ARGUMENT)
    .action((name, flags) => run((session) => refundAll(session, name, flags)));
}
