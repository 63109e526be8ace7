import { findFungibleToken, withCheck } from "../../../interactors/chains.ts";
import { Crowdfunding, type CrowdfundingSummary } from "../../../interactors/contracts.ts";
import { formatAmount, labelled, type TokenInfo } from "../../../interactors/values.ts";
import { type Define, examples } from "../../context.ts";
import { namedWallet } from "../../input/accounts.ts";
import { type ContractFlag, DEPLOY_OPTIONS } from "../../input/options.ts";
import { readAmount, readTime } from "../../input/values.ts";
import { contractFields, tokenFields } from "../../output/json-fields.ts";
import { deadlineText, details, progressText } from "../../output/layout.ts";
import { announce } from "../../output/print.ts";
import {
  codeWarnings,
  contractRows,
  riskWarnings,
  tokenWarnings,
  upgradeText,
} from "../../output/warnings.ts";
import type { Session } from "../../session/index.ts";
import { contractOpener, readTrust } from "../../session/open-contract.ts";
import { command, contractCommand } from "../shared/command.ts";

const KIND = "crowdfunding";
const DEPLOY_EXAMPLE = "crowdfunding deploy --token TEST --target 5000 --deadline 30d";

const deploy = command({
  name: "deploy",
  summary: "start a campaign that the wallet owns",
  parameters: [
    ["--token <id>", "the token to raise: EGLD, KLV or any fungible token", { required: true }],
    ["--target <amount>", "the least that makes it a success, in whole tokens", { required: true }],
    [
      "--deadline <when>",
      "a date, a date and time (UTC unless it has a zone) or a distance",
      { required: true },
    ],
    ...DEPLOY_OPTIONS,
  ],
  examples: [DEPLOY_EXAMPLE, "crowdfunding deploy --token EGLD --target 12.5 --deadline 2030-03-01"],
  async run(session, input) {
    const { chain, book } = session;
    const name = book.freeName(KIND, input.name);
    const token = await findFungibleToken(chain, input.token);
    const target = await labelled("--target", () => readAmount(session, input.target, token));
    const now = await chain.now();
    const terms = {
      token: token.id,
      target,
      deadline: await labelled("--deadline", () => readTime(session, input.deadline, now)),
    };
    const { upgradeable = false } = input;
    const campaign = await Crowdfunding.deploy(chain, await session.signer(), terms, { upgradeable });
    book.add({ name, kind: KIND, ...campaign.location });

    const [deadline, trust] = await Promise.all([campaign.deadline(), readTrust(session, campaign)]);
    const facts = details([
      ["Address", campaign.address],
      ["Target", formatAmount(target, token)],
      ["Deadline", deadlineText(deadline, now)],
      ["Contract", upgradeText(upgradeable)],
    ]);
    return {
      text: [`Deployed ${name} on ${chain.network}.`, ...facts, ...tokenWarnings(token)],
      json: { name, ...contractFields(campaign, trust), ...tokenFields(token), target, deadline },
    };
  },
});

const fund = contractCommand({
  name: "fund",
  summary: "back the campaign",
  parameters: [["<amount>", "in whole tokens, such as 12.5"]],
  examples: ["crowdfunding fund 1250 --wallet alice"],
  async run(session, input) {
    const { campaign, token } = await open(session, input);
    const amount = await readAmount(session, input.amount, token);
    const backer = await session.signer();
    const check = async (): Promise<void> =>
      announce(session, riskWarnings(await readTrust(session, campaign, token), token));
    const sent = await campaign.fund(withCheck(backer, check), amount);
    const [summary, deposit] = await Promise.all([campaign.summary(), campaign.depositOf(backer.address)]);
    const facts = details([
      ["Your deposit", formatAmount(deposit, token)],
      ["Raised", progressText(summary.raised, summary.target, token)],
    ]);
    return {
      text: [`Funded ${formatAmount(amount, token)}.`, ...facts],
      json: {
        ...sent,
        backer: backer.address,
        ...tokenFields(token),
        amount,
        deposit,
        raised: summary.raised,
      },
    };
  },
});

const claim = contractCommand({
  name: "claim",
  summary: "after the deadline, collect everything as the owner, or your deposit if the campaign failed",
  examples: ["crowdfunding claim", "crowdfunding claim --wallet alice"],
  async run(session, input) {
    const { campaign, token } = await open(session, input);
    const account = await session.signer();
    const result = await campaign.claim(account);
    const amount = formatAmount(result.amount, token);
    const sentences = {
      claimed: `Claimed ${amount}.`,
      refunded: `The campaign missed its target. Refunded ${amount}.`,
      nothing: `Nothing to collect for ${account.address}${result.hash ? "" : ", so no transaction was sent"}.`,
    };
    return {
      text: [sentences[result.outcome]],
      json: { ...result, account: account.address, ...tokenFields(token) },
    };
  },
});

const status = contractCommand({
  name: "status",
  summary: "show progress and time left; with --wallet, that wallet's deposit too",
  examples: ["crowdfunding status", "crowdfunding status --wallet alice --json"],
  async run(session, input) {
    const { chain } = session;
    const { campaign, token, name } = await open(session, input);
    const [summary, trust, now] = await Promise.all([
      campaign.summary(),
      readTrust(session, campaign, token),
      chain.now(),
    ]);
    const wallet = await namedWallet(session);
    const deposit = wallet && (await campaign.depositOf(wallet));
    const facts = details([
      ["Status", standing(summary, token)],
      ["Raised", progressText(summary.raised, summary.target, token)],
      ["Deadline", deadlineText(summary.deadline, now)],
      ["Held", formatAmount(summary.held, token)],
      deposit !== undefined && ["Your deposit", formatAmount(deposit, token)],
      ...contractRows(campaign.address, trust),
    ]);
    const timeLeft = summary.deadline > now ? summary.deadline - now : 0n;
    const { decimals, issuerPowers } = token;
    return {
      text: [
        `${name ?? KIND} on ${chain.network}`,
        ...facts,
        ...codeWarnings(trust),
        ...tokenWarnings(token),
      ],
      json: {
        name,
        ...contractFields(campaign, trust),
        ...summary,
        decimals,
        issuerPowers,
        timeLeft,
        deposit,
      },
    };
  },
});

export const define: Define = (group, perform) => {
  group.addHelpText(
    "after",
    examples(DEPLOY_EXAMPLE, "crowdfunding fund 1250 --wallet alice", "crowdfunding status"),
  );
  for (const add of [deploy, fund, claim, status]) add(group, perform);
};

async function open(
  session: Session,
  flags: ContractFlag,
): Promise<{ campaign: Crowdfunding; token: TokenInfo; name?: string }> {
  const { contract: campaign, name } = await contractOpener(KIND, Crowdfunding)(session, flags);
  return { campaign, token: await findFungibleToken(session.chain, await campaign.token()), name };
}

function standing({ status, raised, target, held }: CrowdfundingSummary, token: TokenInfo): string {
  switch (status) {
    case "FundingPeriod":
      return raised >= target
        ? "Funding: the target is met, and the owner can claim at the deadline"
        : `Funding: ${formatAmount(target - raised, token)} to go, or backers are refunded`;
    case "Successful":
      return held > 0n ? "Successful: the owner can claim" : "Successful: the owner has claimed";
    case "Failed":
      return held > 0n
        ? "Failed: each backer can claim their deposit back"
        : "Failed: nothing is left to refund";
  }
}
