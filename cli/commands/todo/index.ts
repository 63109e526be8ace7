import { denominationOf } from "../../../interactors/chains.ts";
import { type Task, type TaskAction, todo } from "../../../interactors/contracts.ts";
import { formatAmount, formatTime, formatUnits } from "../../../interactors/values.ts";
import { type Define, examples, type Report } from "../../context.ts";
import { accountOrWallet } from "../../input/accounts.ts";
import { deadlineText, details, oneLine } from "../../output/layout.ts";
import { CSV_OPTION, LIMIT_OPTION, type LimitFlag, listReport, parseLimit } from "../../output/lists.ts";
import { onChain } from "../../session/index.ts";
import {
  addContractsOption,
  type ContractsFlag,
  chosenContracts,
  openKnown,
} from "../../session/known-contracts.ts";
import { commandLine, networkWords } from "../../session/sending/command-line.ts";
import type { Session } from "../../session/session.ts";
import type { SavedContract } from "../../storage/address-book.ts";

/** The command that does each task. Its subject follows, and then what the user must fill in. */
const COMMANDS: Readonly<Record<TaskAction, readonly [command: string, rest?: string]>> = {
  "claim-campaign": ["hub claim"],
  "refund-pledge": ["hub refund"],
  "submit-milestone": ["hub submit", "--report TEXT"],
  "review-milestone": ["hub show"],
  "pay-fees": ["hub pay-fees"],
  "approve-sale": ["shares approve"],
  "withdraw-proceeds": ["shares withdraw"],
  "open-pool": ["rewards open", "--token ID --release-period DURATION"],
  "refund-shares": ["shares refund"],
  "redeem-shares": ["shares redeem"],
  "lock-shares": ["rewards lock"],
  "claim-income": ["rewards claim"],
  "return-car": ["rental booking"],
  "find-overdue-car": ["rental booking"],
  "close-booking": ["rental close"],
  "propose-charge": ["rental propose", "AMOUNT --reason TEXT"],
  "answer-charge": ["rental accept", "AMOUNT"],
  "rule-on-charge": ["rental rule", "AMOUNT"],
  "settle-charge": ["rental settle"],
  "pay-charges": ["rental pay-charges"],
  "withdraw-balance": ["rental withdraw"],
  "verify-client": ["rental verify"],
  "collect-bounced": ["collect"],
};

const GROUPS: Readonly<Record<string, string>> = { "campaign-hub": "hub", "share-sale": "shares" };

interface Flags extends ContractsFlag, LimitFlag {
  readonly account?: string;
}

export const define: Define = (command, perform) => {
  addContractsOption(command, "all that were deployed here")
    .option("--account <account>", "an address or an account's name (default: the wallet)")
    .option(...LIMIT_OPTION)
    .option(...CSV_OPTION)
    .addHelpText("after", examples("todo --wallet alice"))
    .action((flags: Flags) => perform(onChain((session) => listTasks(session, flags))));
};

async function listTasks(session: Session, flags: Flags): Promise<Report> {
  const { chain } = session;
  const limit = parseLimit(flags);
  const account = await accountOrWallet(session, flags.account, "--account");
  const chosen = await chosenContracts(session, flags.contract);
  const [tasks, now] = await Promise.all([todo(await openKnown(session, chosen), account), chain.now()]);

  const items = [];
  for (const task of tasks.slice(0, limit)) {
    const { action, contract, subject, description, amount, token, deadline } = task;
    const decimals = token && (await denominationOf(chain, token)).decimals;
    const command = commandFor(session, task, chosen);
    items.push({ action, contract, subject, description, amount, token, decimals, deadline, command });
  }
  const report = listReport(items, {
    about: { account },
    empty: `Nothing is waiting for ${account}.`,
    table: {
      action: ({ action }) => action,
      contract: ({ contract }) => contract,
      subject: ({ subject }) => subject,
      description: ({ description }) => description,
      amount: ({ amount, decimals }) => (amount === undefined ? "" : formatUnits(amount, decimals || 0)),
      token: ({ token }) => token ?? "",
      deadline: ({ deadline }) => (deadline === undefined ? "" : formatTime(deadline)),
      command: ({ command }) => command,
    },
  });
  const text = items.flatMap(({ description, amount, token, decimals, deadline, command }) => [
    oneLine(description),
    ...details([
      amount !== undefined &&
        token && ["Amount", formatAmount(amount, { id: token, decimals: decimals || 0 })],
      deadline !== undefined && ["Deadline", deadlineText(deadline, now)],
      ["Command", command],
    ]),
  ]);
  return items.length > 0 ? { ...report, text } : report;
}

function commandFor({ host, typed }: Session, task: Task, contracts: readonly SavedContract[]): string {
  const { kind = "", name = task.contract } =
    contracts.find(({ address }) => address === task.contract) ?? {};
  const [usual, rest] = COMMANDS[task.action];
  const ofGroup = task.action === "collect-bounced" ? `${GROUPS[kind] ?? kind} ${usual}` : usual;
  const words = (kind === "crowdfunding" ? "crowdfunding claim" : ofGroup).split(" ");
  const given = [
    "--contract",
    name,
    ...networkWords(typed),
    ...(typed.wallet ? ["--wallet", typed.wallet] : []),
  ];
  return commandLine(host, [
    ...words,
    ...(task.subject ? [task.subject] : []),
    ...(rest?.split(" ") ?? []),
    ...given,
  ]);
}
