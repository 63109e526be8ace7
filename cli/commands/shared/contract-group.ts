import { type Define, examples } from "../../context.ts";
import { collectCommand, type OpenPayer, withCollectHint } from "./bounced.ts";
import type { Subcommand } from "./command.ts";

interface ContractGroup {
  readonly examples: readonly string[];
  /** Each heading of the help, with the commands under it. `collect` is added under the last. */
  readonly roles: Readonly<Record<string, readonly Subcommand[]>>;
  readonly open: OpenPayer;
}

/** The command group of a contract whose payments can bounce. */
export function contractGroup({ examples: shown, roles, open }: ContractGroup): Define {
  return (group, plainPerform) => {
    const perform = withCollectHint(group.name(), plainPerform);
    group.addHelpText("after", examples(...shown));
    for (const [heading, commands] of Object.entries(roles)) {
      group.commandsGroup(`${heading}:`);
      for (const add of commands) add(group, perform);
    }
    collectCommand(group.name(), open)(group, perform);
  };
}
