import { type Address, parseAddress } from "../values/address.ts";
import { InputError } from "../values/errors.ts";
import { type Signer, type SignerLike, toSigner } from "../wallets/signer.ts";
import type { Chain, SendOptions, Supervisor } from "./chain.ts";
import { UnfinishedError } from "./errors.ts";
import { checkCosts, checkFee, checkPayments } from "./funds.ts";
import { actionOf, type Receipt, type TransactionRequest } from "./transaction.ts";
import { TransactionWatcher, type WaitOptions } from "./transaction-watcher.ts";

/** How a chain sends its transactions. */
export interface SenderOptions extends WaitOptions {
  /** A transaction with a higher fee is not signed. In the native token's smallest unit. Only Klever has a default. */
  readonly maxFee?: bigint;
  /** Supervises every transaction that is sent without a supervisor of its own. */
  readonly supervisor?: Supervisor;
}

/** Implements `Chain.send` for every chain. It gives each sender's transactions consecutive nonces, in call order. */
export class TransactionSender {
  readonly #chain: Chain;
  readonly #options: SenderOptions;
  readonly #lastSent = new Map<Address, { readonly hash: string; readonly nonce: bigint }>();
  /** The hashes of transactions that were not seen to end. */
  readonly #unfinished = new Set<string>();
  readonly #turns = new Map<Address, Promise<unknown>>();

  constructor(chain: Chain, options: SenderOptions = {}) {
    this.#chain = chain;
    this.#options = options;
  }

  async send(given: SignerLike, request: TransactionRequest, options: SendOptions = {}): Promise<Receipt> {
    const signer = toSigner(given);
    const before = this.#turns.get(signer.address);
    const turn = (async () => {
      await before?.catch(() => {});
      return await this.#dispatch(signer, request, options);
    })();
    this.#turns.set(signer.address, turn);
    try {
      return await (await turn).finish();
    } catch (error) {
      if (error instanceof UnfinishedError) this.#unfinished.add(error.hash);
      throw error;
    }
  }

  /** Resolves once the transaction is broadcast, so that the sender's next transaction can get its nonce. */
  async #dispatch(
    signer: Signer,
    request: TransactionRequest,
    { guard, supervisor = this.#options.supervisor ?? {} }: SendOptions,
  ): Promise<TransactionWatcher> {
    const chain = this.#chain;
    const sender = signer.address;
    const options = { ...this.#options, action: actionOf(request), supervisor };
    const recalled = await supervisor.recall?.(sender, request);
    if (recalled) return await TransactionWatcher.resume(chain, recalled, options);

    checkAddresses(chain, sender, request);
    if (signer.relayer && chain.kind === "klever") throw new InputError("Klever has no relayed transactions");
    await guard?.();
    await signer.beforeSend?.();
    await checkPayments(chain, sender, request);
    const [own, kept] = [await this.#nextNonce(sender), (await supervisor.leastNonce?.(sender)) ?? 0n];
    const prepared = await chain.prepare(sender, request, own > kept ? own : kept, signer.relayer?.address);
    checkFee(chain.nativeToken, request, prepared.expected.fee, this.#options.maxFee);
    await checkCosts(chain, prepared);
    await supervisor.approve?.(prepared);
    const signed = await prepared.sign(signer);
    await supervisor.keep?.(signed, prepared);
    const watcher = await TransactionWatcher.start(chain, signed, options);
    this.#lastSent.set(sender, { hash: signed.hash, nonce: prepared.nonce });
    return watcher;
  }

  /** Zero means the network's nonce. That is used after a lost transaction, since no later nonce could run. */
  async #nextNonce(sender: Address): Promise<bigint> {
    const last = this.#lastSent.get(sender);
    if (!last) return 0n;
    const lost = this.#unfinished.has(last.hash) && (await this.#chain.status(last.hash)).state === "unknown";
    return lost ? 0n : last.nonce + 1n;
  }
}

function checkAddresses({ kind }: Chain, sender: Address, request: TransactionRequest): void {
  parseAddress(sender, kind);
  if (request.kind !== "deploy") parseAddress(request.to, kind);
}
