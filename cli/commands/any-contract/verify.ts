import { codeHashOf, identifyCode } from "../../../interactors/contracts.ts";
import { parseAddress } from "../../../interactors/values.ts";
import { type Define, examples, type Report } from "../../context.ts";
import { CONTRACT_OPTION, type ContractFlag, optional } from "../../input/options.ts";
import { details } from "../../output/layout.ts";
import { upgradeText } from "../../output/warnings.ts";
import { onChain, type Session } from "../../session/index.ts";
import { CODE_OPTION, readCode } from "./files.ts";
import { findTarget } from "./target.ts";

interface Flags extends ContractFlag {
  readonly code?: string;
  readonly view?: string;
}

export const define: Define = (command, perform) => {
  command
    .option(...CONTRACT_OPTION)
    .option("--view <address>", "its view contract (default: the saved one, or the one that it names)")
    .option(CODE_OPTION[0], `${CODE_OPTION[1]} to compare with (default: this release's)`)
    .addHelpText("after", examples("verify", "verify --contract adder --code adder.mxsc.json"))
    .action((flags: Flags) => perform(onChain((session) => verify(session, flags))));
};

async function verify(session: Session, flags: Flags): Promise<Report> {
  const { chain, host } = session;
  const target = await findTarget(session, flags.contract);
  const { address, info, release, saved } = target;
  const viewAddress = optional("--view", flags.view, (text) => parseAddress(text, chain.kind)) ?? target.view;
  const viewInfo = viewAddress && (await chain.contract(viewAddress));
  const earlierRelease =
    release && flags.code === undefined
      ? identifyCode(chain.kind, release, info.codeHash, viewInfo?.codeHash).earlierRelease
      : undefined;
  const whose = earlierRelease ? `release ${earlierRelease}'s` : "this release's";
  const wanted = flags.code === undefined ? release?.main.codeHash : codeHashOf(readCode(host, flags.code));
  const source = flags.code ?? (release ? `${whose} ${release.name}` : "any of this release's contracts");
  const code = { hash: info.codeHash, matches: earlierRelease !== undefined || info.codeHash === wanted };
  const view = viewAddress && {
    hash: viewInfo?.codeHash,
    matches:
      viewInfo !== undefined &&
      (earlierRelease !== undefined || viewInfo.codeHash === release?.view.codeHash),
    upgradeable: viewInfo?.flags.upgradeable ?? false,
  };

  const { owner } = info;
  const { upgradeable } = info.flags;
  const verdict = (matches: boolean): string => (matches ? "the same as" : "NOT the same as");
  const facts = details([
    ["Address", address],
    ["Code", `${verdict(code.matches)} ${source}`],
    ["Code hash", code.hash],
    ...(view
      ? [
          ["View", viewAddress],
          ["View code", viewInfo ? `${verdict(view.matches)} ${whose}` : "NONE"],
        ]
      : []),
    ...(view?.upgradeable
      ? [["", `${viewInfo?.owner} can replace the view, and so change what it shows`]]
      : []),
    !view && release && ["View", "not checked, as none is known: give it with --view"],
    ["Owner", owner],
    ["Contract", upgradeText(upgradeable)],
  ]);
  const verified = code.matches && view?.matches !== false;
  return {
    text: [
      `${saved.name ?? "The contract"} on ${chain.network} ${verified ? "is verified" : "is NOT verified"}.`,
      ...facts,
    ],
    json: {
      verified,
      name: saved.name,
      kind: release?.name,
      earlierRelease,
      address,
      view: viewAddress,
      owner,
      upgradeable,
      code,
      viewCode: view,
    },
    exitCode: verified ? 0 : 1,
  };
}
