import { RefusedError, type Signer } from "../../../interactors/chains.ts";
import { deployView, requireFreshBuild } from "../../../interactors/contracts.ts";
import type { Address } from "../../../interactors/values.ts";
import { type Define, examples, type Report } from "../../context.ts";
import { CODE_OPTION, type CodeFiles, readContract } from "../../input/contract-files.ts";
import { ABI_OPTION, ARGS_ARGUMENT, type ContractFlag } from "../../input/options.ts";
import { showEffects } from "../../output/effects.ts";
import { details } from "../../output/layout.ts";
import { upgradeText } from "../../output/warnings.ts";
import { onChain, type Session } from "../../session/index.ts";
import { findTarget, type Target } from "../../session/target.ts";
import { FROM_FILE } from "../../storage/address-book.ts";
import { readArguments } from "./arguments.ts";
import { type PayFlag, payOption, readPayments } from "./payments.ts";
import { pathToSave } from "./target-abi.ts";

interface Flags extends CodeFiles, PayFlag, ContractFlag {
  readonly final?: boolean;
}

export const define: Define = (command, perform) => {
  command
    .argument(...ARGS_ARGUMENT)
    .requiredOption("--contract <name>", "a saved name or an address")
    .option(CODE_OPTION[0], `${CODE_OPTION[1]} (default: this release's, for one of its contracts)`)
    .option(...ABI_OPTION)
    .addOption(payOption())
    .option("--final", "make this the last upgrade: nobody can change the code again")
    .addHelpText(
      "after",
      examples("upgrade --contract adder --code adder.mxsc.json", "upgrade --contract crowdfunding --final"),
    )
    .action((args: string[], flags: Flags) => perform(onChain((session) => upgrade(session, args, flags))));
};

async function upgrade(session: Session, typed: readonly string[], flags: Flags): Promise<Report> {
  const { chain, book, host } = session;
  const target = await findTarget(session, flags.contract);
  const { address, info, saved } = target;
  const release = (flags.code ?? flags.abi) === undefined ? target.release : undefined;
  if (release) requireFreshBuild({ chain: chain.kind, contract: release.name });
  const { code, abi, abiPath } = release
    ? { ...release.main, abiPath: undefined }
    : readContract(host, flags, chain.kind);
  const entry = abi?.endpoint("upgrade");
  const args = await readArguments(session, entry, typed);
  const payments = await readPayments(session, entry, flags);
  const upgradeable = !flags.final;
  const owner = await session.signer();
  session.decodeWith(abi);
  const receipt = await chain.send(
    owner,
    { kind: "upgrade", to: address, code, flags: { ...info.flags, upgradeable }, args, payments },
    { guard: async () => checkMayUpgrade(target, owner.address, code) },
  );
  const view = release ? await currentView(session, owner, target) : target.view;
  const kind = release?.name ?? saved.kind ?? FROM_FILE;
  const name = saved.name ?? book.freeName(kind, undefined);
  book.add({ name, kind, address, view, abi: pathToSave(session, abiPath) });

  const effects = showEffects(receipt, chain.kind, { abi, endpoint: "upgrade", contract: address });
  const facts = details([
    ["Contract", upgradeText(upgradeable)],
    ...(view === target.view ? [] : [["New view", `${view}`]]),
    ...effects.rows,
  ]);
  return {
    text: [`Upgraded ${saved.name ?? address}.`, ...facts],
    json: { name, address, view, owner: owner.address, upgradeable, ...effects.json },
  };
}

function checkMayUpgrade({ address, info }: Target, sender: Address, code: Uint8Array): void {
  if (!info.flags.upgradeable) throw new RefusedError("upgrade", `${address} is not upgradeable`);
  if (info.owner !== sender)
    throw new RefusedError("upgrade", `only its owner can upgrade it, which is ${info.owner}`);
  if (lacksExport(code, "upgrade"))
    throw new RefusedError(
      "upgrade",
      "the new code has no upgrade function, which an upgrade runs: add an #[upgrade] endpoint and build it again",
    );
}

/** Code that cannot be compiled is left for the chain to reject. */
function lacksExport(code: Uint8Array, name: string): boolean {
  const bytes = Uint8Array.from(code);
  return (
    WebAssembly.validate(bytes) &&
    !WebAssembly.Module.exports(new WebAssembly.Module(bytes)).some((each) => each.name === name)
  );
}

/** A view cannot be upgraded, so one from another release is replaced. */
async function currentView(
  { chain }: Session,
  owner: Signer,
  { address, view, release }: Target,
): Promise<Address | undefined> {
  if (!release || (view && (await chain.contract(view))?.codeHash === release.view.codeHash)) return view;
  return await deployView(chain, owner, release, address);
}
