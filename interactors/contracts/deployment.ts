import type { Chain, Guard } from "../chains/chain.ts";
import { NetworkError, RefusedError } from "../chains/errors.ts";
import { allItems } from "../chains/page.ts";
import type { Log } from "../chains/transaction.ts";
import { type Address, parseAddress } from "../values/address.ts";
import { InputError } from "../values/errors.ts";
import type { Payment } from "../values/token.ts";
import type { Signer } from "../wallets/signer.ts";
import { type Blueprint, type Build, type ContractTypes, loadBuild } from "./blueprint.ts";
import { BouncedError, isBounce } from "./bounce.ts";
import { recognize } from "./releases.ts";
import { requireFreshBuild } from "./stale-artifacts.ts";
import { contractAt, deployArtifact, deployView, linkedView } from "./variants.ts";

/** Where a contract is: its main variant and, if known, the external view that reads it. */
export interface Location {
  readonly address: Address;
  readonly view?: Address;
}

/** How one of Commonwheel's contracts is deployed. */
export interface DeployOptions {
  /** Off by default, since an owner who can replace the code can take the money. */
  readonly upgradeable?: boolean;
}

/** What someone should know of a contract before paying it. */
export interface Trust {
  readonly owner: Address;
  readonly upgradeable: boolean;
  /** Whether the deployed code, the view's included, is byte for byte this release's or an earlier one's. */
  readonly knownCode: boolean;
  /** Set if it is an earlier one's: that release's version. */
  readonly earlierRelease?: string;
}

/** A transaction that succeeded. */
export interface Sent {
  readonly hash: string;
  /** In the native token's smallest unit. */
  readonly fee: bigint;
}

/** A transaction that paid something out. */
export interface Paid extends Sent {
  readonly amount: bigint;
}

export interface CallOutcome<Event, Result> extends Sent {
  readonly result: Result;
  readonly events: readonly Event[];
}

/** An event, with its transaction and that transaction's time. */
export type PastEvent<Event> = Event & { readonly hash: string; readonly time: bigint };

/** A deployed contract, typed by its ABI. It sends each query to the variant that has the endpoint. */
export class Deployment<Types extends ContractTypes> {
  readonly chain: Chain;
  readonly address: Address;
  readonly view: Address | undefined;
  readonly #name: string;
  readonly #build: Build;

  private constructor(chain: Chain, name: string, build: Build, { address, view }: Location) {
    this.chain = chain;
    this.address = parseAddress(address, chain.kind);
    this.view = view && parseAddress(view, chain.kind);
    this.#name = name;
    this.#build = build;
  }

  /** Deploys the main variant, and then its view. `guard` runs before the first transaction. */
  static async deploy<Types extends ContractTypes>(
    blueprint: Blueprint<Types>,
    chain: Chain,
    owner: Signer,
    args: Types["init"],
    { upgradeable = false, guard }: DeployOptions & { readonly guard?: Guard },
  ): Promise<Deployment<Types>> {
    requireFreshBuild({ chain: chain.kind, contract: blueprint.name });
    const build = await loadBuild(blueprint, chain.kind);
    const address = await deployArtifact(chain, owner, build.main, args, { upgradeable, guard });
    const view = await deployView(chain, owner, build, address);
    return new Deployment(chain, blueprint.name, build, { address, view });
  }

  /**
   * Code from another release is welcome, so a contract whose code is not ours is asked `probe`, a query
   * of the main variant that only this kind of contract answers. With no view given, the contract names its own.
   */
  static async attach<Types extends ContractTypes>(
    blueprint: Blueprint<Types>,
    chain: Chain,
    location: Location,
    probe: keyof Types["queries"] & string,
  ): Promise<Deployment<Types>> {
    const build = await loadBuild(blueprint, chain.kind);
    const address = parseAddress(location.address, chain.kind);
    if ((await contractAt(chain, address)).codeHash !== build.main.codeHash) {
      await chain.query(address, probe, []).catch((cause: unknown) => {
        if (!(cause instanceof RefusedError)) throw cause;
        throw new InputError(`${address} holds a contract, but not a ${blueprint.name} one`, { cause });
      });
    }
    const view = location.view ?? (await linkedView(chain, build, address));
    return new Deployment(chain, blueprint.name, build, { address, view });
  }

  async trust(): Promise<Trust> {
    const [main, view, linked] = await Promise.all([
      contractAt(this.chain, this.address),
      this.view && contractAt(this.chain, this.view),
      linkedView(this.chain, this.#build, this.address),
    ]);
    const build = { name: this.#name, ...this.#build };
    const { known, earlierRelease } = recognize(this.chain.kind, build, main.codeHash, view?.codeHash);
    // Only the view that the contract names is sure to read it, and not another of its kind.
    const ownView = linked === undefined || linked === this.view;
    const knownCode = known && ownView && !view?.flags.upgradeable;
    const trust = { owner: main.owner, upgradeable: main.flags.upgradeable, knownCode };
    return knownCode && earlierRelease ? { ...trust, earlierRelease } : trust;
  }

  async query<Name extends keyof Types["queries"] & string>(
    name: Name,
    ...values: Types["queries"][Name]["args"]
  ): Promise<Types["queries"][Name]["result"]> {
    const inMain = this.#build.main.abi.endpointNames.includes(name);
    const [{ abi }, address] = inMain ? [this.#build.main, this.address] : [this.#build.view, this.view];
    if (!address) {
      throw new InputError(
        `${name} needs the view contract of ${this.#name} ${this.address}, and none is known`,
      );
    }
    const results = await this.chain.query(address, name, abi.encodeArguments(name, values, this.chain.kind));
    return unwrap(abi.decodeResults(name, results, this.chain.kind));
  }

  async call<Name extends keyof Types["calls"] & string>(
    signer: Signer,
    name: Name,
    values: Types["calls"][Name]["args"],
    { payments = [], guard }: { readonly payments?: readonly Payment[]; readonly guard?: Guard } = {},
  ): Promise<CallOutcome<Types["event"], Types["calls"][Name]["result"]>> {
    const { abi } = this.#build.main;
    const args = abi.encodeArguments(name, values, this.chain.kind);
    const request = { kind: "call", to: this.address, endpoint: name, args, payments } as const;
    const { hash, fee, results, logs } = await this.chain
      .send(signer, request, { guard })
      .catch((error: unknown) => {
        throw this.#ifBounced(name, error) ?? error;
      });
    const result = unwrap(abi.decodeResults(name, results, this.chain.kind));
    return { hash, fee, result, events: logs.flatMap((log) => this.#decodeEvent(log) ?? []) };
  }

  /** Every event of the contract, newest first. */
  async *events(): AsyncGenerator<PastEvent<Types["event"]>> {
    for await (const log of allItems((page) => this.chain.logs(this.address, page))) {
      const event = this.#decodeEvent(log);
      if (event) yield { ...event, hash: log.hash, time: log.time };
    }
  }

  #ifBounced(action: string, error: unknown): BouncedError | undefined {
    if (!(error instanceof RefusedError)) return undefined;
    const events = error.logs.flatMap((log) => this.#decodeEvent(log) ?? []);
    const bounce = events.find(isBounce);
    return bounce && new BouncedError(action, error, bounce);
  }

  #decodeEvent(log: Log): Types["event"] | undefined {
    const event =
      log.address === this.address ? this.#build.main.abi.decodeEvent(log, this.chain.kind) : undefined;
    return event && { event: event.name, ...event.fields };
  }
}

export function sentOf({ hash, fee }: Sent): Sent {
  return { hash, fee };
}

/** The event that a successful call always emits. It tells what happened, even if the call was signed in an earlier run. */
export function eventOf<Event extends { readonly event: string }, Name extends Event["event"]>(
  { hash, events }: CallOutcome<Event, unknown>,
  name: Name,
): Extract<Event, { readonly event: Name }> {
  const found = events.find(
    (event): event is Extract<Event, { readonly event: Name }> => event.event === name,
  );
  if (found) return found;
  throw new NetworkError(`transaction ${hash} succeeded, but its ${name} event is missing`);
}

/** No output is `undefined`, one is itself, and several are a tuple. */
function unwrap(outputs: readonly unknown[]): unknown {
  return outputs.length > 1 ? outputs : outputs[0];
}
