import { AddressComputer } from "@multiversx/sdk-core/out/core/address.js";
import type { Transaction } from "@multiversx/sdk-core/out/core/transaction.js";
import { TransactionComputer } from "@multiversx/sdk-core/out/core/transactionComputer.js";
import { BigNumber } from "bignumber.js";
import type { Address } from "../../values/address.ts";
import { formatAmount } from "../../values/amount.ts";
import { InputError } from "../../values/errors.ts";
import { NATIVE_TOKENS } from "../../values/token.ts";
import { toSigner } from "../../wallets/signer.ts";
import { NetworkError, RefusedError } from "../errors.ts";
import { sleep } from "../sleep.ts";
import { actionOf, type PreparedTransaction, type TransactionRequest } from "../transaction.ts";
import { toSdk, toTransaction } from "./encoding.ts";
import type { Gateway } from "./gateway.ts";
import { signTransaction } from "./signing.ts";
import { findObjection, measure, type Passed } from "./simulation.ts";
import { readAccount, readGuardian, runQuery } from "./state.ts";
import type { Terms } from "./terms.ts";
import { isSecondHand, type Trace } from "./trace.ts";

/**
 * Added to the gas that execution took in the simulation, which can be short even if no state changes before the
 * real run. What is left over is refunded, unless it is more than what was used.
 */
const MARGIN_PERCENT = 50n;

/** The node's ways of saying that a transaction's nonce is not the account's. */
const STALE_NONCE = /^(lower|higher) nonce in transaction|lowerNonceInTx: true/;
const NO_GAS = /out of gas|not enough gas|insufficient gas/;
const NONCE_TRIES = 5;
const NONCE_PAUSE_MS = 100;

/** Finds a request's gas limit by simulation, and refuses one that would fail. */
export class Preparation {
  readonly #gateway: Gateway;
  readonly #terms: Terms;
  readonly #sender: Address;
  readonly #request: TransactionRequest;
  readonly #relayer: Address | undefined;
  #guardian: Address | undefined;

  constructor(
    gateway: Gateway,
    terms: Terms,
    sender: Address,
    request: TransactionRequest,
    relayer?: Address,
  ) {
    this.#gateway = gateway;
    this.#terms = terms;
    this.#sender = sender;
    this.#request = request;
    this.#relayer = relayer;
  }

  async run(leastNonce: bigint): Promise<PreparedTransaction> {
    const [sender, request] = [this.#sender, this.#request];
    const transaction = await toTransaction(this.#terms.chainId, sender, request);
    transaction.gasPrice = this.#terms.gasPrice;
    if (this.#relayer) transaction.relayer = toSdk(this.#relayer);
    const trace = await this.#simulateAtReportedNonce(transaction);
    if (leastNonce > transaction.nonce) transaction.nonce = leastNonce;
    return {
      sender,
      request,
      nonce: transaction.nonce,
      expected: { results: trace.results(), logs: trace.logs(), fee: this.#fee(transaction) },
      guardian: this.#guardian,
      relayer: this.#relayer,
      unsigned: { ...transaction.toPlainObject() },
      sign: (signer) => signTransaction(transaction, toSigner(signer)),
    };
  }

  /** A simulation takes only the account's present nonce, which moves on whenever an earlier transaction runs. */
  async #simulateAtReportedNonce(transaction: Transaction): Promise<Trace> {
    for (let tried = 1; ; tried++) {
      const { nonce, balance, guarded } = await readAccount(this.#gateway, this.#sender);
      if (guarded) {
        this.#guardian = await readGuardian(this.#gateway, this.#sender);
        new TransactionComputer().applyGuardian(transaction, toSdk(this.#guardian));
      }
      const funds = this.#relayer ? await this.#relayerFunds(this.#relayer) : balance;
      transaction.nonce = nonce;
      try {
        return await this.#simulate(transaction, funds);
      } catch (error) {
        if (!(error instanceof RefusedError && STALE_NONCE.test(error.reason))) throw error;
        if (tried === NONCE_TRIES) {
          throw new NetworkError(
            `${this.#gateway.name} does not take the nonce that it reports for ${this.#sender}`,
          );
        }
        await sleep(NONCE_PAUSE_MS * 2 ** (tried - 1));
      }
    }
  }

  /** Returns the relayer's balance. The node would reject these relayers too, but with less to go on. */
  async #relayerFunds(relayer: Address): Promise<bigint> {
    const computer = new AddressComputer(this.#terms.shards);
    const [own, theirs] = [this.#sender, relayer].map((address) =>
      computer.getShardOfAddress(toSdk(address)),
    );
    if (own !== theirs)
      throw new InputError(
        `a relayer must be in the sender's shard, ${own}, but ${relayer} is in shard ${theirs}`,
      );
    if (relayer === this.#sender || relayer === this.#guardian)
      throw new InputError("the relayer must be another account than the sender and the guardian");
    const { balance, guarded } = await readAccount(this.#gateway, relayer);
    if (guarded) throw new InputError(`${relayer} is guarded, so it cannot be a relayer`);
    return balance;
  }

  /** Sets the gas limit. `balance` is that of whoever pays the fee. */
  async #simulate(transaction: Transaction, balance: bigint): Promise<Trace> {
    const { maxGasLimit } = this.#terms;
    const forBytes = this.#gasForBytes(transaction);
    if (forBytes > maxGasLimit) {
      throw this.#refusal(`its data alone needs ${forBytes} gas, and a transaction may use ${maxGasLimit}`);
    }
    transaction.gasLimit = forBytes;
    this.#checkAffordable(transaction, balance, "at least ");

    // Left to itself, the node would spend the whole balance on gas, and forget the value that is sent.
    const spare = balance - this.#cost(transaction);
    const affordable = forBytes + spare / (this.#executionGasPrice() || 1n);
    transaction.gasLimit = affordable < maxGasLimit ? affordable : maxGasLimit;
    const ample = await measure(this.#gateway, this.#sender, transaction);
    if ("failure" in ample) {
      transaction.gasLimit = maxGasLimit;
      if (NO_GAS.test(ample.failure)) this.#checkAffordable(transaction, balance, "up to ");
      throw this.#refusal(await this.#explain(ample.failure, transaction));
    }
    const trace = await this.#findLimit(transaction, balance, ample);
    const objection = await findObjection(this.#gateway, this.#sender, transaction);
    if (objection !== undefined) throw this.#refusal(await this.#explain(objection, transaction));
    return trace;
  }

  /**
   * The gas used does not tell what a call needs: one that sets a fixed amount aside for a promise gets the rest
   * back. So the limit is raised until the call goes as it did with ample gas, however it words its lack of it.
   */
  async #findLimit(transaction: Transaction, balance: bigint, ample: Passed): Promise<Trace> {
    const { maxGasLimit } = this.#terms;
    const forBytes = this.#gasForBytes(transaction);
    const raise = (gas: bigint): void => {
      const limit = gas + ((gas - forBytes) * MARGIN_PERCENT + 99n) / 100n;
      transaction.gasLimit = limit < maxGasLimit ? limit : maxGasLimit;
      this.#checkAffordable(transaction, balance, "");
    };
    const lacksBytes = ample.brokeOff || ample.gas < forBytes;
    for (raise(lacksBytes ? forBytes + ample.gas : ample.gas); ; raise(transaction.gasLimit)) {
      const trial = await measure(this.#gateway, this.#sender, transaction);
      const last = transaction.gasLimit === maxGasLimit || transaction.gasLimit === forBytes;
      if ("failure" in trial) {
        if (last || STALE_NONCE.test(trial.failure)) throw this.#refusal(trial.failure);
      } else if (last || trial.systemGas >= ample.systemGas) {
        // This limit may be only just enough for the steps before the callback.
        if (trial.brokeOff && trial.systemGas === 0n) raise(transaction.gasLimit);
        return trial.trace;
      }
    }
  }

  /** Two refusals come without their cause, which can be asked for in another way. */
  async #explain(failure: string, { value }: Transaction): Promise<string> {
    const request = this.#request;
    if (request.kind === "transfer") {
      const { contract } = await readAccount(this.#gateway, request.to);
      const unexplained = failure.startsWith("failed transaction") || failure === "user error";
      return unexplained && contract?.flags.payable === false
        ? "sending value to non payable contract"
        : failure;
    }
    // A query keeps the errors of the contracts that are called, but it can carry no tokens.
    const carriesTokens = request.payments.length > 0 && value === 0n;
    if (request.kind !== "call" || carriesTokens || !isSecondHand(failure)) return failure;
    try {
      const as = { caller: this.#sender, value: value.toString() };
      await runQuery(this.#gateway, request.to, request.endpoint, request.args, as);
    } catch (error) {
      if (error instanceof RefusedError) return error.reason;
      if (!(error instanceof NetworkError)) throw error;
    }
    return failure;
  }

  /** The gas that is charged at the full price. A relayer's signature costs as much as a transaction. */
  #gasForBytes({ data }: Transaction): bigint {
    const { minGasLimit, gasPerDataByte, guardedGas } = this.#terms;
    const signatures = (this.#guardian ? guardedGas : 0n) + (this.#relayer ? minGasLimit : 0n);
    return minGasLimit + signatures + gasPerDataByte * BigInt(data.length);
  }

  #executionGasPrice(): bigint {
    const { gasPrice, gasPriceModifier } = this.#terms;
    return BigInt(new BigNumber(String(gasPrice)).times(gasPriceModifier).toFixed(0));
  }

  /** What the transaction takes from whoever pays its fee. */
  #cost(transaction: Transaction): bigint {
    return this.#fee(transaction) + (this.#relayer ? 0n : transaction.value);
  }

  /** The node's own refusal would not name the amounts. */
  #checkAffordable(transaction: Transaction, balance: bigint, bound: string): void {
    const needed = this.#cost(transaction);
    if (needed <= balance) return;
    const [wanted, held] = [needed, balance].map((amount) => formatAmount(amount, NATIVE_TOKENS.multiversx));
    throw this.#refusal(
      `insufficient funds: it needs ${bound}${wanted} with fees, and ${this.#relayer ? `the relayer ${this.#relayer}` : this.#sender} has ${held}`,
    );
  }

  #fee(transaction: Transaction): bigint {
    const forBytes = this.#gasForBytes(transaction);
    return forBytes * this.#terms.gasPrice + (transaction.gasLimit - forBytes) * this.#executionGasPrice();
  }

  #refusal(reason: string): RefusedError {
    return new RefusedError(actionOf(this.#request), reason);
  }
}
