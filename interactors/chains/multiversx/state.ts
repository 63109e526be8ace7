import * as z from "zod";
import { decodeFlags } from "../../../sandbox/code-flags.ts";
import { type Address, parseAddress } from "../../values/address.ts";
import { fromUtf8, toHex } from "../../values/bytes.ts";
import type { ContractInfo } from "../chain.ts";
import { RefusedError } from "../errors.ts";
import { base64Field, listField } from "../fields.ts";
import { addressField, textField, wholeField } from "./fields.ts";
import { type Gateway, GatewayError, readReply } from "./gateway.ts";
import { signableField } from "./terms.ts";
import { innermostError, isSecondHand } from "./trace.ts";

export interface Account {
  readonly nonce: bigint;
  readonly balance: bigint;
  /** Whether its transactions need a guardian's signature too. */
  readonly guarded: boolean;
  readonly contract?: ContractInfo;
}

const METACHAIN = 4_294_967_295;
/** A bit of the first byte of an account's code metadata. */
const GUARDED = 8;

const accountSchema = z.object({
  account: z.object({
    nonce: signableField,
    balance: wholeField,
    codeHash: base64Field,
    codeMetadata: base64Field,
    ownerAddress: textField,
  }),
});

export function accountPath(address: Address): string {
  return `/address/${parseAddress(address, "multiversx")}`;
}

export async function readAccount(gateway: Gateway, address: Address): Promise<Account> {
  const { account } = await gateway.ask(accountSchema, accountPath(address));
  const { nonce, balance, codeHash, codeMetadata, ownerAddress } = account;
  const plain = { nonce, balance, guarded: ((codeMetadata[0] ?? 0) & GUARDED) !== 0 };
  if (codeHash.length === 0) return plain;
  const owner = readReply(gateway.name, addressField, ownerAddress);
  return { ...plain, contract: { owner, codeHash: toHex(codeHash), flags: decodeFlags(codeMetadata) } };
}

const guardianSchema = z.object({
  guardianData: z.object({ activeGuardian: z.object({ address: addressField }) }),
});

/** For an account that is guarded. */
export async function readGuardian(gateway: Gateway, address: Address): Promise<Address> {
  const { guardianData } = await gateway.askThrough(guardianSchema, `${accountPath(address)}/guardian-data`);
  return guardianData.activeGuardian.address;
}

const statusSchema = z.object({ status: z.object({ erd_nonce: wholeField }) });

const blockSchema = z.object({
  block: z.object({ timestamp: wholeField, timestampMs: wholeField.optional() }),
});

/** Every shard makes a block in each round, so the metachain's time stands for all. */
export async function readTime(gateway: Gateway): Promise<bigint> {
  const { status } = await gateway.ask(statusSchema, `/network/status/${METACHAIN}`);
  const blockAt = (nonce: bigint): Promise<z.output<typeof blockSchema>> =>
    gateway.ask(blockSchema, `/block/${METACHAIN}/by-nonce/${nonce}`);
  const { block } = await blockAt(status.erd_nonce).catch((error: unknown) => {
    // The second question may go to another node, which has yet to store that block.
    if (error instanceof GatewayError && status.erd_nonce > 0n) return blockAt(status.erd_nonce - 1n);
    throw error;
  });
  return block.timestampMs || block.timestamp * 1000n;
}

const querySchema = z.object({
  data: z.object({
    returnCode: z.string(),
    returnMessage: textField,
    returnData: listField(base64Field),
    logs: listField(z.object({ identifier: base64Field, data: base64Field })),
  }),
});

/** What the node refuses before its VM runs comes as an error of the request. */
const NO_CONTRACT =
  /contract not found|invalid contract code.*|unknown vm.*|element does not exist in container.*/i;

export async function runQuery(
  gateway: Gateway,
  contract: Address,
  endpoint: string,
  args: readonly Uint8Array[],
  as?: { readonly caller: Address; readonly value?: string },
): Promise<Uint8Array[]> {
  const body = {
    scAddress: parseAddress(contract, "multiversx"),
    funcName: endpoint,
    args: args.map(toHex),
    ...as,
  };
  const { data } = await gateway.ask(querySchema, "/vm-values/query", body).catch((error: unknown) => {
    const missing = error instanceof GatewayError && NO_CONTRACT.test(error.words);
    throw missing ? new RefusedError(endpoint, "invalid contract code (not found)") : error;
  });
  if (data.returnCode === "ok") return data.returnData;
  const stack = data.logs.find(({ identifier }) => fromUtf8(identifier) === "internalVMErrors");
  const reason =
    stack && isSecondHand(data.returnMessage) ? innermostError(fromUtf8(stack.data)) : data.returnMessage;
  throw new RefusedError(endpoint, reason || data.returnCode);
}
