import * as z from "zod";
import { decodeFlags } from "../../../sandbox/code-flags.ts";
import { type Address, parseAddress } from "../../values/address.ts";
import { toHex } from "../../values/bytes.ts";
import { SECOND } from "../../values/duration.ts";
import { parseJson } from "../../values/json.ts";
import {
  NATIVE_TOKENS,
  normalizeTokenId,
  type Payment,
  type TokenId,
  type TokenInfo,
} from "../../values/token.ts";
import type { SignerLike } from "../../wallets/signer.ts";
import type { Chain, ContractInfo, DeploymentInfo, PastLog, SendOptions } from "../chain.ts";
import { eachBalance } from "../each-balance.ts";
import { NetworkError, RefusedError } from "../errors.ts";
import { base64Field, listField } from "../fields.ts";
import { heldTokenId } from "../find-token.ts";
import type { Page, PageRequest } from "../page.ts";
import type { Server } from "../server.ts";
import type {
  PreparedTransaction,
  Receipt,
  SignedTransaction,
  TransactionRequest,
  TransactionStatus,
} from "../transaction.ts";
import { TransactionSender } from "../transaction-sender.ts";
import { Api } from "./api.ts";
import { assetName, fetchAsset } from "./assets.ts";
import { base64Address, whole } from "./fields.ts";
import { Indexer } from "./indexer.ts";
import { prepare } from "./prepare.ts";
import { fetchDeployment, fetchStatus } from "./status.ts";

const overviewSchema = z.object({ overview: z.object({ chainID: z.string().min(1), nonce: whole }) });
const blockSchema = z.object({ block: z.object({ Header: z.object({ Timestamp: whole }) }) });
const noncesSchema = z.object({ nonce: whole, firstPendingNonce: whole, txPending: whole });
const accountSchema = z.object({
  account: z.object({
    OwnerAddress: base64Address.optional(),
    CodeHash: base64Field,
    CodeMetadata: base64Field,
  }),
});
const outputSchema = z.object({
  data: z.object({ returnData: listField(base64Field), returnCode: z.string(), returnMessage: z.string() }),
});

/** `Chain` on a Klever node, with its indexer for what a node does not keep. */
export class KleverChain implements Chain {
  readonly kind = "klever";
  readonly network: string;
  readonly chainId: string;
  readonly nativeToken: TokenInfo = NATIVE_TOKENS.klever;
  readonly #node: Api;
  readonly #indexer: Indexer;
  readonly #sender: TransactionSender;
  readonly #maxFee: bigint | undefined;

  private constructor(server: Server, node: Api, chainId: string) {
    this.network = server.name;
    this.chainId = chainId;
    this.#node = node;
    this.#indexer = new Indexer(server);
    this.#sender = new TransactionSender(this, server);
    this.#maxFee = server.maxFee;
  }

  static async open(server: Server): Promise<KleverChain> {
    const node = new Api(server.url, server);
    return new KleverChain(
      server,
      node,
      (await node.read("/node/overview")).data(overviewSchema).overview.chainID,
    );
  }

  async now(): Promise<bigint> {
    const { nonce } = (await this.#node.read("/node/overview")).data(overviewSchema).overview;
    let answer = await this.#node.read(`/block/by-nonce/${nonce}`);
    // Behind one address there may be several nodes, a block apart.
    if (answer.error && nonce > 0n) answer = await this.#node.read(`/block/by-nonce/${nonce - 1n}`);
    return answer.data(blockSchema).block.Header.Timestamp * SECOND;
  }

  async balance(address: Address, token: TokenId, nonce = 0n): Promise<bigint> {
    const asset = encodeURIComponent(assetName(await heldTokenId(this, token), nonce));
    const answer = await this.#node.read(`${accountPath(address)}/balance?asset=${asset}`);
    if (answer.error.endsWith("account was not found")) return 0n;
    return answer.data(z.object({ balance: whole })).balance;
  }

  /** A node tells the balance of one nonce at a time. */
  async balances(address: Address, token: TokenId, nonces: readonly bigint[]): Promise<bigint[]> {
    return await eachBalance(this, address, token, nonces);
  }

  /** Only the indexer lists an account's tokens. It may be behind, so the node is asked for each balance. */
  async holdings(address: Address): Promise<Payment[]> {
    const held: Payment[] = [];
    for (const asset of await this.#indexer.assetsOf(parseAddress(address, this.kind))) {
      const [, token, serial = "0"] = /^(KFI|\w+-\w{4})(?:\/(\d+))?$/.exec(asset) ?? [];
      if (token === undefined) continue;
      const amount = await this.balance(address, token, BigInt(serial));
      if (amount > 0n) held.push({ token, nonce: BigInt(serial), amount });
    }
    return held;
  }

  /** No issuer on Klever can freeze a holder. */
  async isFrozen(address: Address, _token: TokenId): Promise<boolean> {
    parseAddress(address, this.kind);
    return false;
  }

  async token(id: TokenId): Promise<TokenInfo | undefined> {
    if (normalizeTokenId(id, this.kind) === this.nativeToken.id) return this.nativeToken;
    return (await fetchAsset(this.#node, id))?.info;
  }

  tokensWithTicker(ticker: string): Promise<TokenId[]> {
    return this.#indexer.tokensWithTicker(ticker);
  }

  async contract(address: Address): Promise<ContractInfo | undefined> {
    const { account } = (await this.#node.read(accountPath(address))).data(accountSchema);
    const { OwnerAddress: owner, CodeHash, CodeMetadata } = account;
    if (!owner || CodeHash.length === 0) return undefined;
    return { owner, codeHash: toHex(CodeHash), flags: decodeFlags(CodeMetadata) };
  }

  async deployment(contract: Address, hash?: string): Promise<DeploymentInfo | undefined> {
    const found = hash ?? (await this.#indexer.deployHash(parseAddress(contract, this.kind)));
    return await fetchDeployment(this.#node, contract, found);
  }

  async query(
    contract: Address,
    endpoint: string,
    args: readonly Uint8Array[],
    caller?: Address,
  ): Promise<Uint8Array[]> {
    const scAddress = parseAddress(contract, this.kind);
    const answer = await this.#node.read("/vm/query", {
      scAddress,
      funcName: endpoint,
      args: args.map(toHex),
      caller: caller && parseAddress(caller, this.kind),
    });
    // The node reports a user's address and a fault of its own alike.
    if (answer.status === 400 && !(await this.contract(contract))) {
      throw new RefusedError(endpoint, `${contract} holds no contract`);
    }
    // A revert is HTTP 200, with an error as well as an output.
    const output =
      answer.status === 200 ? answer.parse(z.object({ data: outputSchema })).data : answer.data(outputSchema);
    const { returnData, returnCode, returnMessage } = output.data;
    if (returnCode !== "Ok") throw new RefusedError(endpoint, returnMessage || returnCode);
    return returnData;
  }

  async logs(contract: Address, page?: PageRequest): Promise<Page<PastLog>> {
    return await this.#indexer.logs(parseAddress(contract, this.kind), page);
  }

  send(signer: SignerLike, request: TransactionRequest, options?: SendOptions): Promise<Receipt> {
    return this.#sender.send(signer, request, options);
  }

  async prepare(sender: Address, request: TransactionRequest, leastNonce = 0n): Promise<PreparedTransaction> {
    if (request.kind === "transfer") await this.#checkReceiver(sender, request.to);
    const reported = await this.#nextNonce(sender);
    const nonce = reported > leastNonce ? reported : leastNonce;
    return await prepare(this.#node, { sender, request, nonce, chainId: this.chainId }, this.#maxFee);
  }

  async broadcast({ hash, payload }: SignedTransaction): Promise<void> {
    const answer = await this.#node.once("/transaction/broadcast", {
      tx: parseJson(payload, `transaction ${hash}`),
    });
    const { refusal } = answer;
    if (refusal?.startsWith("duplicated transaction")) return;
    if (refusal !== undefined) throw new RefusedError("the transaction", refusal);
    const { txHash } = answer.data(z.object({ txHash: z.string() }));
    if (txHash !== hash) throw new NetworkError(`the node was given transaction ${hash}, and named another`);
  }

  status(hash: string): Promise<TransactionStatus> {
    return fetchStatus(this.#node, hash);
  }

  /** The node simulates no transfer, and would charge for one that fails. */
  async #checkReceiver(sender: Address, receiver: Address): Promise<void> {
    if (sender === receiver) {
      throw new RefusedError(
        "transfer",
        "transfer can not be created with the same sender and receiver address",
      );
    }
    if ((await this.contract(receiver))?.flags.payable === false) {
      throw new RefusedError("transfer", "sending value to non payable contract");
    }
  }

  /** Pending transactions count only if they can run, which those behind a gap cannot. */
  async #nextNonce(sender: Address): Promise<bigint> {
    const answer = await this.#node.read(`${accountPath(sender)}/nonce`);
    const { nonce, firstPendingNonce, txPending } = answer.data(noncesSchema);
    const afterPending = firstPendingNonce + txPending;
    return firstPendingNonce <= nonce && afterPending > nonce ? afterPending : nonce;
  }
}

function accountPath(address: Address): string {
  return `/address/${parseAddress(address, "klever")}`;
}
