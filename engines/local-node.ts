import { randomBytes } from "node:crypto";
import { join } from "node:path";
import * as z from "zod";
import { ACCOUNT_NAMES, type AccountName } from "../interactors/chains/sandbox/accounts.ts";
import { type Address, addressToBytes } from "../interactors/values/address.ts";
import type { ChainKind } from "../interactors/values/chain-kind.ts";
import { CommonwheelError, InputError } from "../interactors/values/errors.ts";
import type { TokenId } from "../interactors/values/token.ts";
import { keySigner } from "../interactors/wallets/key-signer.ts";
import { type EngineOptions, ensureEngine, GO_VM, type GoEngine } from "./go-engine.ts";
import { spawnNode } from "./node-process.ts";

export const NODE: GoEngine = {
  name: "node",
  title: "MultiversX's node",
  module: join(GO_VM.module, "..", "node"),
  main: ".",
};

const SEED_BYTES = 32;
const HIGHEST_PORT = 65_535;
const ADVANCE_TIMEOUT_MS = 120_000;
const SHARDS: PerAccount<number> = { owner: 0, alice: 0, bob: 1, carol: 2 };

type PerAccount<Value> = Readonly<Record<AccountName, Value>>;

export interface LocalNodeOptions extends EngineOptions {
  /** The port on 127.0.0.1. Zero, the default, picks a free port. */
  readonly port?: number;
  /** The keys to fund, in whichever shards they fall. Random ones by default. */
  readonly seeds?: PerAccount<Uint8Array>;
}

/** A running node on this computer. Its chain is discarded when it stops. */
export interface LocalNode {
  readonly kind: ChainKind;
  /** Serves the network's routes, and those of its indexer that the library uses. */
  readonly url: string;
  /** Each funded account's 32-byte Ed25519 seed. */
  readonly seeds: PerAccount<Uint8Array>;
  readonly accounts: PerAccount<{ readonly address: Address; readonly shard: number }>;
  /** A six-decimal token that every funded account holds. */
  readonly testToken: TokenId;
  /** Settles when the node ends, and rejects if it failed. */
  readonly ended: Promise<void>;
  /** Moves the clock forward by at least this much. */
  advance(milliseconds: bigint): Promise<void>;
  stop(): Promise<void>;
}

/** Builds MultiversX's real node if necessary, and resolves once its accounts are funded. No private key is sent to the node. */
export async function startLocalNode(options: LocalNodeOptions): Promise<LocalNode> {
  const { environment, onProgress, port = 0, seeds = randomSeeds() } = options;
  if (!Number.isInteger(port) || port < 0 || port > HIGHEST_PORT) {
    throw new InputError(`${port} is not a port: give a whole number up to ${HIGHEST_PORT}`);
  }
  const addresses = addressesOf(seeds, "multiversx");
  const program = await ensureEngine(NODE, options);
  onProgress?.("Starting three shards and the metachain.");
  const funded = [...new Set(Object.values(addresses))];
  const { ready, ended, stop } = await spawnNode(program, port, funded, environment);
  return {
    kind: "multiversx",
    url: ready.url,
    seeds,
    accounts: perAccount((name) => ({
      address: addresses[name],
      shard: z.number().parse(ready.shards[addresses[name]]),
    })),
    testToken: ready.testToken,
    ended,
    async advance(milliseconds): Promise<void> {
      await advanceNode(ready.url, milliseconds);
    },
    stop,
  };
}

const advanceAnswer = z.union([
  z.object({ data: z.object({ timestampMs: z.int() }) }),
  z.object({ error: z.string(), code: z.literal("bad_request") }),
  z.object({ error: z.string(), code: z.literal("internal_issue") }),
]);

/** Moves the clock of the local node at `url` forward by at least this much, and returns its new time. */
export async function advanceNode(url: string, milliseconds: bigint): Promise<bigint> {
  if (milliseconds < 0n)
    throw new InputError(`the clock cannot move by ${milliseconds} ms: it only goes forward`);
  return await control(url, "advance", `{"milliseconds":${milliseconds}}`);
}

/** Starts the next epoch on the local node at `url`, and returns its new time. */
export function startNextEpoch(url: string): Promise<bigint> {
  return control(url, "next-epoch", "{}");
}

async function control(url: string, route: string, body: string): Promise<bigint> {
  const { origin } = new URL(url);
  const response = await fetch(`${url}/simulator/${route}`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body,
    redirect: "manual",
    signal: AbortSignal.timeout(ADVANCE_TIMEOUT_MS),
  }).catch((cause: unknown) => {
    throw new CommonwheelError(`no node answers at ${origin}: start one with \`commonwheel node\``, {
      cause,
    });
  });
  const { data: answer } = advanceAnswer.safeParse(await response.json().catch(() => undefined));
  if (!answer) {
    throw new CommonwheelError(`${origin} is not a local node: it answered with HTTP ${response.status}`);
  }
  if ("data" in answer) return BigInt(answer.data.timestampMs);
  throw answer.code === "bad_request" ? new InputError(answer.error) : new CommonwheelError(answer.error);
}

/** Keys that the real node puts in all three shards. */
export function randomSeeds(): PerAccount<Uint8Array> {
  return perAccount((name) => seedIn(SHARDS[name]));
}

export function addressesOf(seeds: PerAccount<Uint8Array>, chain: ChainKind): PerAccount<Address> {
  return perAccount((name) => keySigner(seeds[name], chain).address);
}

export function perAccount<Value>(value: (name: AccountName) => Value): PerAccount<Value> {
  return Object.fromEntries(ACCOUNT_NAMES.map((name) => [name, value(name)])) as PerAccount<Value>;
}

/** With three shards, the last two bits of an address give its shard, if a shard with that number exists. */
function seedIn(shard: number): Uint8Array {
  for (;;) {
    const seed = new Uint8Array(randomBytes(SEED_BYTES));
    const lastByte = addressToBytes(keySigner(seed, "multiversx").address).at(-1) ?? 0;
    if ((lastByte & 0b11) === shard) return seed;
  }
}
