import type { Transaction } from "@multiversx/sdk-core/out/core/transaction.js";
import { TransactionComputer } from "@multiversx/sdk-core/out/core/transactionComputer.js";
import { isSignedBy } from "../../../interactors/chains/signature.ts";
import { parseAddress } from "../../../interactors/values/address.ts";
import { InputError } from "../../../interactors/values/errors.ts";
import { advanceClock, type Block, MAX_GAS_LIMIT, type Sandbox } from "../../../sandbox/index.ts";
import { BLOCK_TIMES } from "../../../sandbox/world/blocks.ts";
import { CHAIN_ID, feeFor, gasForBytes, MIN_GAS_PRICE } from "./fees.ts";
import { type Processed, payerOf, processTransaction } from "./processing.ts";

export interface Mined extends Processed {
  readonly block: Block;
}

const MAX_NONCES_AHEAD = 100n;
const computer = new TransactionComputer();

/** Adds a transaction pool, blocks and fees to the sandbox. Methods throw `InputError` with the real node's messages. */
export class MultiversXNode {
  readonly sandbox: Sandbox;
  /** By hash, oldest first. Each is in a block of its own. */
  readonly mined = new Map<string, Mined>();
  /** Transactions that wait for an earlier nonce, by hash. */
  readonly #pool = new Map<string, Transaction>();

  constructor(sandbox: Sandbox) {
    this.sandbox = sandbox;
  }

  /** Runs the transaction as soon as its nonce is next, and returns its hash. */
  send(transaction: Transaction): string {
    this.#validate(transaction);
    checkSignatures(transaction);
    const hash = computer.computeTransactionHash(transaction);
    this.#pool.set(hash, transaction);
    this.#mine();
    return hash;
  }

  /** Runs a transaction that has the sender's next nonce, and undoes it. */
  simulate(transaction: Transaction, withSignatures: boolean): Processed {
    this.#validate(transaction);
    if (withSignatures) checkSignatures(transaction);
    if (this.#noncesAhead(transaction) > 0n) throw new InputError("higher nonce in transaction");
    const hash = computer.computeTransactionHash(transaction);
    return this.sandbox.world.dryRun(() => processTransaction(this.sandbox, transaction, hash));
  }

  #mine(): void {
    const { world } = this.sandbox;
    for (const [hash, transaction] of [...this.#pool].sort(([, one], [, other]) =>
      Number(one.nonce - other.nonce),
    )) {
      const ahead = this.#noncesAhead(transaction);
      if (ahead > 0n) continue;
      this.#pool.delete(hash);
      if (ahead < 0n || this.#shortfall(transaction)) continue;
      advanceClock(world, world.block.timestampMs + BLOCK_TIMES.multiversx.roundMs);
      this.mined.set(hash, { ...processTransaction(this.sandbox, transaction, hash), block: world.block });
    }
  }

  #validate(transaction: Transaction): void {
    const { chainID, version, options, gasPrice, gasLimit, guardian } = transaction;
    if (chainID !== CHAIN_ID) throw new InputError("invalid chain ID");
    if (version < 1 || (version === 1 && options !== 0)) throw new InputError("invalid transaction version");
    if (gasPrice < MIN_GAS_PRICE) throw new InputError("insufficient gas price in tx");
    if (gasLimit < gasForBytes(transaction)) throw new InputError("insufficient gas limit in tx");
    if (gasLimit > MAX_GAS_LIMIT)
      throw new InputError("more gas was provided than gas limit per transaction");
    if (!guardian.isEmpty()) throw new InputError("the sandbox does not support guarded accounts");
    const ahead = this.#noncesAhead(transaction);
    const [low, high] = [ahead < 0n, ahead > MAX_NONCES_AHEAD];
    if (low || high)
      throw new InputError(`invalid transaction lowerNonceInTx: ${low}, veryHighNonceInTx: ${high}`);
    const shortfall = this.#shortfall(transaction);
    if (shortfall) throw new InputError(shortfall);
  }

  #noncesAhead({ sender, nonce }: Transaction): bigint {
    return nonce - (this.sandbox.world.account(sender.toHex())?.nonce ?? 0n);
  }

  /** The error for a fee that its payer cannot afford. */
  #shortfall(transaction: Transaction): string | undefined {
    const fee = feeFor(transaction, transaction.gasLimit);
    const held = this.sandbox.world.balance(payerOf(transaction), "EGLD");
    return held < fee ? `insufficient funds, wanted ${fee}, have ${held}` : undefined;
  }
}

function checkSignatures(transaction: Transaction): void {
  const { sender, signature, relayer, relayerSignature } = transaction;
  const bytes = computer.computeBytesForVerifying(transaction);
  const isValid =
    isSignedBy(parseAddress(sender), bytes, signature) &&
    (relayer.isEmpty() || isSignedBy(parseAddress(relayer), bytes, relayerSignature));
  if (!isValid) throw new InputError("ed25519: invalid signature");
}
