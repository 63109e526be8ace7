import { findFungibleToken } from "../../../interactors/chains.ts";
import { type ContractHistory, readHistory } from "../../../interactors/contracts.ts";
import { parseAddress } from "../../../interactors/values.ts";
import { type Define, examples, type Report } from "../../context.ts";
import { parseHash } from "../../input/arguments.ts";
import { CODE_OPTION } from "../../input/contract-files.ts";
import { CONTRACT_OPTION, type ContractFlag, optional } from "../../input/options.ts";
import { details } from "../../output/layout.ts";
import { upgradeText } from "../../output/warnings.ts";
import { onChain } from "../../session/index.ts";
import type { Session } from "../../session/session.ts";
import { findTarget } from "../../session/target.ts";
import { compareCode } from "./code.ts";
import { checkFunds } from "./funds.ts";

interface Flags extends ContractFlag {
  readonly code?: string;
  readonly view?: string;
  readonly deployTx?: string;
  readonly token?: string;
}

const HISTORY: Readonly<Record<ContractHistory, string>> = {
  clean: "clean: it was deployed with this code, and could never be upgraded",
  changeable: "changeable: other code may have run, and changed its storage",
  unknown: "unknown: its deployment could not be read. Give that transaction with --deploy-tx",
};

export const define: Define = (command, perform) => {
  command
    .option(...CONTRACT_OPTION)
    .option("--view <address>", "its view contract (default: the saved one, or the one that it names)")
    .option(CODE_OPTION[0], `${CODE_OPTION[1]} to compare with (default: this release's)`)
    .option(
      "--deploy-tx <hash>",
      "the transaction that deployed it (default: the saved one, or the indexer's)",
    )
    .option("--token <id>", "the token that you will pay in; a deficit in any other is only a warning")
    .addHelpText("after", examples("verify", "verify --contract adder --code adder.mxsc.json"))
    .action((flags: Flags) => perform(onChain((session) => verify(session, flags))));
};

async function verify(session: Session, flags: Flags): Promise<Report> {
  const { chain } = session;
  const found = await findTarget(session, flags.contract);
  const target = {
    ...found,
    view: optional("--view", flags.view, (text) => parseAddress(text, chain.kind)) ?? found.view,
    deployTx: optional("--deploy-tx", flags.deployTx, parseHash) ?? found.deployTx,
  };
  const { address, info, release, saved } = target;
  const token = flags.token === undefined ? undefined : await findFungibleToken(chain, flags.token);
  const { rows, code, viewCode, earlierRelease } = await compareCode(session, target, flags.code);
  const history = await readHistory(chain, target, info, code.matches);
  const codeMatches = code.matches && viewCode?.matches !== false;
  const funds = codeMatches ? await checkFunds(session, target, history, token) : undefined;

  const verified = codeMatches && !funds?.insolvent;
  const verdict = verified
    ? `is verified${history === "clean" ? "" : ", but its history is not"}`
    : "is NOT verified";
  const {
    owner,
    flags: { upgradeable },
  } = info;
  const facts = details([
    ["Address", address],
    ...rows,
    ["Owner", owner],
    ["Contract", upgradeText(upgradeable)],
    ["History", HISTORY[history]],
    funds && ["Solvency", funds.summary],
  ]);
  return {
    text: [
      `${saved.name ?? "The contract"} on ${chain.network} ${verdict}.`,
      ...facts,
      ...(funds?.warnings ?? []),
    ],
    json: {
      verified,
      name: saved.name,
      kind: release?.name,
      earlierRelease,
      address,
      view: target.view,
      owner,
      upgradeable,
      code,
      viewCode,
      history,
      checkedTokens: funds?.checkedTokens ?? [],
      deficits: funds?.deficits ?? [],
      shares: funds?.shares,
    },
    exitCode: verified ? 0 : 1,
  };
}
