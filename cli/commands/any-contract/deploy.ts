import { codeFlags } from "../../../interactors/abi.ts";
import { deployedBy } from "../../../interactors/contracts.ts";
import { type Define, examples, type Report } from "../../context.ts";
import { CODE_OPTION, type CodeFiles, readContract } from "../../input/contract-files.ts";
import {
  ABI_OPTION,
  ARGS_ARGUMENT,
  type DeployFlags,
  NAME_OPTION,
  UPGRADEABLE_OPTION,
} from "../../input/options.ts";
import { showEffects } from "../../output/effects.ts";
import { details } from "../../output/layout.ts";
import { upgradeText } from "../../output/warnings.ts";
import { onChain, type Session } from "../../session/index.ts";
import { FROM_FILE } from "../../storage/address-book.ts";
import { readArguments } from "./arguments.ts";
import { type PayFlag, payOption, readPayments } from "./payments.ts";
import { pathToSave } from "./target-abi.ts";

interface Flags extends DeployFlags, CodeFiles, PayFlag {
  readonly payable?: boolean;
  readonly payableByContracts?: boolean;
  readonly readable: boolean;
}

export const define: Define = (command, perform) => {
  command
    .argument(...ARGS_ARGUMENT)
    .option(...CODE_OPTION)
    .option(...ABI_OPTION)
    .option(...NAME_OPTION)
    .addOption(payOption())
    .option(...UPGRADEABLE_OPTION)
    .option("--payable", "let anyone send it money without a call")
    .option("--payable-by-contracts", "let contracts send it money without a call")
    .option("--no-readable", "keep other contracts from reading its storage")
    .addHelpText("after", examples("deploy --code adder.mxsc.json --name adder 5"))
    .action((args: string[], flags: Flags) => perform(onChain((session) => deploy(session, args, flags))));
};

async function deploy(session: Session, typed: readonly string[], flags: Flags): Promise<Report> {
  const { chain, book, host } = session;
  const { code, abi, abiPath } = readContract(host, flags, chain.kind);
  const name = book.freeName(FROM_FILE, flags.name);
  const init = abi?.endpoint("init");
  const args = await readArguments(session, init, typed);
  const payments = await readPayments(session, init, flags);
  const { upgradeable = false } = flags;
  const owner = await session.signer();
  session.decodeWith(abi);
  const receipt = await chain.send(owner, {
    kind: "deploy",
    code,
    flags: codeFlags(flags),
    args,
    payments,
  });
  const address = deployedBy(chain, receipt);
  book.add({ name, kind: FROM_FILE, address, abi: pathToSave(session, abiPath), deployTx: receipt.hash });

  const effects = showEffects(receipt, chain.kind, { abi, endpoint: "init", contract: address });
  const facts = details([["Address", address], ["Contract", upgradeText(upgradeable)], ...effects.rows]);
  return {
    text: [`Deployed ${name} on ${chain.network}.`, ...facts],
    json: { name, address, view: null, owner: owner.address, upgradeable, ...effects.json },
  };
}
