// One pass of the keeper: it sends each job that is due, one at a time.

import { RefusedError, type Signer } from "../../../interactors/chains.ts";
import { dueJobs, type KeeperJob, sentOf } from "../../../interactors/contracts.ts";
import { formatAmount } from "../../../interactors/values.ts";
import type { Report } from "../../context.ts";
import { optional } from "../../input/options.ts";
import { readAmount } from "../../input/values.ts";
import { printLines } from "../../output/print.ts";
import { type ContractsFlag, chosenContracts, openKnown } from "../../session/known-contracts.ts";
import { DryRun } from "../../session/sending/preview.ts";
import type { Session } from "../../session/session.ts";
import { keeperFile } from "../../storage/keeper-store.ts";
import { networkFolder } from "../../storage/network-folder.ts";
import { Budget, OverBudget } from "./budget.ts";

export interface PassFlags extends ContractsFlag {
  readonly budget?: string;
  readonly closeUnreturned?: boolean;
}

interface Outcome extends Omit<KeeperJob, "send"> {
  readonly hash?: string;
  readonly fee?: bigint;
  /** Why it failed. */
  readonly reason?: string;
}

const PAST_TENSE: Readonly<Record<KeeperJob["action"], string>> = {
  close: "Closed",
  settle: "Settled",
  forward: "Forwarded",
  refund: "Refunded",
};

export async function runPass(session: Session, flags: PassFlags): Promise<Report> {
  const { chain, options } = session;
  const limit = await optional("--budget", flags.budget, (text) =>
    readAmount(session, text, chain.nativeToken),
  );
  const signer = await session.signer();
  // A transaction that an earlier pass left in doubt ends first, so that what is due is read after it.
  await session.checkpoint();
  const contracts = await openKnown(session, await chosenContracts(session, flags.contract));

  const file = keeperFile(networkFolder(session.root, session.network), signer.address);
  const state = file.read() ?? { day: 0n, spent: 0n, hubs: {} };
  const save = (): void => (options.dryRun ? undefined : file.write(state));
  const budget = new Budget(state, limit, save);
  session.beforeSigning(({ expected }) => budget.reserve(expected.fee));

  const outcomes: Outcome[] = [];
  let overBudget = false;
  try {
    for await (const job of dueJobs(contracts, {
      closeUnreturned: flags.closeUnreturned,
      memory: state.hubs,
    })) {
      outcomes.push(await attempt(job, signer, budget));
      await session.checkpoint();
    }
  } catch (error) {
    overBudget = error instanceof OverBudget;
    if (!overBudget) {
      printLines(
        session.host.stderr,
        outcomes.map((outcome) => describe(session, outcome)),
      );
      throw error;
    }
  }
  save();

  const failed = outcomes.filter(({ reason }) => reason !== undefined);
  const text = [
    ...(options.dryRun
      ? [`Dry run on ${chain.network}: nothing was signed or sent. One job can make another due.`]
      : []),
    ...outcomes.map((outcome) => describe(session, outcome)),
    ...(overBudget
      ? [
          `Stopped, since the next fee would exceed today's budget of ${formatAmount(limit ?? 0n, chain.nativeToken)}.`,
        ]
      : []),
    ...(outcomes.length === 0 && !overBudget ? ["Nothing is due."] : []),
  ];
  const done = outcomes.filter(({ reason }) => reason === undefined);
  const json = { dryRun: options.dryRun ?? false, done, failed, overBudget, spentToday: state.spent };
  return { text, json, exitCode: failed.length > 0 || overBudget ? 1 : 0 };
}

/** A job that the contract refuses does not stop the others. */
async function attempt({ send, ...job }: KeeperJob, signer: Signer, budget: Budget): Promise<Outcome> {
  try {
    const sent = sentOf(await send(signer));
    budget.settle(sent.fee);
    return { ...job, ...sent };
  } catch (error) {
    if (error instanceof DryRun) {
      budget.reserve(error.prepared.expected.fee);
      return { ...job, fee: error.prepared.expected.fee };
    }
    if (!(error instanceof RefusedError)) throw error;
    if (error.fee !== undefined) budget.settle(error.fee);
    return { ...job, hash: error.hash, fee: error.fee, reason: error.reason };
  }
}

function describe({ chain, options }: Session, { action, description, fee = 0n, reason }: Outcome): string {
  if (reason !== undefined) return `Could not ${action} ${description}: ${reason}`;
  if (!options.dryRun) return `${PAST_TENSE[action]} ${description}.`;
  return `Would ${action} ${description}, for a fee of at most ${formatAmount(fee, chain.nativeToken)}.`;
}
