// Reads a sample's contracts back, and takes their money out.

import { toKey } from "../../interactors/chains/sandbox/convert.ts";
import { History } from "../../interactors/chains/sandbox/history.ts";
import { SandboxChain } from "../../interactors/chains/sandbox/sandbox-chain.ts";
import { findRelease } from "../../interactors/contracts/catalog.ts";
import type { Build } from "../../interactors/contracts/definition.ts";
import { contractAt, deployArtifact } from "../../interactors/contracts/variants.ts";
import type { Address } from "../../interactors/values/address.ts";
import { fromHex, fromUtf8 } from "../../interactors/values/bytes.ts";
import type { ChainKind } from "../../interactors/values/chain-kind.ts";
import { messageOf } from "../../interactors/values/errors.ts";
import { isRecord } from "../../interactors/values/json.ts";
import type { Payment } from "../../interactors/values/token.ts";
import { Sandbox, type SandboxSnapshot, type World } from "../../sandbox/index.ts";
import type { Amounts, Call, Expected, Query, SampleContract, Step } from "./expected.ts";

export interface Deployed extends SampleContract {
  /** The current builds, regardless of which code is deployed. */
  readonly build: Build;
}

const builds = new Map<string, Build>();

export async function withBuild(chain: ChainKind, contract: SampleContract): Promise<Deployed> {
  const key = `${chain}/${contract.kind}`;
  const build = builds.get(key) ?? (await findRelease(chain, "", contract.kind));
  if (!build) throw new Error(`this release has no ${contract.kind} contract`);
  builds.set(key, build);
  return { ...contract, build };
}

export function paymentsOf(amounts: Amounts): Payment[] {
  return Object.entries(amounts).map(([key, amount]) => {
    const [token = "", nonce = "0"] = key.split("/");
    return { token, nonce: BigInt(nonce), amount: BigInt(amount) };
  });
}

export function plain(value: unknown): unknown {
  const toText = (_key: string, part: unknown): unknown =>
    part instanceof Uint8Array ? fromUtf8(part) : typeof part === "bigint" ? String(part) : part;
  return JSON.parse(JSON.stringify(value, toText));
}

/** Each method throws at the first thing that is not as expected. */
export class Replay {
  readonly world: World;
  readonly #chain: SandboxChain;
  readonly #contracts: Map<string, Deployed>;

  private constructor(sandbox: Sandbox, contracts: readonly Deployed[]) {
    this.world = sandbox.world;
    this.#chain = new SandboxChain(sandbox, new History());
    this.#contracts = new Map(contracts.map((contract) => [contract.name, contract]));
  }

  static async open(
    snapshot: SandboxSnapshot,
    { contracts, seeds }: Pick<Expected, "contracts" | "seeds">,
  ): Promise<Replay> {
    const deployed = await Promise.all(contracts.map((contract) => withBuild(snapshot.chain, contract)));
    const replay = new Replay(Sandbox.restore(snapshot), deployed);
    for (const { contract, token, amount, storage } of seeds) {
      const { address } = replay.#contract(contract);
      await replay.#chain.mint(address, token, BigInt(amount));
      for (const [key, value] of storage)
        replay.world.setStorage(toKey(address, snapshot.chain), fromHex(key), fromHex(value));
    }
    return replay;
  }

  /** Upgrades each upgradeable contract to the current code, and reads it through a new view from then on. */
  async upgrade(): Promise<string[]> {
    const chain = this.#chain;
    const { owner } = chain.accounts;
    const upgraded: string[] = [];
    for (const contract of this.#contracts.values()) {
      const { name, address, build } = contract;
      const { flags } = await contractAt(chain, address);
      if (!flags.upgradeable) continue;
      await chain.send(owner, {
        kind: "upgrade",
        to: address,
        code: build.main.code,
        flags,
        args: [],
        payments: [],
      });
      this.#contracts.set(name, {
        ...contract,
        view: (await deployArtifact(chain, owner, build.view, [address])).address,
      });
      upgraded.push(name);
    }
    return upgraded;
  }

  async run(steps: readonly Step[]): Promise<void> {
    for (const step of steps) {
      try {
        await this.#chain.advance(BigInt(step.time) - (await this.#chain.now()));
        if ("results" in step) compare(step.results, await this.read(step), "results");
        else await this.#call(step);
      } catch (cause) {
        throw new Error(`${step.contract} ${step.endpoint}(${step.args.join(", ")}): ${messageOf(cause)}`, {
          cause,
        });
      }
    }
  }

  checkEmpty(): void {
    for (const { name, address } of this.#contracts.values()) {
      for (const [token, amount] of this.#holdings(address))
        throw new Error(`${name} still holds ${amount} ${token}`);
    }
  }

  async read({ contract, endpoint, args }: Query): Promise<unknown[]> {
    const { address, view, build } = this.#contract(contract);
    const [{ abi }, at] = build.main.abi.endpointNames.includes(endpoint)
      ? [build.main, address]
      : [build.view, view];
    const results = await this.#chain.query(at, endpoint, args.map(fromHex));
    return abi.decodeResults(endpoint, results, this.#chain.kind).map(plain);
  }

  async #call({ from, contract, endpoint, args, pays, gains }: Call): Promise<void> {
    const sender = this.#chain.account(from);
    const to = this.#contract(contract).address;
    const before = this.#holdings(sender.address);
    await this.#chain.send(sender, {
      kind: "call",
      to,
      endpoint,
      args: args.map(fromHex),
      payments: paymentsOf(pays),
    });
    const after = this.#holdings(sender.address);
    for (const token of new Set([...before.keys(), ...after.keys(), ...Object.keys(gains)])) {
      const gain = (after.get(token) ?? 0n) - (before.get(token) ?? 0n);
      compare(gains[token] ?? "0", String(gain), `${from}'s gain in ${token}`);
    }
  }

  #holdings(address: Address): Map<string, bigint> {
    const held = this.world.holdings(toKey(address, this.#chain.kind)).filter(({ amount }) => amount > 0n);
    return new Map(
      held.map(({ token, nonce, amount }) => [nonce > 0n ? `${token}/${nonce}` : token, amount]),
    );
  }

  #contract(name: string): Deployed {
    const contract = this.#contracts.get(name);
    if (!contract) throw new Error(`the sample has no contract called ${name}`);
    return contract;
  }
}

/** A struct may have more fields than were expected. A list may not have more items. */
function compare(expected: unknown, found: unknown, path: string): void {
  if (Array.isArray(expected) && Array.isArray(found) && expected.length === found.length) {
    for (const [index, item] of expected.entries()) compare(item, found[index], `${path}[${index}]`);
  } else if (isRecord(expected) && isRecord(found)) {
    for (const [field, value] of Object.entries(expected)) compare(value, found[field], `${path}.${field}`);
  } else if (expected !== found) {
    throw new Error(`${path} is ${JSON.stringify(found)}, not ${JSON.stringify(expected)}`);
  }
}
