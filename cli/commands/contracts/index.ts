import { findNetwork } from "../../../interactors/chains.ts";
import { InputError } from "../../../interactors/values.ts";
import { type Context, type Define, examples, type Report } from "../../context.ts";
import { NAME_OPTION, refuseDryRun } from "../../input/options.ts";
import { CSV_OPTION, listReport } from "../../output/lists.ts";
import { blameFlag } from "../../session/open-contract.ts";
import { findTarget } from "../../session/target.ts";
import { AddressBook, FROM_FILE } from "../../storage/address-book.ts";
import { networkFolder } from "../../storage/network-folder.ts";
import { command } from "../shared/command.ts";

const use = command({
  name: "use",
  summary: "make a contract the current one of its kind, and save it if it is new here",
  parameters: [["<contract>", "a saved name or an address"], NAME_OPTION],
  examples: ["contracts use crowdfunding"],
  async run(session, input) {
    const { book, options } = session;
    refuseDryRun(options, "contracts use");
    const { address, view, deployTx, saved, release } = await findTarget(session, input.contract).catch(
      blameFlag("the contract"),
    );
    if (saved.name !== undefined && (input.name ?? saved.name) !== saved.name)
      throw new InputError(`${address} is already saved as ${saved.name}`);
    const kind = saved.kind ?? release?.name ?? FROM_FILE;
    const name = saved.name ?? book.freeName(kind, input.name);
    book.choose({ name, kind, address, view, deployTx, abi: saved.abi });
    return {
      text: [`Commands now use ${book.label(address)} when --contract is left out.`],
      json: { name, type: kind, address, view },
    };
  },
});

export const define: Define = (group, perform) => {
  use(group, perform);
  group
    .option(...CSV_OPTION)
    .addHelpText("after", examples("contracts", "contracts use crowdfunding"))
    .action(() => perform(async (context) => list(context)));
};

/** It reads only the saved list, so it works without a connection. */
function list({ root, options }: Context): Report {
  const network = findNetwork(options.network, options.chain);
  const { contracts } = new AddressBook(networkFolder(root, network), network.name, network.kind);
  const items = contracts.map(({ name, kind, address, view }, index) => {
    const current = contracts.findLastIndex((other) => other.kind === kind) === index;
    return { name, type: kind, address, view, current };
  });
  return listReport(items, {
    empty: `No contract is saved for ${network.name}.`,
    table: {
      name: ({ name }) => name,
      type: ({ type }) => type,
      address: ({ address }) => address,
      current: ({ current }) => (current ? "yes" : ""),
    },
  });
}
