import type { Chain, Guard } from "../chains/chain.ts";
import { NetworkError, RefusedError } from "../chains/errors.ts";
import { allItems } from "../chains/page.ts";
import type { CodeFlags, Log, Receipt } from "../chains/transaction.ts";
import { type Address, parseAddress } from "../values/address.ts";
import { InputError } from "../values/errors.ts";
import type { Payment } from "../values/token.ts";
import type { Signer } from "../wallets/signer.ts";
import { type Artifact, type Blueprint, type Build, type ContractTypes, loadBuild } from "./blueprint.ts";

/** Where a contract is: its main variant and, if known, the external view that reads it. */
export interface Location {
  readonly address: Address;
  readonly view?: Address;
}

export interface DeployOptions {
  /** Off by default, since an owner who can replace the code can take the money. */
  readonly upgradeable?: boolean;
}

/** What someone should know of a contract before paying it. */
export interface Trust {
  readonly owner: Address;
  readonly upgradeable: boolean;
  /** Whether the deployed code is byte for byte this release's. */
  readonly knownCode: boolean;
}

/** A transaction that succeeded. */
export interface Sent {
  readonly hash: string;
  /** In the native token's smallest unit. */
  readonly fee: bigint;
}

export interface CallOutcome<Types extends ContractTypes, Result> extends Sent {
  readonly result: Result;
  readonly events: readonly Types["event"][];
}

export type PastEvent<Event> = Event & { readonly hash: string; readonly time: bigint };

const LOCKED: CodeFlags = { upgradeable: false, readable: false, payable: false, payableByContracts: false };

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

  /** Deploys the main variant, then its view: two transactions. `guard` runs before the first. */
  static async deploy<Types extends ContractTypes>(
    blueprint: Blueprint<Types>,
    chain: Chain,
    owner: Signer,
    args: Types["init"],
    { upgradeable = false, guard }: DeployOptions & { readonly guard?: Guard },
  ): Promise<Deployment<Types>> {
    const build = await loadBuild(blueprint, chain.kind);
    const mainFlags = { ...LOCKED, upgradeable, readable: true };
    const address = await deployArtifact(chain, owner, build.main, mainFlags, args, guard);
    const view = await deployView(chain, owner, build, address);
    return new Deployment(chain, blueprint.name, build, { address, view });
  }

  /**
   * Code from another release is welcome, so a contract whose code is not ours is asked `probe`, a query
   * of the main variant that only this kind of contract answers.
   */
  static async attach<Types extends ContractTypes>(
    blueprint: Blueprint<Types>,
    chain: Chain,
    location: Location,
    probe: keyof Types["queries"] & string,
  ): Promise<Deployment<Types>> {
    const deployment = new Deployment<Types>(
      chain,
      blueprint.name,
      await loadBuild(blueprint, chain.kind),
      location,
    );
    if ((await deployment.trust()).knownCode) return deployment;
    try {
      await chain.query(deployment.address, probe, []);
    } catch (error) {
      if (!(error instanceof RefusedError)) throw error;
      throw new InputError(`${deployment.address} holds a contract, but not a ${blueprint.name} one`, {
        cause: error,
      });
    }
    return deployment;
  }

  async trust(): Promise<Trust> {
    const info = await this.chain.contract(this.address);
    if (!info) throw new InputError(`${this.address} holds no contract on ${this.chain.network}`);
    const knownCode = info.codeHash === this.#build.main.codeHash;
    return { owner: info.owner, upgradeable: info.flags.upgradeable, knownCode };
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
  ): Promise<CallOutcome<Types, Types["calls"][Name]["result"]>> {
    const { abi } = this.#build.main;
    const args = abi.encodeArguments(name, values, this.chain.kind);
    const request = { kind: "call", to: this.address, endpoint: name, args, payments } as const;
    const { hash, fee, results, logs } = await this.chain.send(signer, request, { guard });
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

  #decodeEvent(log: Log): Types["event"] | undefined {
    const event =
      log.address === this.address ? this.#build.main.abi.decodeEvent(log, this.chain.kind) : undefined;
    return event && { event: event.name, ...event.fields };
  }
}

async function deployArtifact(
  chain: Chain,
  owner: Signer,
  { abi, code }: Artifact,
  flags: CodeFlags,
  values: readonly unknown[],
  guard?: Guard,
): Promise<Address> {
  const args = abi.encodeArguments("init", values, chain.kind);
  return deployedBy(
    chain,
    await chain.send(owner, { kind: "deploy", code, flags, args, payments: [] }, { guard }),
  );
}

export function deployView(chain: Chain, owner: Signer, build: Build, main: Address): Promise<Address> {
  return deployArtifact(chain, owner, build.view, LOCKED, [main]);
}

export function deployedBy(chain: Chain, { hash, deployed }: Receipt): Address {
  if (deployed) return deployed;
  throw new NetworkError(`deploy ${hash} succeeded, but ${chain.network} gave no address for it`);
}

/** No output is `undefined`, one is itself, and several are a tuple. */
function unwrap(outputs: readonly unknown[]): unknown {
  return outputs.length > 1 ? outputs : outputs[0];
}
