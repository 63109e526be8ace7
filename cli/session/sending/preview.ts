import { type Abi, formatCall } from "../../../interactors/abi.ts";
import {
  actionOf,
  type Chain,
  denominationOf,
  type PreparedTransaction,
  type TransactionRequest,
} from "../../../interactors/chains.ts";
import { formatAmount, type Payment } from "../../../interactors/values.ts";
import type { Report } from "../../context.ts";
import { NO_EFFECTS, showEffects } from "../../output/effects.ts";
import { details } from "../../output/layout.ts";
import { upgradeText } from "../../output/warnings.ts";
import type { AddressBook } from "../../storage/address-book.ts";
import type { Session } from "../session.ts";

/** Ends a dry run at the point where it would sign. */
export class DryRun extends Error {
  readonly prepared: PreparedTransaction;

  constructor(prepared: PreparedTransaction) {
    super("a dry run sends nothing");
    this.prepared = prepared;
  }
}

/** What someone should see before signing. */
export async function previewRows(
  chain: Chain,
  prepared: PreparedTransaction,
  book: AddressBook,
): Promise<string[][]> {
  const { sender, request, expected, royalties = [] } = prepared;
  const amounts = (payments: readonly Payment[]): Promise<string[]> =>
    Promise.all(payments.map((payment) => paymentText(chain, payment)));
  return [
    ["From", sender],
    ["To", request.kind === "deploy" ? "a new contract" : book.label(request.to)],
    ["Action", actionOf(request)],
    ...("code" in request
      ? [["Code", `${request.code.length} bytes, ${upgradeText(request.flags.upgradeable)}`]]
      : []),
    ["Amount", (await amounts(request.payments)).join(" and ") || "nothing"],
    ...(await amounts(royalties)).map((amount) => ["Royalty", amount]),
    [
      "Fee",
      `at most ${formatAmount(expected.fee, chain.nativeToken)}${prepared.relayer ? `, paid by ${prepared.relayer}` : ""}`,
    ],
    ...(prepared.guardian ? [["Guardian", prepared.guardian]] : []),
  ];
}

export async function dryRunReport(
  { chain, book }: Pick<Session, "chain" | "book">,
  prepared: PreparedTransaction,
  abi?: Abi,
): Promise<Report> {
  const { sender, request, expected, royalties = [] } = prepared;
  const endpoint = endpointOf(request);
  const data = request.kind === "transfer" ? undefined : formatCall(endpoint ?? "", request.args);
  const to = request.kind === "deploy" ? undefined : request.to;
  const effects = prepared.blind
    ? undefined
    : showEffects(expected, chain.kind, { abi, endpoint, contract: to });
  const rows = [
    ...(await previewRows(chain, prepared, book)),
    ...(data === undefined ? [] : [["Data", data]]),
    [
      "Outcome",
      effects ? "it succeeds in simulation" : "it succeeds in simulation, which shows no results here",
    ],
    ...(effects?.rows ?? []),
  ];
  return {
    text: [
      `Dry run on ${chain.network}: nothing was signed or sent.`,
      ...details(rows),
      ...(request.kind === "deploy"
        ? ["Any further step needs this contract, so it cannot be simulated yet."]
        : []),
    ],
    json: {
      dryRun: true,
      sender,
      to,
      action: actionOf(request),
      data,
      payments: request.payments,
      royalties,
      fee: expected.fee,
      ...(effects?.json ?? NO_EFFECTS),
    },
  };
}

function endpointOf(request: TransactionRequest): string | undefined {
  if (request.kind === "transfer") return undefined;
  return request.kind === "deploy" ? "init" : actionOf(request);
}

export async function paymentText(chain: Chain, { token, nonce = 0n, amount }: Payment): Promise<string> {
  const text = formatAmount(amount, await denominationOf(chain, token));
  return nonce === 0n ? text : `${text}/${nonce}`;
}
