import { type Address, parseAddress } from "../values/address.ts";
import type { Signer } from "../wallets/signer.ts";
import type { Chain, SendOptions } from "./chain.ts";
import { Delivery, type WaitOptions } from "./delivery.ts";
import { checkCosts, checkFee, checkPayments } from "./funds.ts";
import { actionOf, type Receipt, type TransactionRequest } from "./transaction.ts";

interface CourierOptions extends WaitOptions {
  readonly maxFee?: bigint;
}

/** `Chain.send`, the same for every chain. It numbers each sender's transactions, in the order asked and with no gap. */
export class Courier {
  readonly #chain: Chain;
  readonly #options: CourierOptions;
  readonly #nextNonces = new Map<Address, bigint>();
  readonly #turns = new Map<Address, Promise<unknown>>();

  constructor(chain: Chain, options: CourierOptions = {}) {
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
    return await (await turn).finish();
  }

  /** Ends when the network has the transaction, so that the sender's next one can be numbered. */
  async #dispatch(
    signer: Signer,
    request: TransactionRequest,
    { guard, supervisor = {} }: SendOptions,
  ): Promise<Delivery> {
    const chain = this.#chain;
    const sender = signer.address;
    const terms = { ...this.#options, action: actionOf(request), supervisor };
    const recalled = await supervisor.recall?.(sender, request);
    if (recalled) return await Delivery.resume(chain, recalled, terms);

    checkAddresses(chain, sender, request);
    await guard?.();
    await checkPayments(chain, sender, request);
    const known = [
      this.#nextNonces.get(sender) ?? 0n,
      (await supervisor.leastNonce?.(sender)) ?? 0n,
    ] as const;
    const prepared = await chain.prepare(sender, request, known[0] > known[1] ? known[0] : known[1]);
    checkFee(chain.nativeToken, request, prepared.expected.fee, this.#options.maxFee);
    await checkCosts(chain, prepared);
    await supervisor.approve?.(prepared);
    const signed = await prepared.sign(signer);
    await supervisor.keep?.(signed, prepared);
    const delivery = await Delivery.start(chain, signed, terms);
    this.#nextNonces.set(sender, prepared.nonce + 1n);
    return delivery;
  }
}

function checkAddresses({ kind }: Chain, sender: Address, request: TransactionRequest): void {
  parseAddress(sender, kind);
  if (request.kind !== "deploy") parseAddress(request.to, kind);
}
