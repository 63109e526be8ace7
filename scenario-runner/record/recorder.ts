import type { HistoryEntry, TransactionEntry } from "../../interactors/chains/sandbox/history.ts";
import { SECOND } from "../../interactors/values/duration.ts";
import { CommonwheelError } from "../../interactors/values/errors.ts";
import { deriveContractAddress, isContractAddress } from "../../sandbox/chains/addresses.ts";
import { CHAIN_RULES } from "../../sandbox/chains/index.ts";
import { type Block, Sandbox, type Transaction, type World } from "../../sandbox/index.ts";
import { type Fields, tokenState } from "./accounts.ts";
import { type Notation, number, text } from "./notation.ts";
import { actionOf, canExpectRevert, transactionStep } from "./transactions.ts";

interface SetUp {
  notes: string[];
  accounts: Map<string, Fields & { tokens?: Fields }>;
  fields: Fields;
}

/**
 * Converts a sandbox's history to scenario steps. The history records balance changes but a scenario needs the
 * resulting balances, so the recorder also replays the history on its own sandbox.
 */
export class Recorder {
  /** The accounts that the steps so far have made. */
  readonly accounts = new Set<string>();
  readonly #contracts: string[] = [];
  readonly #steps: Fields[] = [];
  readonly #sandbox: Sandbox;
  readonly #final: World;
  readonly #notation: Notation;
  /** All that happens between two transactions becomes one `setState`. */
  #setUp: SetUp = emptySetUp();
  #transactions = 0;

  constructor(final: World, notation: Notation) {
    this.#sandbox = new Sandbox(final.chain);
    this.#final = final;
    this.#notation = notation;
    // Declared up front, because a contract can pay an account that no step mentions.
    for (const { address } of final.accounts()) if (!isContractAddress(address)) this.#declare(address);
  }

  add(entry: HistoryEntry): void {
    const { world } = this.#sandbox;
    switch (entry.kind) {
      case "clock":
        world.setBlock({ timestampMs: entry.time });
        this.#setUp.fields.currentBlockInfo = { blockTimestamp: number(entry.time / SECOND) };
        break;
      // A transaction that read a block has it in its own entry.
      case "block":
        break;
      case "shard":
        if (entry.shard !== 0)
          throw new CommonwheelError("cannot record a sandbox with several shards: a scenario runs only one");
        break;
      case "issue": {
        const record = this.#final.token(entry.token);
        if (record) world.registerToken({ ...record, paused: false });
        // Scenarios have no token registry.
        this.#setUp.notes.push(`${entry.token} is issued with ${entry.decimals} decimals.`);
        break;
      }
      case "mint":
        world.setBalance(
          entry.address,
          entry.token,
          0n,
          world.balance(entry.address, entry.token) + entry.amount,
        );
        this.#restate(entry.address, entry.token);
        break;
      case "freeze":
        world.setFrozen(entry.address, entry.token, entry.frozen);
        this.#restate(entry.address, entry.token);
        break;
      case "transaction":
        this.#addTransaction(entry);
        break;
      default:
        entry satisfies never;
    }
  }

  finish(): Fields[] {
    for (const { address } of this.#final.accounts()) this.#declare(address);
    this.#flush();
    return this.#steps;
  }

  #addTransaction(entry: TransactionEntry): void {
    const { transaction, outcome } = entry;
    const { world, chain } = this.#sandbox;
    const id = `${++this.#transactions}-${actionOf(transaction)}`.replace(/[^\w-]/g, "?");
    const refused = outcome.status !== 0;
    if (refused && !canExpectRevert(transaction, world)) {
      const reason = outcome.message.replace(/["\\\p{C}]/gu, "?");
      this.#setUp.notes.push(`${id} is left out, as no scenario can expect its refusal: ${reason}.`);
      return;
    }
    if (transaction.kind === "call" && !world.account(transaction.to)?.code) {
      throw new CommonwheelError(
        `cannot record ${id}: a scenario can call only the contracts that it deploys`,
      );
    }

    const nonce = world.account(transaction.from)?.nonce ?? 0n;
    this.#declare(transaction.from);
    if (entry.blocks) this.#setBlocks(entry.blocks);
    if (!refused) this.#execute(transaction, id);
    this.#flush();
    this.#steps.push(transactionStep(entry, id, chain, this.#notation));
    if (refused) {
      this.#setUp.notes.push("The refusal used up a nonce here, but not in the sandbox.");
      this.#change(transaction.from).nonce = number(nonce);
    }
  }

  /** Runs a transaction, and adds each contract that it deploys to `newAddresses` in the preceding `setState`. */
  #execute(transaction: Transaction, id: string): void {
    const { world, chain } = this.#sandbox;
    const deployers =
      transaction.kind === "deploy" ? [transaction.from, ...this.#contracts] : this.#contracts;
    const noncesBefore = new Map(deployers.map((address) => [address, world.account(address)?.nonce ?? 0n]));
    const tokensBefore = world.tokens().length;
    this.#sandbox.execute(transaction);
    if (chain === "multiversx" && world.tokens().length > tokensBefore) {
      throw new CommonwheelError(
        `cannot record ${id}: it issues a token, and scenarios have no system contract. Record a fresh sandbox in which none is issued, or one of Klever`,
      );
    }

    const planned: Fields[] = [];
    // The map grows as it is read, since a new contract's `init` can deploy too.
    for (const [creator, first] of noncesBefore) {
      for (let nonce = first; nonce < (world.account(creator)?.nonce ?? 0n); nonce++) {
        const address = deriveContractAddress(creator, nonce, CHAIN_RULES[chain].addressSalt(world));
        if (!world.account(address)?.code) continue;
        noncesBefore.set(address, 0n);
        this.#contracts.push(address);
        this.accounts.add(address);
        planned.push({
          creatorAddress: this.#notation.address(creator),
          // On Klever, `creatorNonce` is the nonce after the deploy.
          creatorNonce: number(chain === "klever" ? nonce + 1n : nonce),
          newAddress: this.#notation.address(address),
        });
      }
    }
    if (planned.length > 0) this.#setUp.fields.newAddresses = planned;
  }

  #setBlocks({ current, previous }: { current: Block; previous: Block }): void {
    const { world } = this.#sandbox;
    world.setBlock(current);
    world.setPreviousBlock(previous);
    Object.assign(this.#setUp.fields, {
      currentBlockInfo: blockInfo(current),
      previousBlockInfo: blockInfo(previous),
    });
  }

  #restate(address: string, token: string): void {
    const { world } = this.#sandbox;
    const change = this.#change(address);
    if (world.isNative(token)) change.balance = number(world.balance(address, token));
    else
      change.tokens = { ...change.tokens, [text(token)]: tokenState(world, address, token, this.#notation) };
  }

  #declare(address: string): void {
    if (!this.accounts.has(address)) this.#change(address);
  }

  /** The fields that the next `setState` gives an account. */
  #change(address: string): Fields & { tokens?: Fields } {
    const pending = this.#setUp.accounts.get(address);
    if (pending) return pending;
    const { world } = this.#sandbox;
    const code = world.account(address)?.code;
    if (isContractAddress(address) && !code) {
      const name = this.#notation.address(address);
      throw new CommonwheelError(`cannot record ${name}: in a scenario, a contract's address must have code`);
    }
    const exists = this.accounts.has(address);
    const change = exists
      ? { update: true, ...(code && { code: this.#notation.code(code) }) }
      : { nonce: "0" };
    this.accounts.add(address);
    this.#setUp.accounts.set(address, change);
    return change;
  }

  #flush(): void {
    const { notes, accounts, fields } = this.#setUp;
    const written = [...accounts].map(([address, { tokens, ...others }]) => [
      this.#notation.address(address),
      { ...others, ...(tokens && { [this.#notation.names.tokens]: tokens }) },
    ]);
    const step = {
      ...(notes.length > 0 && { comment: notes.join(" ") }),
      ...(written.length > 0 && { accounts: Object.fromEntries(written) }),
      ...fields,
    };
    if (Object.keys(step).length > 0) this.#steps.push({ step: "setState", ...step });
    this.#setUp = emptySetUp();
  }
}

function blockInfo({ timestampMs, nonce, round, epoch, randomSeed }: Block): Fields {
  return {
    blockTimestamp: number(timestampMs / SECOND),
    blockNonce: number(nonce),
    blockRound: number(round),
    blockEpoch: number(epoch),
    blockRandomSeed: `0x${randomSeed}`,
  };
}

function emptySetUp(): SetUp {
  return { notes: [], accounts: new Map(), fields: {} };
}
