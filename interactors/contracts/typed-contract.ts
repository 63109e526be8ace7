import type { Abi } from "../abi/abi.ts";
import { eventFieldName } from "../abi/event-fields.ts";
import type { Chain, Guard } from "../chains/chain.ts";
import { RefusedError } from "../chains/errors.ts";
import { allItems } from "../chains/page.ts";
import type { GasEstimate, Log } from "../chains/transaction.ts";
import { type Address, type AddressLike, parseAddress } from "../values/address.ts";
import { CommonwheelError, InputError } from "../values/errors.ts";
import type { Payment } from "../values/token.ts";
import type { SignerLike } from "../wallets/signer.ts";
import type { ContractTypes } from "./definition.ts";

/** The result of a successful transaction. */
export interface Sent {
  readonly hash: string;
  /** In the native token's smallest unit. */
  readonly fee: bigint;
  /** Only in MultiversX's sandbox. */
  readonly gas?: GasEstimate;
}

/** The result of a successful call to a typed contract. */
export interface CallOutcome<Event, Result> extends Sent {
  /** `undefined` if the endpoint has no outputs, its value if it has one, and a tuple if it has several. */
  readonly result: Result;
  /** The events that this contract emitted. */
  readonly events: readonly Event[];
}

/** An event, with its transaction's hash and time in Unix milliseconds. */
export type PastEvent<Event> = Event & { readonly hash: string; readonly time: bigint };

/** An endpoint's arguments, in which an address may also be sdk-core's. */
export type Arguments<Declared extends readonly unknown[]> = {
  readonly [Index in keyof Declared]: Declared[Index] extends Address ? AddressLike : Declared[Index];
};

export interface Abis {
  /** Names the contract in errors. */
  readonly name: string;
  readonly main: Abi;
  readonly view?: Abi;
}

/** A deployed contract, typed by its ABI. It sends each query to the variant that has the endpoint. */
export class TypedContract<Types extends ContractTypes> {
  readonly chain: Chain;
  readonly address: Address;
  readonly view: Address | undefined;
  readonly #abis: Abis;
  #pastEvents: readonly PastEvent<Types["event"]>[] = [];

  constructor(chain: Chain, abis: Abis, address: AddressLike, view?: AddressLike) {
    this.chain = chain;
    this.address = parseAddress(address, chain.kind);
    this.view = view && parseAddress(view, chain.kind);
    this.#abis = abis;
  }

  async query<Name extends keyof Types["queries"] & string>(
    name: Name,
    ...values: Arguments<Types["queries"][Name]["args"]>
  ): Promise<Types["queries"][Name]["result"]> {
    const { main, view } = this.#abis;
    const [abi, address] =
      view && !main.endpointNames.includes(name) ? [view, this.view] : [main, this.address];
    if (!address) {
      throw new InputError(
        `${name} needs the view contract of ${this.#abis.name} ${this.address}, and none is known`,
      );
    }
    const results = await this.chain
      .query(address, name, abi.encodeArguments(name, values, this.chain.kind))
      .catch(async (error: unknown) => {
        throw await this.explain(name, error);
      });
    return unwrap(abi.decodeResults(name, results, this.chain.kind));
  }

  async call<Name extends keyof Types["calls"] & string>(
    signer: SignerLike,
    name: Name,
    values: Arguments<Types["calls"][Name]["args"]>,
    { payments = [], guard }: { readonly payments?: readonly Payment[]; readonly guard?: Guard } = {},
  ): Promise<CallOutcome<Types["event"], Types["calls"][Name]["result"]>> {
    const abi = this.#abis.main;
    const args = abi.encodeArguments(name, values, this.chain.kind);
    const request = { kind: "call", to: this.address, endpoint: name, args, payments } as const;
    const receipt = await this.chain.send(signer, request, { guard }).catch(async (error: unknown) => {
      throw await this.explain(name, error);
    });
    return decodeOutput(name, receipt.hash, () => ({
      ...sentOf(receipt),
      result: unwrap(abi.decodeResults(name, receipt.results, this.chain.kind)),
      events: this.decodeEvents(receipt.logs),
    }));
  }

  /** Runs a call as a query from `caller`, which needs no funds for a fee. */
  async wouldSucceed<Name extends keyof Types["calls"] & string>(
    caller: AddressLike,
    name: Name,
    values: Arguments<Types["calls"][Name]["args"]>,
  ): Promise<boolean> {
    const args = this.#abis.main.encodeArguments(name, values, this.chain.kind);
    try {
      await this.chain.query(this.address, name, args, parseAddress(caller, this.chain.kind));
      return true;
    } catch (error) {
      if (error instanceof RefusedError) return false;
      throw error;
    }
  }

  /** Newest first. Once a network's whole history has been read, only what is newer is fetched. */
  async *events(): AsyncGenerator<PastEvent<Types["event"]>> {
    // A sandbox can go back to a snapshot, which changes its past.
    const known = "takeSnapshot" in this.chain && this.chain.takeSnapshot ? [] : this.#pastEvents;
    const fetched: PastEvent<Types["event"]>[] = [];
    let caughtUp = false;
    for await (const log of allItems((page) => this.chain.logs(this.address, page))) {
      const [event] = this.decodeEvents([log]);
      if (!event) continue;
      caughtUp = log.hash === known[0]?.hash;
      if (caughtUp) break;
      const past = { ...event, hash: log.hash, time: log.time };
      fetched.push(past);
      yield past;
    }
    this.#pastEvents = caughtUp ? fetched.concat(known) : fetched;
    if (caughtUp) yield* known;
  }

  /** This contract's events among `logs`. */
  decodeEvents(logs: readonly Log[]): Types["event"][] {
    return logs.flatMap((log) => {
      const event = log.address === this.address && this.#abis.main.decodeEvent(log, this.chain.kind);
      if (!event) return [];
      const fields = Object.entries(event.fields).map(([name, value]) => [eventFieldName(name), value]);
      return [{ event: event.name, ...Object.fromEntries(fields) }];
    });
  }

  /** Returns the error to throw for a call or a query that failed. */
  protected async explain(_endpoint: string, error: unknown): Promise<unknown> {
    return error;
  }
}

export function sentOf({ hash, fee, gas }: Sent): Sent {
  return { hash, fee, ...(gas && { gas }) };
}

/** Decodes what a successful transaction gave. It throws no `InputError`, which would mean that nothing was sent. */
export function decodeOutput<Output>(endpoint: string, hash: string, decode: () => Output): Output {
  try {
    return decode();
  } catch (cause) {
    if (!(cause instanceof InputError)) throw cause;
    const mismatch = `the ABI does not fit what it gave: ${cause.message}`;
    throw new CommonwheelError(`${endpoint} succeeded in transaction ${hash}, but ${mismatch}`, { cause });
  }
}

function unwrap(outputs: readonly unknown[]): unknown {
  return outputs.length > 1 ? outputs : outputs[0];
}
