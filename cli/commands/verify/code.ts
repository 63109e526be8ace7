// Compares the code of a contract and its view with a release or a file.

import { codeHashOf } from "../../../interactors/chains.ts";
import { identifyCode } from "../../../interactors/contracts.ts";
import { readCode } from "../../input/contract-files.ts";
import type { DetailRow } from "../../output/layout.ts";
import type { Session } from "../../session/session.ts";
import type { Target } from "../../session/target.ts";

interface CodeComparison {
  readonly code: { readonly hash: string; readonly matches: boolean };
  readonly viewCode?: { readonly hash?: string; readonly matches: boolean; readonly upgradeable: boolean };
  readonly earlierRelease?: string;
  readonly rows: readonly DetailRow[];
}

export async function compareCode(
  { chain, host }: Session,
  { info, release, view }: Target,
  file: string | undefined,
): Promise<CodeComparison> {
  const viewInfo = view && (await chain.contract(view));
  const earlierRelease =
    release && file === undefined
      ? identifyCode(chain.kind, release, info.codeHash, viewInfo?.codeHash).earlierRelease
      : undefined;
  const whose = earlierRelease ? `release ${earlierRelease}'s` : "this release's";
  const wanted = file === undefined ? release?.main.codeHash : codeHashOf(readCode(host, file));
  const source = file ?? (release ? `${whose} ${release.name}` : "any of this release's contracts");
  const code = { hash: info.codeHash, matches: earlierRelease !== undefined || info.codeHash === wanted };
  const viewCode = view && {
    hash: viewInfo?.codeHash,
    matches:
      viewInfo !== undefined &&
      (earlierRelease !== undefined || viewInfo.codeHash === release?.view.codeHash),
    upgradeable: viewInfo?.flags.upgradeable ?? false,
  };

  const verdict = (matches: boolean): string => (matches ? "the same as" : "NOT the same as");
  const rows: DetailRow[] = [
    ["Code", `${verdict(code.matches)} ${source}`],
    ["Code hash", code.hash],
    view ? ["View", view] : release && ["View", "not checked, as none is known: give it with --view"],
    viewCode && ["View code", viewInfo ? `${verdict(viewCode.matches)} ${whose}` : "NONE"],
    viewCode?.upgradeable && ["", `${viewInfo?.owner} can replace the view, and so change what it shows`],
  ];
  return { code, viewCode, earlierRelease, rows };
}
