import type { Abi } from "../../../interactors/abi.ts";
import { type Address, formatAmount } from "../../../interactors/values.ts";
import type { Report } from "../../context.ts";
import { readAbi } from "../../input/contract-files.ts";
import { NO_EFFECTS, showEffects } from "../../output/effects.ts";
import { details, gasText } from "../../output/layout.ts";
import type { Session } from "../../session/index.ts";
import { explorerLink } from "../../session/sending/send-hooks.ts";
import { findTarget } from "../../session/target.ts";
import { knownAbi } from "../any-contract/target-abi.ts";

const STATES = {
  unknown: "unknown: the network has not heard of it, or not yet",
  pending: "pending: it, or something that follows from it, has not run yet",
} as const;

const NOTHING_KNOWN = {
  sender: null,
  to: null,
  endpoint: null,
  deployed: null,
  fee: null,
  reason: null,
  laterStep: null,
  ...NO_EFFECTS,
};

export async function show(
  session: Session,
  hash: string,
  flags: { readonly abi?: string },
): Promise<Report> {
  const { chain } = session;
  const status = await chain.status(hash);
  const explorer = explorerLink(chain, hash);
  const report = (rows: string[][], json: object): Report => ({
    text: [`Transaction ${hash}`, ...details([...rows, explorer && ["Explorer", explorer]])],
    json: { hash, state: status.state, explorer, ...NOTHING_KNOWN, ...json },
    exitCode: status.state === "succeeded" ? 0 : 1,
  });
  if (status.state === "unknown" || status.state === "pending")
    return report([["State", STATES[status.state]]], {});

  const { sender, to, endpoint } = status.origin;
  const origin = [["From", sender], ...(to ? [["To", to]] : []), ["Action", endpoint ?? "transfer"]];
  if (status.state === "failed") {
    const { reason, fee, laterStep } = status;
    const cost = fee === undefined ? [] : [["Fee", formatAmount(fee, chain.nativeToken)]];
    const state = laterStep ? `took effect, but ${laterStep} failed: ${reason}` : `failed: ${reason}`;
    return report([["State", state], ...origin, ...cost], { ...status.origin, reason, laterStep, fee });
  }
  const { fee, gas, deployed } = status.receipt;
  const contract = deployed ?? to;
  const abi = await abiFor(session, contract, flags.abi);
  const effects = showEffects(status.receipt, chain.kind, { abi, endpoint, contract });
  const rows = [
    ["State", "succeeded"],
    ...origin,
    ...(deployed ? [["Deployed", deployed]] : []),
    ["Fee", formatAmount(fee, chain.nativeToken)],
    ...(gas ? [["Gas", gasText(gas, chain.nativeToken)]] : []),
    ...effects.rows,
  ];
  return report(rows, { ...status.origin, deployed, fee, gas, ...effects.json });
}

async function abiFor(
  session: Session,
  contract: Address | undefined,
  path: string | undefined,
): Promise<Abi | undefined> {
  if (path !== undefined) return readAbi(session.host, path);
  if (!contract || !(await session.chain.contract(contract))) return undefined;
  return knownAbi(session, await findTarget(session, contract), undefined);
}
