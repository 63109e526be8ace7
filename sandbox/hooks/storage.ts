import { concatBytes } from "@noble/hashes/utils.js";
import { protocolRecord } from "../builtins/multiversx/token-data.ts";
import { EMPTY, equal, fromName, fromSigned, fromUnsigned, toHex, toName, toUnsigned } from "../bytes.ts";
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

/** Only the bytes of a key beyond this length cost gas. */
const FREE_KEY_BYTES = 32;

function isReadable({ call, execution, rules, world }: Frame, address: string): boolean {
  if (address === call.to) return true;
  if (isPendingDeploy(execution, address) || world.shard(address) !== world.shard(call.to)) return false;
  return rules.canReadStorage(world, address);
}

/** Reads a value without copying it anywhere. */
export function look(frame: Frame, key: Uint8Array, address = frame.call.to): Uint8Array {
  const { execution, gas } = frame;
  gas.copy(Math.max(0, key.length - FREE_KEY_BYTES));
  execution.chargeBytes([key]);
  const { value, cached } = isReadable(frame, address) ? fetch(frame, address, key) : UNREADABLE;
  if (!cached) gas.copy(value.length);
  gas.use(cached ? gas.prices.cachedRead : gas.prices.coldRead);
  execution.chargeBytes([value]);
  return value;
}

function read(frame: Frame, key: Uint8Array, address?: string): Uint8Array {
  const value = look(frame, key, address);
  frame.gas.copy(value.length);
  return value;
}

const UNREADABLE = { value: EMPTY, cached: false };

/** The protocol's keys are never cached, because built-in functions change them behind the VM's back. */
function fetch(
  { world, execution, rules }: Frame,
  address: string,
  key: Uint8Array,
): { value: Uint8Array; cached: boolean } {
  const prefix = prefixOf(key);
  if (world.chain === "klever" && prefix.startsWith("KDA"))
    throw new UnsupportedError("reading Klever's token records from storage");
  if (world.chain === "multiversx" && prefix.startsWith("ELROND") && !prefix.startsWith(rules.vmKeyPrefix))
    return { value: protocolRecord(world, address, key), cached: false };
  const hex = toHex(key);
  return { value: world.storageAt(address, hex), cached: execution.storageCache.touch(address, hex) };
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
  const { world, call, execution, gas } = frame;
  gas.copy(Math.max(0, key.length - FREE_KEY_BYTES));
  execution.chargeBytes([key, value]);
  const { value: before, cached } = fetch(frame, call.to, key);
  if (equal(before, value)) {
    if (!cached) gas.copy(value.length);
    return STATUS.unchanged;
  }
  const growth = value.length - before.length;
  if (growth !== 0) gas.persist(Math.min(before.length, value.length));
  if (growth > 0) gas.use(growth * gas.prices.storedByte);
  else execution.refund -= growth * gas.prices.releasedByte;
  world.setStorage(call.to, key, value);
  if (execution.trace) execution.addTrace({ kind: "storage", address: call.to, key, value });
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
  return BigInt.asIntN(64, toUnsigned(look(frame, lockKey(frame, key, keyLength))));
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
    look(frame, frame.memory.load(key, keyLength)).length,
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
