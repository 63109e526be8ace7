import { findNetwork } from "../../../interactors/chains.ts";
import { CommonwheelError, InputError, labelled } from "../../../interactors/values.ts";
import { type Context, type Define, examples, type Report } from "../../context.ts";
import { parseHash } from "../../input/arguments.ts";
import { ABI_OPTION } from "../../input/options.ts";
import { details } from "../../output/layout.ts";
import { onChain, type Session } from "../../session/index.ts";
import { commandLine, suggest } from "../../session/sending/command-line.ts";
import { networkFolder } from "../../storage/network-folder.ts";
import { Outbox, unfinishedJobs } from "../../storage/outbox.ts";
import { send } from "./send.ts";
import { show } from "./show.ts";

interface Flags {
  readonly abi?: string;
  readonly forget?: boolean;
}

export const define: Define = (command, perform, program) => {
  command
    .command("send")
    .description(
      "broadcast a transaction that was signed elsewhere, and go on with the command that wrote it",
    )
    .argument("<file>", "the signed transaction, as mxpy writes it")
    .addHelpText("after", examples("tx send pledge.signed.json --network devnet"))
    .action((file: string) => perform((context) => send(context, file, command.opts(), program)));
  command
    .argument("[hash]", "without one, lists the commands that were cut off after signing")
    .option(...ABI_OPTION)
    .option("--forget", "give up a saved transaction, so that its command signs anew")
    .addHelpText("after", examples("tx --network devnet", "tx HASH --network devnet"))
    .action((hash: string | undefined, flags: Flags) =>
      perform(async (context) => {
        if (hash === undefined && !flags.forget) return list(context);
        const checked = labelled("tx", () => parseHash(hash));
        return await onChain((session) =>
          flags.forget ? forget(session, checked) : show(session, checked, flags),
        )(context);
      }),
    );
};

function list({ host, root, options }: Context): Report {
  const network = findNetwork(options.network, options.chain);
  const jobs = unfinishedJobs(networkFolder(root, network))
    .filter(({ steps }) => steps.length > 0)
    .map(({ sender, words, steps }) => ({
      sender,
      command: commandLine(host, words),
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

async function forget(session: Session, hash: string): Promise<Report> {
  const { chain, host, root, network, options } = session;
  if (options.dryRun) throw new InputError("--forget sends nothing, so it has no dry run");
  const folder = networkFolder(root, network);
  const job = unfinishedJobs(folder).find(({ steps }) => steps.some((step) => step.hash === hash));
  if (!job)
    throw new InputError(
      `${hash} is not saved on ${network.name}: ${suggest(session, "tx")} lists those that are`,
    );
  const { state } = await chain.status(hash);
  if (state === "pending" && !options.yes) {
    throw new CommonwheelError(
      `${hash} is pending, and may still run. To forget it all the same, add --yes. Wait for it with: ${commandLine(host, job.words)}`,
    );
  }
  const outbox = await Outbox.open(host, folder, job.sender);
  try {
    for (const saved of outbox.content.jobs) saved.steps = saved.steps.filter((step) => step.hash !== hash);
    outbox.save();
  } finally {
    await outbox.close();
  }
  const fates = {
    unknown:
      "The network does not know it. If a copy is still on its way it can run, until the wallet sends something else.",
    pending: "It is pending. If it runs, running its command again will pay a second time.",
    succeeded: "It succeeded, so running its command again will pay a second time.",
    failed: "It failed.",
  };
  return { text: [`Forgot ${hash}.`, fates[state]], json: { hash, state, forgotten: true } };
}
