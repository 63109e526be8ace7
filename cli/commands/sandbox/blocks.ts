import type { Command } from "commander";
import type { SandboxChain } from "../../../interactors/sandbox.ts";
import { formatTime, InputError, labelled, parseWholeNumber } from "../../../interactors/values.ts";
import { examples, type Perform, type Report } from "../../context.ts";
import { findAccount } from "../../input/accounts.ts";
import { refuseDryRun } from "../../input/options.ts";
import { columns, indented } from "../../output/layout.ts";
import { onSandbox, type Session } from "../../session/index.ts";

type BlockFlags = Readonly<Partial<Record<"nonce" | "round" | "epoch" | "seed", string>>>;

export function defineBlockCommands(group: Command, perform: Perform): void {
  group
    .command("block")
    .description("show the block that the next transaction will run in, or change it")
    .option("--nonce <number>", "set its nonce")
    .option("--round <number>", "set its round")
    .option("--epoch <number>", "start this epoch now")
    .option("--seed <hex>", "set its random seed, of 48 bytes")
    .addHelpText("after", examples("sandbox block", "sandbox block --epoch 10"))
    .action((flags: BlockFlags) => perform(onSandbox((session) => block(session, flags))));
  group
    .command("shard")
    .description("move an account to another shard, where a payment to it can bounce (MultiversX only)")
    .argument("<account>", "a funded account, a saved contract or an address")
    .argument("<shard>", "0, 1 or 2; every account starts in 0")
    .addHelpText("after", examples("sandbox shard bob 1"))
    .action((account: string, shard: string) =>
      perform(onSandbox((session) => setShard(session, account, shard))),
    );
}

async function block({ chain, options }: Session<SandboxChain>, flags: BlockFlags): Promise<Report> {
  const [nonce, round, epoch] = (["nonce", "round", "epoch"] as const).map((name) => {
    const text = flags[name];
    return text === undefined ? undefined : labelled(`--${name}`, () => parseWholeNumber(text));
  });
  const randomSeed = flags.seed?.toLowerCase().replace(/^0x/, "");
  if (randomSeed !== undefined && !/^[0-9a-f]{96}$/.test(randomSeed))
    throw new InputError("--seed must be 96 hex digits");
  if ([nonce, round, epoch, randomSeed].some((value) => value !== undefined)) {
    refuseDryRun(options, "sandbox block");
    await chain.setBlock({ nonce, round, epoch, randomSeed });
  }
  const [now, next] = await Promise.all([chain.now(), chain.block()]);
  const rows = [
    ["Time", formatTime(now)],
    ["Nonce", `${next.nonce}`],
    ["Round", `${next.round}`],
    ["Epoch", `${next.epoch}`],
    ["Random seed", next.randomSeed],
  ];
  return { text: [`The next block on ${chain.network}`, ...indented(columns(rows))], json: { now, ...next } };
}

async function setShard(session: Session<SandboxChain>, account: string, written: string): Promise<Report> {
  refuseDryRun(session.options, "sandbox shard");
  const address = await findAccount(session, account, "the account");
  const shard = Number(labelled("the shard", () => parseWholeNumber(written)));
  await session.chain.setShard(address, shard);
  return { text: [`${account} is now in shard ${shard}.`], json: { address, shard } };
}
