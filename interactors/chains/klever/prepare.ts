import { base64 } from "@scure/base";
import * as z from "zod";
import { addressFromBytes } from "../../values/address.ts";
import { formatAmount } from "../../values/amount.ts";
import { toHex } from "../../values/bytes.ts";
import { NATIVE_TOKENS } from "../../values/token.ts";
import type { Signer } from "../../wallets/signer.ts";
import { NetworkError, RefusedError } from "../errors.ts";
import { checkFee } from "../funds.ts";
import { UnknownRouteError } from "../http.ts";
import { checkSignature } from "../signature.ts";
import { actionOf, type PreparedTransaction, type SignedTransaction } from "../transaction.ts";
import type { Answer, Api } from "./api.ts";
import { differenceOf, rawSchema } from "./built.ts";
import { type Draft, draftOf, type Order } from "./draft.ts";
import { whole } from "./fields.ts";
import { hashOf, type Operation, type RawTransaction, SMART_CONTRACT, TRANSFER, toJson } from "./wire.ts";

/** Added to the simulation's gas, for state that changes before the transaction runs. It is charged, used or not. */
const GAS_MARGIN_PERCENT = 10n;
/** The node rejects a transaction that buys more. */
const MAX_GAS = 400_000_000n;
/** What a node charges an account for a new token, unless the network has voted for another price. */
const CREATE_ASSET_FEE = 20_000_000000n;

/**
 * 100 KLV, and 0.02 KLV for each byte of data. That allows 1,300 KLV for a deploy of 30 kB, which is sent as hex. A
 * contract may also use the most gas that the network allows, since issuing a token takes three quarters of that.
 */
function defaultMaxFee({ operations: [first], data }: Draft): bigint {
  const extra = first?.asset ? CREATE_ASSET_FEE : first?.type === SMART_CONTRACT ? MAX_GAS : 0n;
  return 100_000000n + 20_000n * BigInt(data[0]?.length ?? 0) + extra;
}

/**
 * The node simulates and prices the transaction. What it builds is checked and then put aside: only the fees and
 * the version are taken from it. Its simulation reports no results and no logs.
 */
export async function prepare(node: Api, order: Order, maxFee?: bigint): Promise<PreparedTransaction> {
  const { sender, request, nonce } = order;
  const draft = await draftOf(node, order);
  const built = await build(node, order, draft);
  const margin = draft.operations[0]?.type === SMART_CONTRACT ? await gasMargin(node, order, built) : 0n;
  const raw = { ...built, bandwidthFee: built.bandwidthFee + margin };
  const fee = raw.kAppFee + raw.bandwidthFee;
  checkFee(NATIVE_TOKENS.klever, request, fee, maxFee ?? defaultMaxFee(draft));
  const expected = { results: [], logs: [], fee };
  return {
    sender,
    request,
    nonce,
    expected,
    blind: true,
    royalties: draft.royalties,
    sign: (signer) => sign(raw, signer),
  };
}

async function build(node: Api, order: Order, draft: Draft): Promise<RawTransaction> {
  const answer = await node.read("/transaction/send", {
    type: draft.operations[0]?.type,
    sender: order.sender,
    nonce: draft.nonce,
    data: draft.data.map((data) => base64.encode(data)),
    contracts: draft.operations.map(toContractRequest),
  });
  throwIfRefused(answer, order);
  const built = answer.data(z.object({ result: z.object({ RawData: rawSchema }) })).result.RawData;
  const difference = differenceOf(built, draft);
  if (difference) {
    throw new NetworkError(
      `the node built a transaction with ${difference}, which is not what was asked for: nothing was signed`,
    );
  }
  return { ...draft, kAppFee: built.KAppFee, bandwidthFee: built.BandwidthFee, version: built.Version };
}

function toContractRequest({ type, callType, to, values, asset }: Operation): unknown {
  const address = to.length > 0 ? addressFromBytes(to, "klever") : "";
  if (asset) {
    const { name, ticker, decimals: precision, supply } = asset;
    return {
      name,
      ticker,
      precision,
      ownerAddress: address,
      initialSupply: supply,
      maxSupply: supply,
      properties: { canBurn: true },
    };
  }
  if (type === TRANSFER) return { receiver: address, kda: values[0]?.asset, amount: values[0]?.amount };
  const callValue = Object.fromEntries(values.map(({ asset, amount }) => [asset, amount]));
  return { scType: callType, address, callValue };
}

const estimateSchema = z.object({
  bandwidthFee: whole,
  gasEstimated: whole,
  gasMultiplier: whole.positive(),
});

/**
 * Gas is bought with the bandwidth fee. A newer node builds a transaction with the margin already in it, so this adds
 * only what is missing. An older node cannot estimate, and its built fee is used as it is.
 */
async function gasMargin(node: Api, order: Order, built: RawTransaction): Promise<bigint> {
  const answer = await node.read("/transaction/estimate-fee", toJson(built)).catch((error: unknown) => {
    if (!(error instanceof UnknownRouteError)) throw error;
  });
  if (!answer || answer.status === 404) return 0n;
  throwIfRefused(answer, order);
  const { bandwidthFee, gasEstimated, gasMultiplier } = answer.data(estimateSchema);
  const bought = built.bandwidthFee - bandwidthFee;
  // Then the estimate's fee includes gas, and does not show how much.
  if (bought < gasEstimated / gasMultiplier) return 0n;
  const withMargin = gasEstimated + (gasEstimated * GAS_MARGIN_PERCENT) / 100n;
  const wanted = (withMargin < MAX_GAS ? withMargin : MAX_GAS) / gasMultiplier;
  return wanted > bought ? wanted - bought : 0n;
}

function throwIfRefused({ refusal }: Answer, { sender, request }: Order): void {
  if (refusal === undefined) return;
  const [, fee, held] = /^insufficient funds, for address: .* wanted (\d+), have (\d+)$/.exec(refusal) ?? [];
  let reason = refusal;
  if (fee && held) {
    reason = `insufficient funds: the fee is ${inKlv(BigInt(fee))} or more, and ${sender} has ${inKlv(BigInt(held))}`;
  } else if (refusal.startsWith(`account not found for address ${sender}`)) {
    reason = `insufficient funds: ${sender} has no KLV for the fee`;
  }
  throw new RefusedError(actionOf(request), reason);
}

async function sign(raw: RawTransaction, signer: Signer): Promise<SignedTransaction> {
  const hash = hashOf(raw);
  const signature = await signer.sign({ chain: "klever", bytes: hash.slice(), transaction: toJson(raw) });
  checkSignature(addressFromBytes(raw.sender, "klever"), hash, signature);
  return {
    hash: toHex(hash),
    payload: JSON.stringify({ ...toJson(raw), Signature: [base64.encode(signature)] }),
  };
}

function inKlv(amount: bigint): string {
  return formatAmount(amount, NATIVE_TOKENS.klever);
}
