import { inspect } from "node:util";
import type { Chain } from "../chains/chain.ts";
import { RefusedError } from "../chains/errors.ts";
import { Contract } from "../contracts/any-contract.ts";
import { type Sent, TypedContract } from "../contracts/typed-contract.ts";
import type { Address } from "../values/address.ts";
import { InputError } from "../values/errors.ts";
import { isRecord } from "../values/json.ts";
import type { TokenId } from "../values/token.ts";

/** An interactor, a generated client or a `Contract`. */
export type EventSource =
  Contract | { events(): AsyncIterable<{ readonly event: string; readonly hash: string }> };

/** The matchers that `commonwheel/vitest` adds to `expect`. Each must be awaited. */
export interface ContractMatchers {
  /** The call or query reverts with exactly this message, or with one that matches. Without it, any revert will do. */
  toRevertWith(message?: string | RegExp): Promise<void>;
  /** The transaction makes `contract` emit this event, with at least these fields. */
  toEmit(contract: EventSource, event: string, fields?: Readonly<Record<string, unknown>>): Promise<void>;
  /** Running the function changes the account's balance by `change`, in the token's smallest unit and including fees. */
  toChangeBalance(
    chain: Chain,
    account: Address | { readonly address: Address },
    token: TokenId | { readonly token: TokenId; readonly nonce: bigint },
    change: bigint,
  ): Promise<void>;
  /** The transaction's execution uses at most this much gas. Only MultiversX's sandbox counts it. */
  toUseGasAtMost(gas: bigint): Promise<void>;
}

interface Verdict {
  readonly pass: boolean;
  message(): string;
}

/** What vitest gives a matcher as `this`. */
interface MatcherState {
  readonly isNot: boolean;
  equals(one: unknown, other: unknown): boolean;
}

type Matchers = {
  [Name in keyof ContractMatchers]: (
    this: MatcherState,
    received: unknown,
    ...expected: Parameters<ContractMatchers[Name]>
  ) => Promise<Verdict>;
};

export const matchers: Matchers = {
  async toRevertWith(received, message) {
    const wanted = `revert${message === undefined ? "" : ` with ${show(message)}`}`;
    try {
      await settle(received);
      return verdict(this, false, wanted, "it succeeded");
    } catch (error) {
      // Any other error is a fault of the test, also under `.not`.
      if (!(error instanceof RefusedError)) throw error;
      const { reason } = error;
      const pass = message instanceof RegExp ? reason.search(message) >= 0 : reason === (message ?? reason);
      return verdict(this, pass, wanted, `it reverted with ${show(reason)}`);
    }
  },

  async toEmit(received, contract, name, fields = {}) {
    const events = await eventsOf(contract, (await transactionOf(received)).hash);
    const wanted = Object.entries({ ...fields, event: name });
    const pass = events.some((event) => wanted.every(([key, value]) => this.equals(event[key], value)));
    return verdict(this, pass, `emit ${show({ event: name, ...fields })}`, `it emitted ${show(events)}`);
  },

  async toChangeBalance(received, chain, account, token, change) {
    if (typeof received !== "function")
      throw new InputError(
        "toChangeBalance reads the balance first, so give `expect` a function that sends the transaction",
      );
    const address = typeof account === "string" ? account : account.address;
    const { token: id, nonce } = typeof token === "string" ? { token, nonce: 0n } : token;
    const before = await chain.balance(address, id, nonce);
    await received();
    const actual = (await chain.balance(address, id, nonce)) - before;
    return verdict(
      this,
      actual === BigInt(change),
      `change the ${id} of ${address} by ${change}`,
      `it changed by ${actual}`,
    );
  },

  async toUseGasAtMost(received, most) {
    const { gas } = await transactionOf(received);
    if (!gas)
      throw new InputError("this transaction has no gas figure: only MultiversX's sandbox counts gas");
    return verdict(this, gas.used <= most, `use at most ${most} gas`, `it used ${gas.used}`);
  },
};

function verdict({ isNot }: MatcherState, pass: boolean, wanted: string, found: string): Verdict {
  return { pass, message: () => `expected the call ${isNot ? "not " : ""}to ${wanted}, but ${found}` };
}

function show(value: unknown): string {
  return inspect(value, { depth: null });
}

/** A matcher takes a result, a promise of one, or a function that returns either. */
async function settle(received: unknown): Promise<unknown> {
  return await (typeof received === "function" ? received() : received);
}

async function transactionOf(received: unknown): Promise<Sent> {
  const result = await settle(received);
  if (isRecord(result) && typeof result.hash === "string") return result as unknown as Sent;
  throw new InputError(`expected the result of a transaction, but got ${show(result)}`);
}

async function eventsOf(contract: EventSource, hash: string): Promise<Readonly<Record<string, unknown>>[]> {
  const source =
    contract instanceof Contract
      ? new TypedContract(contract.chain, { name: contract.abi.name, main: contract.abi }, contract.address)
      : contract;
  const found = [];
  for await (const event of source.events()) {
    if (event.hash === hash) found.unshift(event);
    else if (found.length > 0) break;
  }
  return found;
}
