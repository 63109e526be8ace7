import { type Address, parseAddress } from "../values/address.ts";
import type { Signer } from "../wallets/signer.ts";
import type { Chain, SendOptions } from "./chain.ts";
import { UnfinishedError } from "./errors.ts";
import { checkCosts, checkFee, checkPayments } from "./funds.ts";
import { actionOf, type Receipt, type TransactionRequest } from "./transaction.ts";
import { TransactionWatcher, type WaitOptions } from "./transaction-watcher.ts";

interface SenderOptions extends WaitOptions {
  readonly maxFee?: bigint;
}

/** `Chain.send`, the same for every chain. It numbers each sender's transactions, in the order asked and with no gap. */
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

  async send(signer: Signer, request: TransactionRequest, options: SendOptions = {}): Promise<Receipt> {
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

  /** Ends when the network has the transaction, so that the sender's next one can be numbered. */
  async #dispatch(
    signer: Signer,
    request: TransactionRequest,
    { guard, supervisor = {} }: SendOptions,
  ): Promise<TransactionWatcher> {
    const chain = this.#chain;
    const sender = signer.address;
    const terms = { ...this.#options, action: actionOf(request), supervisor };
    const recalled = await supervisor.recall?.(sender, request);
    if (recalled) return await TransactionWatcher.resume(chain, recalled, terms);

    checkAddresses(chain, sender, request);
    await guard?.();
    await checkPayments(chain, sender, request);
    const [own, kept] = [await this.#nextNonce(sender), (await supervisor.leastNonce?.(sender)) ?? 0n];
    const prepared = await chain.prepare(sender, request, own > kept ? own : kept);
    checkFee(chain.nativeToken, request, prepared.expected.fee, this.#options.maxFee);
    await checkCosts(chain, prepared);
    await supervisor.approve?.(prepared);
    const signed = await prepared.sign(signer);
    await supervisor.keep?.(signed, prepared);
    const delivery = await TransactionWatcher.start(chain, signed, terms);
    this.#lastSent.set(sender, { hash: signed.hash, nonce: prepared.nonce });
    return delivery;
  }

  /** Zero leaves it to the network. Nothing that is numbered after a lost transaction could run. */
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
