// Works out, without the node's builder, what a request's transaction must hold.

import { encodeFlags } from "../../../sandbox/code-flags.ts";
import { type Address, addressToBytes } from "../../values/address.ts";
import { toHex, toUtf8 } from "../../values/bytes.ts";
import { KLEVER_MAX_AMOUNT } from "../../values/chain-kind.ts";
import { InputError } from "../../values/errors.ts";
import { normalizeTokenId, type Payment } from "../../values/token.ts";
import { quote } from "../../values/words.ts";
import { RefusedError } from "../errors.ts";
import { actionOf, type TransactionRequest } from "../transaction.ts";
import type { Api } from "./api.ts";
import { assetName, declare, fetchAsset, NO_ROYALTIES, type Royalties } from "./assets.ts";
import { CREATE_ASSET_FUNCTION, readNewAsset } from "./new-asset.ts";
import {
  CREATE_ASSET,
  inAssetOrder,
  type Operation,
  type RawTransaction,
  SMART_CONTRACT,
  TRANSFER,
  type Value,
} from "./wire.ts";

/** A transaction but for its fees, which only the node knows. */
export interface Draft extends Omit<RawTransaction, "kAppFee" | "bandwidthFee" | "version"> {
  readonly royalties: readonly Payment[];
}

export interface Order {
  readonly sender: Address;
  readonly request: TransactionRequest;
  readonly nonce: bigint;
  readonly chainId: string;
}

const WASM_VM = "0500";

export async function draftOf(node: Api, { sender, request, nonce, chainId }: Order): Promise<Draft> {
  const common = { nonce, sender: addressToBytes(sender, "klever"), chainId };
  if (request.kind === "call" && request.endpoint === CREATE_ASSET_FUNCTION && request.to === sender) {
    const asset = readNewAsset(request.args);
    const operation = { type: CREATE_ASSET, callType: 0n, to: asset.owner, values: [], asset } as const;
    return { ...common, operations: [operation], data: [], royalties: [] };
  }
  const data = request.kind === "transfer" ? [] : [toUtf8(dataOf(request))];
  const values: Value[] = [];
  const royalties: Payment[] = [];
  for (const payment of merge(request.payments)) {
    const value = declare(payment, await royaltiesOf(node, payment, actionOf(request)));
    values.push(value);
    if (value.assetRoyalty > 0n) royalties.push({ ...payment, amount: value.assetRoyalty });
    if (value.klvRoyalty > 0n) royalties.push({ token: "KLV", amount: value.klvRoyalty });
  }
  const operations = operationsOf(request, inAssetOrder(values));
  return { ...common, operations, data, royalties };
}

/** A call holds one amount of each asset. */
function merge(payments: readonly Payment[]): Payment[] {
  const merged = new Map<string, Payment>();
  for (const { token, nonce, amount } of payments) {
    const asset = assetName(token, nonce);
    const total = amount + (merged.get(asset)?.amount ?? 0n);
    if (amount <= 0n || total > KLEVER_MAX_AMOUNT) {
      const wrong = amount <= 0n ? amount : total;
      throw new InputError(
        `a payment in ${asset} must be from 1 to ${KLEVER_MAX_AMOUNT} units, not ${wrong}`,
      );
    }
    merged.set(asset, {
      token: normalizeTokenId(token, "klever"),
      ...(nonce ? { nonce } : {}),
      amount: total,
    });
  }
  return [...merged.values()];
}

async function royaltiesOf(node: Api, { token }: Payment, action: string): Promise<Royalties> {
  if (token === "KLV") return NO_ROYALTIES;
  const asset = await fetchAsset(node, token);
  if (!asset) throw new RefusedError(action, `there is no token ${quote(token)}`);
  if (asset.info.paused) throw new RefusedError(action, "asset is paused");
  return asset.royalties;
}

function operationsOf(request: TransactionRequest, values: readonly Value[]): Operation[] {
  if (request.kind === "deploy")
    return [{ type: SMART_CONTRACT, callType: 1n, to: new Uint8Array(), values }];
  const to = addressToBytes(request.to, "klever");
  if (request.kind !== "transfer") return [{ type: SMART_CONTRACT, callType: 0n, to, values }];
  if (values.length === 0) throw new InputError("a transfer on Klever needs a payment");
  return values.map((value) => ({ type: TRANSFER, callType: 0n, to, values: [value] }));
}

function dataOf(request: Exclude<TransactionRequest, { kind: "transfer" }>): string {
  const args = request.args.map(toHex);
  if (request.kind === "call") {
    if (!/^[^@]+$/.test(request.endpoint)) {
      throw new InputError(`${quote(request.endpoint)} is not an endpoint's name: it is empty or has an @`);
    }
    return [request.endpoint, ...args].join("@");
  }
  const code = toHex(request.code);
  const head = request.kind === "deploy" ? [code, WASM_VM] : ["upgradeContract", code];
  return [...head, toHex(encodeFlags(request.flags)), ...args].join("@");
}
