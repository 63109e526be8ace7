import { blake2b } from "@noble/hashes/blake2.js";
import * as z from "zod";
import {
  nextBlock,
  type Outcome,
  type Sandbox,
  SandboxInputError,
  type Transaction,
  UnsupportedError,
  withCryptography,
} from "../../../sandbox/index.ts";
import { hasProperty } from "../../../sandbox/world/properties.ts";
import type { Address } from "../../values/address.ts";
import { fromUtf8, toHex, toUtf8 } from "../../values/bytes.ts";
import type { ChainKind } from "../../values/chain-kind.ts";
import { CommonwheelError, InputError } from "../../values/errors.ts";
import { parseWithSchema } from "../../values/schema.ts";
import {
  issuerPowers,
  NATIVE_TOKENS,
  normalizeTokenId,
  type Payment,
  type TokenId,
  type TokenInfo,
} from "../../values/token.ts";
import { quote } from "../../values/words.ts";
import type { Signer, SignerLike } from "../../wallets/signer.ts";
import type { Chain, ContractInfo, DeploymentInfo, PastLog, SendOptions } from "../chain.ts";
import { codeHashOf } from "../code-hash.ts";
import { eachBalance } from "../each-balance.ts";
import { RefusedError } from "../errors.ts";
import { heldTokenId } from "../find-token.ts";
import { PAGE_SIZE, type Page, type PageRequest } from "../page.ts";
import {
  actionOf,
  type PreparedTransaction,
  type Receipt,
  type SignedTransaction,
  type TransactionRequest,
  type TransactionStatus,
} from "../transaction.ts";
import { type SenderOptions, TransactionSender } from "../transaction-sender.ts";
import { fromKey, reasonOf, toEffects, toKey, toLogs, toOrigin, toTransaction } from "./convert.ts";
import { type History, type TransactionEntry, transactionSchema, tryJson } from "./history.ts";

/** `since` stands in for a nonce: it is the length of the history when the transaction was prepared. */
const payloadSchema = z.object({
  sandbox: z.literal(true),
  since: z.number(),
  transaction: transactionSchema,
});

/** `Chain` on a sandbox. It charges no fees and does not verify signatures. */
export class SandboxLedger implements Chain {
  readonly kind: ChainKind;
  readonly network: string;
  readonly chainId: string;
  readonly nativeToken: TokenInfo;
  /** @internal */
  readonly history: History;
  /** @internal */
  protected sandbox: Sandbox;
  readonly #sender: TransactionSender;
  readonly #refusals = new WeakMap<Error, TransactionEntry>();

  /** @internal */
  constructor(sandbox: Sandbox, history: History, options?: SenderOptions) {
    this.#sender = new TransactionSender(this, options);
    this.kind = sandbox.chain;
    this.network = this.kind === "klever" ? "klever-sandbox" : "sandbox";
    this.chainId = this.network;
    this.nativeToken = NATIVE_TOKENS[this.kind];
    this.history = history;
    this.sandbox = sandbox;
  }

  async now(): Promise<bigint> {
    return this.sandbox.world.block.timestampMs;
  }

  async balance(address: Address, token: TokenId, nonce = 0n): Promise<bigint> {
    return this.sandbox.world.balance(toKey(address, this.kind), await heldTokenId(this, token), nonce);
  }

  async balances(address: Address, token: TokenId, nonces: readonly bigint[]): Promise<bigint[]> {
    return await eachBalance(this, address, token, nonces);
  }

  async holdings(address: Address): Promise<Payment[]> {
    return this.sandbox.world
      .holdings(toKey(address, this.kind))
      .filter(({ token }) => token !== this.nativeToken.id);
  }

  async isFrozen(address: Address, token: TokenId): Promise<boolean> {
    return this.sandbox.world.isFrozen(toKey(address, this.kind), await heldTokenId(this, token));
  }

  async token(id: TokenId): Promise<TokenInfo | undefined> {
    if (normalizeTokenId(id, this.kind) === this.nativeToken.id) return this.nativeToken;
    const record = this.sandbox.world.token(id);
    if (!record) return undefined;
    const has = (...properties: string[]): boolean => properties.some((name) => hasProperty(record, name));
    const powers = {
      freeze: has("canFreeze", "canUpgrade"),
      pause: has("canPause", "canUpgrade"),
      wipe: has("canWipe", "canUpgrade"),
      restrict: has("limitTransfer", "canAddSpecialRoles", "canUpgrade"),
    };
    return {
      id,
      name: record.name,
      decimals: record.decimals,
      fungible: record.kind === "fungible",
      issuerPowers: issuerPowers(powers),
      paused: record.paused,
      issuer: fromKey(record.issuer, this.kind),
    };
  }

  async tokensWithTicker(ticker: string): Promise<TokenId[]> {
    return this.sandbox.world.tokens().flatMap(({ id }) => (id.startsWith(`${ticker}-`) ? [id] : []));
  }

  async contract(address: Address): Promise<ContractInfo | undefined> {
    const account = this.sandbox.world.account(toKey(address, this.kind));
    if (!account?.codeHash || !account.owner) return undefined;
    return { owner: fromKey(account.owner, this.kind), codeHash: account.codeHash, flags: account.flags };
  }

  async deployment(contract: Address, hash?: string): Promise<DeploymentInfo | undefined> {
    const address = toKey(contract, this.kind);
    const entry = hash === undefined ? this.history.findDeployment(address) : this.history.find(hash);
    if (!entry?.hash || entry.transaction.kind !== "deploy" || entry.outcome.newAddress !== address)
      return undefined;
    return { hash: entry.hash, codeHash: codeHashOf(entry.transaction.code), flags: entry.transaction.flags };
  }

  async query(
    contract: Address,
    endpoint: string,
    args: readonly Uint8Array[],
    caller?: Address,
  ): Promise<Uint8Array[]> {
    const outcome = await inSandbox(() =>
      this.sandbox.query({
        to: toKey(contract, this.kind),
        func: endpoint,
        args,
        from: caller && toKey(caller, this.kind),
      }),
    );
    if (outcome.status !== 0) throw new RefusedError(endpoint, reasonOf(outcome));
    return outcome.results;
  }

  /** A page ends between transactions, so one with many logs can take it past `limit`. */
  async logs(contract: Address, { cursor, limit = PAGE_SIZE }: PageRequest = {}): Promise<Page<PastLog>> {
    let index = cursor === undefined ? this.history.length : Number(cursor);
    if (!Number.isInteger(index) || index < 0 || index > this.history.length) {
      throw new InputError(`${quote(cursor ?? "")} is not a cursor that ${this.network} gave`);
    }
    const items: PastLog[] = [];
    while (index > 0 && items.length < Math.max(limit, 1)) {
      const entry = this.history.at(--index);
      if (entry.kind !== "transaction" || entry.hash === undefined) continue;
      const { hash, time } = entry;
      const own = toLogs(entry.outcome, this.kind).filter((log) => log.address === contract);
      items.push(...own.reverse().map((log) => ({ ...log, hash, time })));
    }
    return index > 0 ? { items, next: String(index) } : { items };
  }

  /** A refusal is kept in the history too, since a tester wants to replay it. */
  async send(signer: SignerLike, request: TransactionRequest, options?: SendOptions): Promise<Receipt> {
    try {
      return await this.#sender.send(signer, request, options);
    } catch (error) {
      const refusal = error instanceof Error && this.#refusals.get(error);
      if (refusal) this.history.add(refusal);
      throw error;
    }
  }

  async prepare(sender: Address, request: TransactionRequest): Promise<PreparedTransaction> {
    const transaction = toTransaction(sender, request, this.kind);
    const outcome = await inSandbox(() => this.sandbox.simulate(transaction));
    if (outcome.status !== 0) {
      const error = new RefusedError(actionOf(request), reasonOf(outcome));
      this.#refusals.set(error, this.#entry(transaction, outcome));
      throw error;
    }
    const unsigned = payloadSchema.encode({ sandbox: true, since: this.history.length, transaction });
    const sign = async (signer: Signer): Promise<SignedTransaction> => {
      const payload = JSON.stringify(unsigned);
      const bytes = toUtf8(payload);
      await signer.sign({ chain: this.kind, bytes, transaction: unsigned });
      return { hash: toHex(blake2b(bytes, { dkLen: 32 })), payload };
    };
    return {
      sender,
      request,
      nonce: BigInt(unsigned.since),
      expected: toEffects(transaction, outcome, this.kind),
      sign,
    };
  }

  async broadcast({ hash, payload }: SignedTransaction): Promise<void> {
    const { since, transaction } = parseWithSchema(
      payloadSchema,
      tryJson(payload),
      `${hash} is not a sandbox's transaction`,
    );
    await inSandbox(() => {
      if (this.history.find(hash, since)) return;
      this.history.add({ ...this.#entry(transaction, this.sandbox.execute(transaction)), hash });
      nextBlock(this.sandbox.world);
    });
  }

  async status(hash: string): Promise<TransactionStatus> {
    const entry = this.history.find(hash);
    if (!entry) return { state: "unknown" };
    const { outcome } = entry;
    const origin = toOrigin(entry.transaction, this.kind);
    if (outcome.status !== 0) return { state: "failed", origin, reason: reasonOf(outcome), fee: 0n };
    const effects = toEffects(entry.transaction, outcome, this.kind);
    // A later step failed, such as an asynchronous call, and undid no earlier one.
    const survived = effects.logs.find(({ identifier }) => identifier === "internalVMErrors")?.data[0];
    if (survived)
      return {
        state: "failed",
        origin,
        reason: fromUtf8(survived),
        logs: effects.logs,
        fee: 0n,
        laterStep: "a call that it started",
      };
    const deployed = outcome.newAddress === undefined ? undefined : fromKey(outcome.newAddress, this.kind);
    return { state: "succeeded", origin, receipt: { hash, deployed, ...effects } };
  }

  #entry(transaction: Transaction, outcome: Outcome): TransactionEntry {
    const { block: current, previousBlock: previous } = this.sandbox.world;
    const blocks = outcome.readBlock && { blocks: { current, previous } };
    return { kind: "transaction", time: current.timestampMs, transaction, outcome, ...blocks };
  }
}

/** The sandbox's own errors are no `CommonwheelError`s. */
export async function inSandbox<T>(run: () => T): Promise<T> {
  try {
    return await withCryptography(run);
  } catch (error) {
    if (error instanceof SandboxInputError) throw new InputError(error.message, { cause: error });
    if (error instanceof UnsupportedError) throw new CommonwheelError(error.message, { cause: error });
    throw error;
  }
}
