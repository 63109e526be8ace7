// What the platform's owner does.

import { findFungibleToken } from "../../../interactors/chains.ts";
import { CampaignHub, HUB_LIMITS, type HubSettings, toArray } from "../../../interactors/contracts.ts";
import {
  type Denomination,
  formatAmount,
  formatBasisPoints,
  formatUnits,
  InputError,
  type Payment,
  parsePercentage,
  parseWholeNumber,
} from "../../../interactors/values.ts";
import type { Report } from "../../context.ts";
import { optionalAccount } from "../../input/accounts.ts";
import { DEPLOY_OPTIONS, optional } from "../../input/options.ts";
import { readAmount } from "../../input/values.ts";
import { contractFields } from "../../output/json-fields.ts";
import { details } from "../../output/layout.ts";
import { LIST_OPTIONS, listReport, parseLimit, withDecimals } from "../../output/lists.ts";
import { codeWarnings, contractRows } from "../../output/warnings.ts";
import { sendEach } from "../../session/batch.ts";
import type { Session } from "../../session/index.ts";
import { openHub } from "../../session/open-contract.ts";
import { suggestToOther } from "../../session/sending/command-line.ts";
import { bouncedLines, readBounced } from "../shared/bounced.ts";
import { command, contractCommand, type Input } from "../shared/command.ts";
import { feeRows } from "./wording.ts";

const SETTINGS_OPTIONS = [
  ["--service-fee <percentage>", "the share of each claim, such as 2.5%, up to 20%"],
  ["--claim-fee <amount>", "what each claim costs, in EGLD or KLV"],
  ["--fee-receiver <account>", "who is paid the fees: an address or an account's name"],
  ["--page-size <count>", "the most items in a page of a list, 1 to 100"],
] as const;

export const deploy = command({
  name: "deploy",
  summary: "start a hub; by default it charges nothing, and fees go to the wallet",
  parameters: [...SETTINGS_OPTIONS, ...DEPLOY_OPTIONS],
  examples: ["hub deploy --service-fee 2.5% --claim-fee 0.01"],
  async run(session, input) {
    const { chain, book } = session;
    const name = book.freeName("campaign-hub", input.name);
    const choices = await readChoices(session, input);
    const { upgradeable = false } = input;
    const hub = await CampaignHub.deploy(chain, await session.signer(), choices, { upgradeable });
    book.add({ name, kind: "campaign-hub", ...hub.location });
    return await describe(hub, name, `Deployed ${name} on ${chain.network}.`, await hub.settings());
  },
});

export const settings = contractCommand({
  name: "settings",
  summary: "show the settings, or change some",
  parameters: SETTINGS_OPTIONS,
  examples: ["hub settings", "hub settings --service-fee 3%"],
  async run(session, input) {
    const choices = await readChoices(session, input);
    const { contract: hub, name } = await openHub(session, input);
    if (Object.values(choices).every((choice) => choice === undefined))
      return await describe(
        hub,
        name,
        `${name ?? "campaign-hub"} on ${hub.chain.network}`,
        await hub.settings(),
      );

    const changed = await hub.setSettings(await session.signer(), choices);
    const heading = "Changed the settings. Campaigns that exist keep the fees that they were created with.";
    return await describe(hub, name, heading, changed.settings);
  },
});

export const fees = contractCommand({
  name: "fees",
  summary: "list the fees that have accrued",
  parameters: LIST_OPTIONS,
  examples: ["hub fees"],
  async run(session, input) {
    const limit = parseLimit(input);
    const { contract: hub } = await openHub(session, input);
    const [owed, { feeReceiver }] = await Promise.all([owedFees(hub), hub.settings()]);
    const bounced = await readBounced(hub, feeReceiver);
    return listReport(owed.slice(0, limit), {
      limit,
      about: { feeReceiver, bounced },
      empty: "No fees are waiting to be paid out.",
      table: { token: ({ token }) => token, amount: ({ amount, decimals }) => formatUnits(amount, decimals) },
      rightAligned: ["amount"],
      notes: [`${suggestToOther(session, "hub pay-fees")} pays them to ${feeReceiver}.`],
      footer: bouncedLines(session, "hub", feeReceiver, bounced),
    });
  },
});

export const payFees = contractCommand({
  name: "pay-fees",
  summary: "pay the fees to the fee receiver",
  parameters: [["--token <id>", "only those in this token (default: all)"]],
  examples: ["hub pay-fees", "hub pay-fees --token TEST"],
  async run(session, input) {
    const { contract: hub } = await openHub(session, input);
    const only =
      input.token === undefined ? undefined : (await findFungibleToken(session.chain, input.token)).id;
    return await sendEach(session, {
      group: "hub",
      verb: "Paid",
      empty: `No fees${only ? ` in ${only}` : ""} are waiting to be paid out.`,
      read: async () => {
        const [owed, { feeReceiver: receiver }] = await Promise.all([owedFees(hub), hub.settings()]);
        return owed.filter(({ token }) => token === (only ?? token)).map((fee) => ({ ...fee, receiver }));
      },
      describe: ({ token, amount, decimals, receiver }) =>
        `${formatAmount(amount, { id: token, decimals })} to ${receiver}`,
      send: (signer, { token }) => hub.payFees(signer, token),
    });
  },
});

async function owedFees(hub: CampaignHub): Promise<(Payment & Pick<Denomination, "decimals">)[]> {
  const owed = (await toArray(hub.fees())).filter(({ amount }) => amount > 0n);
  return await withDecimals(hub.chain, owed);
}

async function readChoices(
  session: Session,
  { serviceFee, claimFee, feeReceiver, pageSize }: Input<typeof SETTINGS_OPTIONS>,
): Promise<Partial<HubSettings>> {
  return {
    serviceFeeBps: optional("--service-fee", serviceFee, parseServiceFee),
    claimFee: await optional("--claim-fee", claimFee, (text) =>
      readAmount(session, text, session.chain.nativeToken),
    ),
    pageSize: optional("--page-size", pageSize, parseWholeNumber),
    feeReceiver: await optionalAccount(session, feeReceiver, "--fee-receiver"),
  };
}

function parseServiceFee(text: string): bigint {
  const fee = parsePercentage(text);
  if (fee <= HUB_LIMITS.serviceFeeBps) return fee;
  const most = formatBasisPoints(HUB_LIMITS.serviceFeeBps);
  throw new InputError(`${formatBasisPoints(fee)} is above the most that a hub can charge, ${most}`);
}

async function describe(
  hub: CampaignHub,
  name: string | undefined,
  heading: string,
  current: HubSettings,
): Promise<Report> {
  const trust = await hub.trust({ tokens: [] });
  const facts = details([
    ...feeRows(current, hub.chain.nativeToken),
    ["Fee receiver", current.feeReceiver],
    ["Page size", String(current.pageSize)],
    ...contractRows(hub.address, trust),
  ]);
  return {
    text: [heading, ...facts, ...codeWarnings(trust)],
    json: { name, ...contractFields(hub, trust), ...current },
  };
}
