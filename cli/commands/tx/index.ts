import type { Abi } from "../../../interactors/abi.ts";
import { findNetwork } from "../../../interactors/chains.ts";
import { type Address, CommonwheelError, formatAmount, InputError } from "../../../interactors/values.ts";
import { type Context, type Define, examples, type Report } from "../../context.ts";
import { readAbi } from "../../input/contract-files.ts";
import { ABI_OPTION } from "../../input/options.ts";
import { NO_EFFECTS, showEffects } from "../../output/effects.ts";
import { details } from "../../output/layout.ts";
import { onChain, type Session } from "../../session/index.ts";
import { commandLine } from "../../session/sending/command-line.ts";
import { explorerLink } from "../../session/sending/send-hooks.ts";
import { findTarget } from "../../session/target.ts";
import { networkFolder } from "../../storage/network-folder.ts";
import { Outbox, unfinishedJobs } from "../../storage/outbox.ts";
import { knownAbi } from "../any-contract/target-abi.ts";

interface Flags {
  readonly abi?: string;
  readonly forget?: boolean;
}

const STATES = {
  unknown: "unknown: the network has not heard of it, or not yet",
  pending: "pending: it, or something that follows from it, has not run yet",
} as const;

const NOTHING_KNOWN = {
  sender: null,
  to: null,
  endpoint: null,
  deployed: null,
  fee: null,
  reason: null,
  ...NO_EFFECTS,
};

export const define: Define = (command, perform) => {
  command
    .argument("[hash]", "without one, lists the commands that were cut off after signing")
    .option(...ABI_OPTION)
    .option("--forget", "give up a saved transaction, so that its command signs anew")
    .addHelpText("after", examples("tx --network devnet", "tx HASH --network devnet"))
    .action((hash: string | undefined, flags: Flags) =>
      perform(async (context) => {
        if (hash === undefined && !flags.forget) return list(context);
        const checked = parseHash(hash);
        return await onChain((session) =>
          flags.forget ? forget(session, checked) : show(session, checked, flags),
        )(context);
      }),
    );
};

/** What is wrong is not repeated, as a key looks much like a hash. */
function parseHash(text = ""): string {
  const hash = text.trim().toLowerCase().replace(/^0x/, "");
  if (!/^[0-9a-f]{64}$/.test(hash))
    throw new InputError("give a transaction's hash, which has 64 hex digits");
  return hash;
}

function list({ host, options }: Context): Report {
  const network = findNetwork(options.network, options.chain);
  const jobs = unfinishedJobs(networkFolder(host.cwd, network)).map(({ sender, words, steps }) => ({
    sender,
    command: commandLine(words),
    transactions: steps.map(({ hash, action, succeeded }) => ({
      hash,
      action,
      state: succeeded ? "succeeded" : "unknown",
    })),
  }));
  const lines = jobs.flatMap(({ command, transactions }) => [
    command,
    ...details(
      transactions.map(({ hash, action, state }) => [
        action,
        hash,
        state === "succeeded" ? "succeeded" : "its end was not seen",
      ]),
    ),
  ]);
  return {
    text:
      jobs.length === 0
        ? [`No command is unfinished on ${network.name}.`]
        : ["Run each of these again to finish it:", ...lines],
    json: { items: jobs },
  };
}

async function show(session: Session, hash: string, flags: Flags): Promise<Report> {
  const { chain } = session;
  const status = await chain.status(hash);
  const explorer = explorerLink(chain, hash);
  const report = (rows: string[][], json: object): Report => ({
    text: [`Transaction ${hash}`, ...details([...rows, explorer && ["Explorer", explorer]])],
    json: { hash, state: status.state, explorer, ...NOTHING_KNOWN, ...json },
    exitCode: status.state === "succeeded" ? 0 : 1,
  });
  if (status.state === "unknown" || status.state === "pending")
    return report([["State", STATES[status.state]]], {});

  const { sender, to, endpoint } = status.origin;
  const origin = [["From", sender], ...(to ? [["To", to]] : []), ["Action", endpoint ?? "transfer"]];
  if (status.state === "failed") {
    const { reason, fee } = status;
    const cost = fee === undefined ? [] : [["Fee", formatAmount(fee, chain.nativeToken)]];
    return report([["State", `failed: ${reason}`], ...origin, ...cost], { ...status.origin, reason, fee });
  }
  const { fee, deployed } = status.receipt;
  const contract = deployed ?? to;
  const abi = await abiFor(session, contract, flags.abi);
  const effects = showEffects(status.receipt, chain.kind, { abi, endpoint, contract });
  const rows = [
    ["State", "succeeded"],
    ...origin,
    ...(deployed ? [["Deployed", deployed]] : []),
    ["Fee", formatAmount(fee, chain.nativeToken)],
    ...effects.rows,
  ];
  return report(rows, { ...status.origin, deployed, fee, ...effects.json });
}

async function abiFor(
  session: Session,
  contract: Address | undefined,
  path: string | undefined,
): Promise<Abi | undefined> {
  if (path !== undefined) return readAbi(session.host, path);
  if (!contract || !(await session.chain.contract(contract))) return undefined;
  return knownAbi(session, await findTarget(session, contract), undefined);
}

async function forget({ chain, host, network, options }: Session, hash: string): Promise<Report> {
  if (options.dryRun) throw new InputError("--forget sends nothing, so it has no dry run");
  const folder = networkFolder(host.cwd, network);
  const job = unfinishedJobs(folder).find(({ steps }) => steps.some((step) => step.hash === hash));
  if (!job)
    throw new InputError(`${hash} is not saved on ${network.name}: \`commonwheel tx\` lists those that are`);
  const { state } = await chain.status(hash);
  if (state === "pending") {
    throw new CommonwheelError(
      `${hash} is pending, and cannot be given up. Wait for it with: ${commandLine(job.words)}`,
    );
  }
  const outbox = await Outbox.open(folder, job.sender);
  try {
    for (const saved of outbox.content.jobs) saved.steps = saved.steps.filter((step) => step.hash !== hash);
    outbox.save();
  } finally {
    await outbox.close();
  }
  const fates = {
    unknown:
      "The network does not know it. If a copy is still on its way it can run, until the wallet sends something else.",
    succeeded: "It succeeded, so running its command again will pay a second time.",
    failed: "It failed.",
  };
  return { text: [`Forgot ${hash}.`, fates[state]], json: { hash, state, forgotten: true } };
}
