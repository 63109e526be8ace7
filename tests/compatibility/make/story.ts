import type { AccountName } from "../../../interactors/chains/sandbox/accounts.ts";
import type { SandboxChain } from "../../../interactors/chains/sandbox/sandbox-chain.ts";
import type { Address } from "../../../interactors/values/address.ts";
import { toHex } from "../../../interactors/values/bytes.ts";
import { DAY, HOUR } from "../../../interactors/values/duration.ts";
import type { Amounts, Query, Step } from "../expected.ts";
import { type Deployed, plain } from "../replay.ts";

const START = BigInt(Date.UTC(2026, 0, 5));

export function day(days: number, hours = 0): bigint {
  return START + BigInt(days) * DAY + BigInt(hours) * HOUR;
}

/** The sample is saved at this time, after the calls scheduled for it. Later calls withdraw the remaining funds. */
export const SNAPSHOT_TIME: bigint = day(45);

/** Cursor and limit for a list that fits on one page. */
export const PAGE = [0n, 20n] as const;

type Money = Readonly<Record<string, bigint>>;

/** What a story can do with one contract. */
export interface Part {
  readonly address: Address;
  /** `gains` is checked only after `SNAPSHOT_TIME`. It must be calculated from the story, never copied from a run. */
  call(
    from: AccountName,
    endpoint: string,
    args?: readonly unknown[],
    money?: { pays?: Money; gains?: Money },
  ): void;
  /** `fixed` gives the expected results. At `SNAPSHOT_TIME` the sample also records their remaining fields. */
  query(endpoint: string, args: readonly unknown[], ...fixed: readonly unknown[]): void;
}

/** Collects what happens to several contracts, to be played in the order of time. */
export class Story {
  /** Amounts are in the smallest unit of these. */
  readonly test: string;
  readonly native: string;
  readonly shareToken: string;
  readonly #chain: SandboxChain;
  readonly #contracts: readonly Deployed[];
  readonly #steps: Step[] = [];
  #time = START;

  constructor(chain: SandboxChain, contracts: readonly Deployed[], shareToken: string) {
    this.test = chain.testToken;
    this.native = chain.nativeToken.id;
    this.shareToken = shareToken;
    this.#chain = chain;
    this.#contracts = contracts;
  }

  get steps(): Step[] {
    return this.#steps.toSorted((one, other) => Number(one.time) - Number(other.time));
  }

  /** Sets the time of the steps that follow. */
  at(time: bigint): void {
    this.#time = time;
  }

  address(name: AccountName): Address {
    return this.#chain.accounts[name].address;
  }

  shares(asset: bigint): string {
    return `${this.shareToken}/${asset}`;
  }

  contract(name: string): Part {
    const found = this.#contracts.find((contract) => contract.name === name);
    if (!found) throw new Error(`no contract is called ${name}`);
    const { main, view } = found.build;
    const invocation = (endpoint: string, values: readonly unknown[]): Omit<Query, "results"> => {
      const { abi } = main.abi.endpointNames.includes(endpoint) ? main : view;
      const args = abi.encodeArguments(endpoint, values, this.#chain.kind).map(toHex);
      return { time: String(this.#time), contract: name, endpoint, args };
    };
    return {
      address: found.address,
      call: (from, endpoint, args = [], { pays = {}, gains = {} } = {}) =>
        this.#steps.push({ ...invocation(endpoint, args), from, pays: amounts(pays), gains: amounts(gains) }),
      query: (endpoint, args, ...fixed) =>
        this.#steps.push({ ...invocation(endpoint, args), results: fixed.map(plain) }),
    };
  }
}

function amounts(money: Money): Amounts {
  return Object.fromEntries(Object.entries(money).map(([token, amount]) => [token, String(amount)]));
}
