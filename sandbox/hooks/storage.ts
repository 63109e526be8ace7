import { concatBytes } from "@noble/hashes/utils.js";
import { EMPTY, equal, fromName, fromSigned, fromUnsigned, toName, toUnsigned } from "../bytes.ts";
import { fail, UnsupportedError } from "../errors.ts";
import type { Frame, Hook, Hooks } from "../vm/frame.ts";
import { isPendingDeploy } from "../vm/pending-deploy.ts";
import { toI64, toU64, unsigned } from "./integers.ts";

const STATUS = { unchanged: 0, modified: 1, added: 2, deleted: 3 } as const;
const OUT_OF_RANGE = "storage value out of range";

/** The length of the longest reserved key prefix. */
const PREFIX_BYTES = 14;

function prefixOf(key: Uint8Array): string {
  return toName(key.slice(0, PREFIX_BYTES));
}

/** Where the chains keep token balances and roles, in an encoding that the sandbox does not use. */
const TOKEN_KEYS = { multiversx: /^ELROND(esdt|roleesdt|nonce)/, klever: /^KDA/ };

export function isReadable({ call, execution, rules, world }: Frame, address: string): boolean {
  if (address === call.to) return true;
  if (isPendingDeploy(execution, address) || world.shard(address) !== world.shard(call.to)) return false;
  return rules.canReadStorage(world, address);
}

function read(frame: Frame, key: Uint8Array, address = frame.call.to): Uint8Array {
  if (!isReadable(frame, address)) return EMPTY;
  if (TOKEN_KEYS[frame.world.chain].test(prefixOf(key))) {
    throw new UnsupportedError("reading the protocol's token records from storage");
  }
  frame.execution.chargeBytes([key]);
  frame.gasUsed += frame.execution.gasBound.storageKeyCost(address, key);
  const value = frame.world.storage(address, key);
  frame.execution.chargeBytes([value]);
  return value;
}

function write(frame: Frame, key: Uint8Array, value: Uint8Array): number {
  const { rules } = frame;
  checkWritable(frame);
  const prefix = prefixOf(key);
  if (prefix.startsWith(rules.vmKeyPrefix)) fail("cannot write to protected key");
  if (rules.protocolKeyPrefixes.some((reserved) => prefix.startsWith(reserved))) {
    fail("cannot write to storage under reserved key");
  }
  return store(frame, key, value);
}

function checkWritable({ execution }: Frame): void {
  if (execution.readOnly) fail("cannot write on read only mode");
}

function store(frame: Frame, key: Uint8Array, value: Uint8Array): number {
  const { world, call, execution } = frame;
  frame.gasUsed += execution.gasBound.storageKeyCost(call.to, key);
  execution.chargeBytes([key, value]);
  const before = world.storage(call.to, key);
  if (equal(before, value)) return STATUS.unchanged;
  world.setStorage(call.to, key, value);
  if (execution.trace) execution.addTrace({ kind: "storage", address: call.to, key, value });
  if (value.length < before.length) execution.freedStorage = true;
  if (before.length === 0) return STATUS.added;
  return value.length === 0 ? STATUS.deleted : STATUS.modified;
}

function lockKey({ rules, memory }: Frame, key: number, keyLength: number): Uint8Array {
  return concatBytes(fromName(`${rules.vmKeyPrefix}TIMELOCK`), memory.load(key, keyLength));
}

/** A storage lock is a timestamp in seconds that the VM stores for the contract. It does not prevent writes. */
function setLock(frame: Frame, key: number, keyLength: number, until: bigint): number {
  checkWritable(frame);
  return store(frame, lockKey(frame, key, keyLength), fromUnsigned(until));
}

function getLock(frame: Frame, key: number, keyLength: number): bigint {
  return BigInt.asIntN(64, toUnsigned(read(frame, lockKey(frame, key, keyLength))));
}

const storeU64: Hook = (frame, key: number, keyLength: number, value: bigint): number =>
  write(frame, frame.memory.load(key, keyLength), fromUnsigned(unsigned(value)));
const loadU64: Hook = (frame, key: number, keyLength: number): bigint =>
  toU64(read(frame, frame.memory.load(key, keyLength)), OUT_OF_RANGE);

export const storageHooks: Hooks = {
  mBufferStorageStore(frame, key: number, value: number): number {
    write(frame, frame.buffers.get(key), frame.buffers.get(value));
    return 0;
  },
  mBufferStorageLoad(frame, key: number, out: number): number {
    frame.buffers.set(out, read(frame, frame.buffers.get(key)));
    return 0;
  },
  mBufferStorageLoadFromAddress: (frame, address: number, key: number, out: number): void =>
    frame.buffers.set(out, read(frame, frame.buffers.get(key), frame.buffers.address(address))),

  storageStore: (frame, key: number, keyLength: number, value: number, length: number): number =>
    write(frame, frame.memory.load(key, keyLength), frame.memory.load(value, length)),
  storageLoadLength: (frame, key: number, keyLength: number): number =>
    read(frame, frame.memory.load(key, keyLength)).length,
  storageLoad: (frame, key: number, keyLength: number, out: number): number =>
    frame.memory.store(out, read(frame, frame.memory.load(key, keyLength))),
  storageLoadFromAddress: (frame, address: number, key: number, keyLength: number, out: number): number =>
    frame.memory.store(out, read(frame, frame.memory.load(key, keyLength), frame.memory.address(address))),

  bigIntStorageStoreUnsigned: (frame, key: number, keyLength: number, handle: number): number =>
    write(frame, frame.memory.load(key, keyLength), fromUnsigned(frame.bigInts.getOrCreate(handle))),
  bigIntStorageLoadUnsigned(frame, key: number, keyLength: number, out: number): number {
    const value = read(frame, frame.memory.load(key, keyLength));
    frame.bigInts.set(out, toUnsigned(value));
    return value.length;
  },

  smallIntStorageStoreUnsigned: storeU64,
  smallIntStorageLoadUnsigned: loadU64,
  smallIntStorageStoreSigned: (frame, key: number, keyLength: number, value: bigint): number =>
    write(frame, frame.memory.load(key, keyLength), fromSigned(value)),
  smallIntStorageLoadSigned: (frame, key: number, keyLength: number): bigint =>
    toI64(read(frame, frame.memory.load(key, keyLength)), OUT_OF_RANGE),
  // Unlike int64getArgument and int64finish, these are unsigned.
  int64storageStore: storeU64,
  int64storageLoad: loadU64,

  setStorageLock: setLock,
  getStorageLock: getLock,
  clearStorageLock: (frame, key: number, keyLength: number): number => setLock(frame, key, keyLength, 0n),
  isStorageLocked(frame, key: number, keyLength: number): number {
    const until = getLock(frame, key, keyLength);
    return until < 0n ? -1 : Number(until > frame.world.block.timestampMs / 1000n);
  },
};
