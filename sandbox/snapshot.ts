import { base64 } from "@scure/base";
import * as z from "zod";
import { fromHex } from "./bytes.ts";
import { SandboxInputError } from "./errors.ts";
import type { Account, Block } from "./world/records.ts";
import {
  flag,
  instanceSchema,
  integer,
  loadInstance,
  loadToken,
  saveInstance,
  saveToken,
  text,
  tokenSchema,
} from "./world/saved-tokens.ts";
import { checkHex } from "./world/values.ts";
import { sortedEntries, type World } from "./world/world.ts";

/** Version 2 adds `epochStart`, and what `getTokenProperties` reports of a token. */
const VERSION = 2;

// The schema checks the shape. The world's setters check the values.
const blockSchema = z.strictObject({
  timestampMs: integer,
  nonce: integer,
  round: integer,
  epoch: integer,
  randomSeed: text,
});

const accountSchema = z.strictObject({
  nonce: integer,
  balances: z.array(z.tuple([text, integer, integer])),
  shard: z.number().optional(),
  owner: text.optional(),
  username: text.optional(),
  developerRewards: integer.optional(),
  contract: z
    .strictObject({
      codeHash: text,
      flags: z.strictObject({ upgradeable: flag, readable: flag, payable: flag, payableByContracts: flag }),
    })
    .optional(),
  storage: z.array(z.tuple([text, text])).optional(),
  standings: z
    .array(z.strictObject({ token: text, frozen: flag, roles: z.array(text), lastNonce: integer }))
    .optional(),
});

const snapshotSchema = z.strictObject({
  version: z.literal([1, VERSION], `this release reads versions up to ${VERSION}`),
  chain: z.enum(["multiversx", "klever"]),
  systemContracts: flag.optional(),
  block: blockSchema,
  previousBlock: blockSchema,
  epochStart: blockSchema.optional(),
  accounts: z.record(text, accountSchema),
  /** Base64, by code hash. */
  codes: z.record(text, text),
  tokens: z.array(tokenSchema),
  instances: z.array(instanceSchema),
  plannedAddresses: z.array(z.strictObject({ creator: text, nonce: integer, address: text })),
});

/** A plain JSON value. Equal worlds give equal snapshots. */
export type SandboxSnapshot = z.infer<typeof snapshotSchema>;
type SavedAccount = z.infer<typeof accountSchema>;
type SavedBlock = z.infer<typeof blockSchema>;

export function takeSnapshot(world: World): SandboxSnapshot {
  const accounts = world.accounts();
  const codes: Record<string, string> = {};
  for (const { code, codeHash } of accounts) if (code && codeHash) codes[codeHash] ??= base64.encode(code);
  return {
    version: VERSION,
    chain: world.chain,
    ...(!world.systemContracts && { systemContracts: false }),
    block: saveBlock(world.block),
    previousBlock: saveBlock(world.previousBlock),
    epochStart: saveBlock(world.epochStart),
    accounts: Object.fromEntries(accounts.map((account) => [account.address, saveAccount(world, account)])),
    codes,
    tokens: world.tokens().map(saveToken),
    instances: world.instances().map(saveInstance),
    plannedAddresses: world.plannedAddresses().map((plan) => ({ ...plan, nonce: `${plan.nonce}` })),
  };
}

function saveBlock({ timestampMs, nonce, round, epoch, randomSeed }: Block): SavedBlock {
  return {
    timestampMs: `${timestampMs}`,
    nonce: `${nonce}`,
    round: `${round}`,
    epoch: `${epoch}`,
    randomSeed,
  };
}

function saveAccount(world: World, account: Account): SavedAccount {
  const { address, owner, codeHash, flags, storage, tokenPermissions } = account;
  const saved: SavedAccount = {
    nonce: `${account.nonce}`,
    balances: world.holdings(address).map(({ token, nonce, amount }) => [token, `${nonce}`, `${amount}`]),
  };
  if (account.shard !== 0) saved.shard = account.shard;
  if (owner) saved.owner = owner;
  if (account.username) saved.username = account.username;
  if (account.developerRewards > 0n) saved.developerRewards = `${account.developerRewards}`;
  if (codeHash) saved.contract = { codeHash, flags: { ...flags } };
  if (storage.size > 0) saved.storage = sortedEntries(storage);
  if (tokenPermissions.size > 0) {
    saved.standings = sortedEntries(tokenPermissions).map(([token, { frozen, roles, lastNonce }]) => ({
      token,
      frozen,
      roles: [...roles],
      lastNonce: `${lastNonce}`,
    }));
  }
  return saved;
}

/** With fewer, compiling the schema takes longer than it saves. */
const MANY_ACCOUNTS = 500;

export function parseSnapshot(value: unknown): SandboxSnapshot {
  // The compiled schema is three times as fast on thousands of accounts, but a page's CSP may forbid generated code.
  const isLarge = Object.keys(Object(value).accounts ?? {}).length > MANY_ACCOUNTS;
  const schema = isLarge && !z.config().jitless ? z.compile(snapshotSchema) : snapshotSchema;
  const { data, error } = schema.safeParse(value, { jitless: !isLarge });
  if (data) return data;
  const [issue] = error.issues;
  throw damaged(`${issue?.path.join(".") || "as a whole"}: ${issue?.message}`);
}

/** Fills an empty world. */
export function loadSnapshot(world: World, snapshot: SandboxSnapshot): void {
  try {
    world.setBlock(loadBlock(snapshot.block));
    world.setPreviousBlock(loadBlock(snapshot.previousBlock));
    // In version 1 the epoch never changed, so the first one starts when such a snapshot is opened.
    world.setEpochStart(loadBlock(snapshot.epochStart ?? snapshot.block));
    for (const [address, saved] of Object.entries(snapshot.accounts)) {
      loadAccount(world, address, saved, snapshot.codes);
    }
    for (const token of snapshot.tokens) world.registerToken(loadToken(token));
    for (const saved of snapshot.instances) world.setInstance(loadInstance(saved));
    for (const plan of snapshot.plannedAddresses) world.planAddress({ ...plan, nonce: BigInt(plan.nonce) });
  } catch (error) {
    throw error instanceof SandboxInputError ? damaged(error.message) : error;
  }
}

function loadBlock({ timestampMs, nonce, round, epoch, randomSeed }: SavedBlock): Block {
  return {
    timestampMs: BigInt(timestampMs),
    nonce: BigInt(nonce),
    round: BigInt(round),
    epoch: BigInt(epoch),
    randomSeed,
  };
}

function loadAccount(
  world: World,
  address: string,
  saved: SavedAccount,
  codes: Record<string, string>,
): void {
  world.setNonce(address, BigInt(saved.nonce));
  if (saved.shard !== undefined) world.setShard(address, saved.shard);
  if (saved.owner !== undefined) world.setOwner(address, saved.owner);
  if (saved.username !== undefined) world.setUsername(address, saved.username);
  if (saved.developerRewards !== undefined)
    world.setDeveloperRewards(address, BigInt(saved.developerRewards));
  for (const [token, nonce, amount] of saved.balances) {
    world.setBalance(address, token, BigInt(nonce), BigInt(amount));
  }
  for (const [key, value] of saved.storage ?? []) {
    checkHex("the storage key", key);
    checkHex("the storage value", value);
    world.setStorage(address, fromHex(key), fromHex(value));
  }
  for (const { token, lastNonce, ...permissions } of saved.standings ?? []) {
    world.setPermissions(address, token, { ...permissions, lastNonce: BigInt(lastNonce) });
  }
  if (saved.contract === undefined) return;
  const { codeHash, flags } = saved.contract;
  const code = decodeCode(codes[codeHash]);
  if (code) world.setCode(address, code, flags);
  if (world.account(address)?.codeHash !== codeHash) {
    throw new SandboxInputError(`the code of ${address} is missing or does not have the hash ${codeHash}`);
  }
}

function decodeCode(encoded: string | undefined): Uint8Array | undefined {
  try {
    return encoded === undefined ? undefined : base64.decode(encoded);
  } catch {
    return undefined;
  }
}

function damaged(reason: string): SandboxInputError {
  return new SandboxInputError(`the sandbox snapshot is damaged: ${reason}`);
}
