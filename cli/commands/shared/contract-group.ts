// What the command groups of the hub, share-sale, rental and rewards are built from.
import type { Command } from "commander";
import { type Define, examples } from "../../context.ts";
import { ASSET_ARGUMENT } from "../../input/asset.ts";
import { CONTRACT_OPTION } from "../../input/options.ts";
import { onChain } from "../../session/index.ts";
import type { Work } from "../../session/session.ts";
import { defineCollect, namingCollect, type OpenPayer } from "./bounced.ts";

export type Run = (work: Work) => Promise<void>;

interface ContractGroup {
  readonly examples: readonly string[];
  /** Each heading of the help, with what defines the commands under it. `collect` joins the last. */
  readonly roles: Readonly<Record<string, (group: Command, run: Run) => void>>;
  readonly open: OpenPayer;
}

export function contractGroup({ examples: shown, roles, open }: ContractGroup): Define {
  return (group, plainPerform) => {
    const perform = namingCollect(group.name(), plainPerform);
    const run: Run = (work) => perform(onChain(work));
    group.addHelpText("after", examples(...shown));
    for (const [heading, define] of Object.entries(roles)) define(group.commandsGroup(`${heading}:`), run);
    defineCollect(group, perform, open);
  };
}

/** A command on a contract that exists. */
export function onContract(group: Command, name: string, summary: string, ...shown: string[]): Command {
  return group
    .command(name)
    .description(summary)
    .option(...CONTRACT_OPTION)
    .addHelpText("after", examples(...shown));
}

export function onAsset(group: Command, name: string, summary: string, ...shown: string[]): Command {
  return onContract(group, name, summary, ...shown).argument(...ASSET_ARGUMENT);
}
