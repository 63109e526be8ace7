import type { Chain, Guard } from "../chains/chain.ts";
import { NetworkError, RefusedError } from "../chains/errors.ts";
import { type Address, type AddressLike, parseAddress } from "../values/address.ts";
import { InputError } from "../values/errors.ts";
import { checkFields } from "../values/untyped.ts";
import type { SignerLike } from "../wallets/signer.ts";
import { BouncedError, isBounce } from "./bounce.ts";
import { type Build, type ContractDefinition, type ContractTypes, loadBuild } from "./definition.ts";
import { MissingEndpointError } from "./missing-endpoint.ts";
import { identifyCode, releaseWith } from "./releases.ts";
import { requireFreshBuild } from "./stale-artifacts.ts";
import { type CodeTrust, type ContractHistory, readHistory } from "./trust.ts";
import { type Arguments, type CallOutcome, type Sent, TypedContract } from "./typed-contract.ts";
import { contractAt, deployArtifact, deployView, linkedView } from "./variants.ts";

/** The addresses of a contract's main variant and, if known, its view variant. */
export interface Location {
  readonly address: Address;
  readonly view?: Address;
  /** The hash of the transaction that deployed the main variant. With it, `trust` needs no indexer. */
  readonly deployTx?: string;
}

/** Options for deploying one of Commonwheel's contracts. */
export interface DeployOptions {
  /** Off by default, since an owner who can replace the code can take the money. */
  readonly upgradeable?: boolean;
}

/** The result of a transaction that moved tokens. `amount` is in the token's smallest unit. */
export interface Paid extends Sent {
  readonly amount: bigint;
}

/** One of Commonwheel's own contracts, whose code is checked against the releases. */
export class Deployment<Types extends ContractTypes> extends TypedContract<Types> {
  readonly deployTx: string | undefined;
  readonly #name: string;
  readonly #build: Build;
  readonly #missingViews = new Set<string>();
  /** Kept once it is known, since it never changes. */
  #history: ContractHistory = "unknown";

  private constructor(chain: Chain, name: string, build: Build, { address, view, deployTx }: Location) {
    super(chain, { name, main: build.main.abi, view: build.view.abi }, address, view);
    this.deployTx = deployTx;
    this.#name = name;
    this.#build = build;
  }

  /** Deploys the main variant, and then its view. `guard` runs before the first transaction. */
  static async deploy<Types extends ContractTypes>(
    definition: ContractDefinition<Types>,
    chain: Chain,
    owner: SignerLike,
    args: Arguments<Types["init"]>,
    options: DeployOptions & { readonly guard?: Guard },
  ): Promise<Deployment<Types>> {
    checkFields("the options", options, ["upgradeable"]);
    const { upgradeable = false, guard } = options;
    requireFreshBuild({ chain: chain.kind, contract: definition.name });
    const build = await loadBuild(definition, chain.kind);
    const { address, deployTx } = await deployArtifact(chain, owner, build.main, args, {
      upgradeable,
      guard,
    });
    const view = await deployView(chain, owner, build, address);
    return new Deployment(chain, definition.name, build, { address, view, deployTx });
  }

  /**
   * Connects to a deployed contract. Unknown code is accepted if it answers `probe`, a query that only this kind of
   * contract has. If `location` has no view address, it is read from the main contract.
   */
  static async attach<Types extends ContractTypes>(
    definition: ContractDefinition<Types>,
    chain: Chain,
    location: { readonly address: AddressLike; readonly view?: AddressLike; readonly deployTx?: string },
    probe: keyof Types["queries"] & string,
  ): Promise<Deployment<Types>> {
    const build = await loadBuild(definition, chain.kind);
    const address = parseAddress(location.address, chain.kind);
    if ((await contractAt(chain, address)).codeHash !== build.main.codeHash) {
      await chain.query(address, probe, []).catch((cause: unknown) => {
        if (!(cause instanceof RefusedError)) throw cause;
        throw new InputError(`${address} holds a contract, but not a ${definition.name} one`, { cause });
      });
    }
    const view = location.view
      ? parseAddress(location.view, chain.kind)
      : await linkedView(chain, build, address);
    return new Deployment(chain, definition.name, build, { ...location, address, view });
  }

  async codeTrust(): Promise<CodeTrust> {
    const [main, view, linked] = await Promise.all([
      contractAt(this.chain, this.address),
      this.view && contractAt(this.chain, this.view),
      linkedView(this.chain, this.#build, this.address),
    ]);
    const build = { name: this.#name, ...this.#build };
    const { known, earlierRelease } = identifyCode(this.chain.kind, build, main.codeHash, view?.codeHash);
    // A view that the contract has not registered could be reading a different contract.
    const ownView = linked === undefined || linked === this.view;
    const knownCode = known && ownView && !view?.flags.upgradeable;
    if (this.#history === "unknown") {
      const isOurs = identifyCode(this.chain.kind, build, main.codeHash, undefined).known;
      this.#history = await readHistory(this.chain, this, main, isOurs);
    }
    const trust = {
      owner: main.owner,
      upgradeable: main.flags.upgradeable,
      knownCode,
      history: this.#history,
    };
    return knownCode && earlierRelease ? { ...trust, earlierRelease } : trust;
  }

  /** Like `query`, but returns `undefined` if the contract comes from a release that lacks the view. */
  async queryIfPresent<Name extends keyof Types["queries"] & string>(
    name: Name,
    ...values: Arguments<Types["queries"][Name]["args"]>
  ): Promise<Types["queries"][Name]["result"] | undefined> {
    if (this.#missingViews.has(name)) return undefined;
    try {
      return await this.query(name, ...values);
    } catch (error) {
      if (!(error instanceof MissingEndpointError)) throw error;
      // A view contract never changes, but the main contract may be upgraded.
      if (!this.#build.main.abi.endpointNames.includes(name)) this.#missingViews.add(name);
      return undefined;
    }
  }

  protected override async explain(endpoint: string, error: unknown): Promise<unknown> {
    return this.#ifBounced(endpoint, error) ?? (await this.#ifMissing(endpoint, error)) ?? error;
  }

  async #ifMissing(endpoint: string, error: unknown): Promise<MissingEndpointError | undefined> {
    if (
      !(error instanceof RefusedError) ||
      error.hash ||
      !/^invalid function \(not found\)/.test(error.reason)
    )
      return undefined;
    const { codeHash } = await contractAt(this.chain, this.address);
    const release =
      codeHash === this.#build.main.codeHash ? undefined : releaseWith(this.chain.kind, this.#name, codeHash);
    return new MissingEndpointError(endpoint, error.reason, this.#name, release);
  }

  #ifBounced(action: string, error: unknown): BouncedError | undefined {
    if (!(error instanceof RefusedError)) return undefined;
    const bounce = this.decodeEvents(error.logs).find(isBounce);
    return bounce && new BouncedError(action, error, bounce);
  }
}

/** Finds an event that the call always emits. Unlike the arguments, it is also right for a resumed transaction. */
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
