import { type Address, parseAddress } from "../../values/address.ts";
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
import { NetworkError } from "../errors.ts";
import { heldTokenId } from "../find-token.ts";
import { Http } from "../http.ts";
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
import { Gateway } from "./gateway.ts";
import { Indexer } from "./indexer.ts";
import { readAccount, readTime, runQuery } from "./state.ts";
import { readTerms, type Terms } from "./terms.ts";
import { readBalances, readHolding, readHoldings, readIssued, readToken } from "./tokens.ts";

/** `Chain` on a MultiversX network, through the address of a gateway or of an API. */
export class MultiversXChain implements Chain {
  readonly kind = "multiversx";
  readonly network: string;
  readonly chainId: string;
  readonly nativeToken = NATIVE_TOKENS.multiversx;
  readonly #gateway: Gateway;
  readonly #indexer: Indexer;
  readonly #terms: Terms;
  readonly #sender: TransactionSender;

  private constructor(server: Server, gateway: Gateway, terms: Terms) {
    this.network = server.name;
    this.chainId = terms.chainId;
    this.#gateway = gateway;
    this.#indexer = new Indexer(server.name, server.api ? new Http(server.api, server) : gateway.http);
    this.#terms = terms;
    this.#sender = new TransactionSender(this, server);
  }

  static async open(server: Server): Promise<MultiversXChain> {
    const gateway = new Gateway(server);
    return new MultiversXChain(server, gateway, await readTerms(gateway));
  }

  now(): Promise<bigint> {
    return readTime(this.#gateway);
  }

  async balance(address: Address, token: TokenId, nonce = 0n): Promise<bigint> {
    const id = await heldTokenId(this, token);
    if (!this.#isNative(id)) return (await readHolding(this.#gateway, address, id, nonce)).balance;
    return (await readAccount(this.#gateway, address)).balance;
  }

  async balances(address: Address, token: TokenId, nonces: readonly bigint[]): Promise<bigint[]> {
    const id = await heldTokenId(this, token);
    if (!this.#isNative(id)) {
      try {
        return await readBalances(this.#gateway, address, id, nonces);
      } catch (error) {
        // Anyone can send an account so many tokens that no server lists them.
        if (!(error instanceof NetworkError)) throw error;
      }
    }
    return await eachBalance(this, address, id, nonces);
  }

  holdings(address: Address): Promise<Payment[]> {
    return readHoldings(this.#gateway, address);
  }

  async isFrozen(address: Address, token: TokenId): Promise<boolean> {
    return (await readHolding(this.#gateway, address, await heldTokenId(this, token), 0n)).frozen;
  }

  async token(id: TokenId): Promise<TokenInfo | undefined> {
    return this.#isNative(id) ? this.nativeToken : await readToken(this.#gateway, id);
  }

  async tokensWithTicker(ticker: string): Promise<TokenId[]> {
    const start = `${ticker}-`;
    const ids = (await this.#indexer.searchTokens(start)) ?? (await readIssued(this.#gateway));
    return [...new Set(ids.filter((id) => id.startsWith(start)))];
  }

  async contract(address: Address): Promise<ContractInfo | undefined> {
    return (await readAccount(this.#gateway, address)).contract;
  }

  async deployment(contract: Address, hash?: string): Promise<DeploymentInfo | undefined> {
    const found = hash ?? (await this.#indexer.deployHash(contract));
    return found === undefined
      ? undefined
      : await (await import("./status.ts")).readDeployment(this.#gateway, contract, found);
  }

  query(
    contract: Address,
    endpoint: string,
    args: readonly Uint8Array[],
    caller?: Address,
  ): Promise<Uint8Array[]> {
    return runQuery(
      this.#gateway,
      contract,
      endpoint,
      args,
      caller && { caller: parseAddress(caller, this.kind) },
    );
  }

  /** A log that was written in answer to another shard bears the hash of that message, which `status` takes too. */
  logs(contract: Address, page: PageRequest = {}): Promise<Page<PastLog>> {
    return this.#indexer.logs(contract, page);
  }

  send(signer: SignerLike, request: TransactionRequest, options?: SendOptions): Promise<Receipt> {
    return this.#sender.send(signer, request, options);
  }

  /** What only sending needs is loaded here, so that a page which reads stays small. */
  async prepare(
    sender: Address,
    request: TransactionRequest,
    leastNonce = 0n,
    relayer?: Address,
  ): Promise<PreparedTransaction> {
    const { Preparation } = await import("./prepare.ts");
    return await new Preparation(this.#gateway, this.#terms, sender, request, relayer).run(leastNonce);
  }

  async broadcast(transaction: SignedTransaction): Promise<void> {
    await (await import("./signing.ts")).broadcast(this.#gateway, transaction);
  }

  async status(hash: string): Promise<TransactionStatus> {
    return await (await import("./status.ts")).readStatus(this.#gateway, hash);
  }

  #isNative(token: TokenId): boolean {
    return normalizeTokenId(token, this.kind) === this.nativeToken.id;
  }
}
