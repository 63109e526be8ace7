import { bitLength, EMPTY, toHex } from "../bytes.ts";
import { fail } from "../errors.ts";
import type { Gas } from "../gas/gas.ts";
import { COST, type Fuel } from "./fuel.ts";

/** Values that a contract refers to by number. It may pick numbers itself, and frameworks pick negative ones. */
export class Handles<T> {
  protected readonly values = new Map<number, T>();
  readonly #missing: string;
  #next = 0;

  constructor(missing: string) {
    this.#missing = missing;
  }

  has(handle: number): boolean {
    return this.values.has(handle);
  }

  get(handle: number): T {
    return this.values.get(handle) ?? fail(this.#missing);
  }

  set(handle: number, value: T): void {
    this.values.set(handle, value);
  }

  add(value: T): number {
    while (this.values.has(this.#next)) this.#next++;
    this.set(this.#next, value);
    return this.#next++;
  }
}

/** Below this length, copying a buffer on append is cheaper than reserving spare capacity. */
const SHORT_BUFFER = 256;

/** Managed buffers. Their bytes are immutable, so values are shared instead of copied. */
export class Buffers extends Handles<Uint8Array> {
  /** Spare capacity for long buffers. Without it, building a list by appending would take quadratic time. */
  readonly #room = new Map<number, Uint8Array>();
  readonly #gas: Gas;
  readonly #fuel: Fuel;

  constructor(gas: Gas, fuel: Fuel) {
    super("no managed buffer under the given handle");
    this.#gas = gas;
    this.#fuel = fuel;
  }

  read(handle: number): Uint8Array {
    const bytes = this.get(handle);
    this.#gas.copy(bytes.length);
    return bytes;
  }

  write(handle: number, bytes: Uint8Array): void {
    this.#gas.copy(bytes.length);
    this.set(handle, bytes);
  }

  /** Reads a buffer without charging fuel for its length, for operations that take constant time. */
  peek(handle: number): Uint8Array {
    return super.get(handle);
  }

  override get(handle: number): Uint8Array {
    const bytes = this.peek(handle);
    this.#fuel.spend(bytes.length * COST.byte);
    return bytes;
  }

  override set(handle: number, bytes: Uint8Array): void {
    this.#fuel.spend(bytes.length * COST.byte);
    this.#room.delete(handle);
    this.values.set(handle, bytes);
  }

  append(handle: number, bytes: Uint8Array): void {
    const before = this.peek(handle);
    const length = before.length + bytes.length;
    let room = this.#room.get(handle);
    if (room === undefined || room.length < length) {
      const capacity = length < SHORT_BUFFER ? length : length * 2;
      this.#fuel.spend(capacity * COST.byte);
      room = new Uint8Array(capacity);
      room.set(before);
      if (capacity > length) this.#room.set(handle, room);
    }
    room.set(bytes, before.length);
    this.values.set(handle, room.length === length ? room : room.subarray(0, length));
  }

  address(handle: number): string {
    const bytes = this.get(handle);
    return bytes.length === 32 ? toHex(bytes) : fail("length of buffer is not correct");
  }

  /** A list of buffers is a buffer of their handles. */
  readList(handle: number): Uint8Array[] {
    return this.readRecords(handle, 4, "invalid managed vector of managed buffer handles", (view, offset) =>
      this.read(view.getInt32(offset)),
    );
  }

  writeList(handle: number, items: readonly Uint8Array[]): void {
    for (const { length } of items) this.#gas.copy(length);
    this.setRecords(handle, 4, items, (view, offset, item) => view.setInt32(offset, this.add(item)));
  }

  readRecords<T>(
    handle: number,
    size: number,
    lengthError: string,
    read: (view: DataView, offset: number) => T,
  ): T[] {
    const bytes = this.read(handle);
    if (bytes.length % size !== 0) fail(lengthError);
    this.#fuel.spend((bytes.length / size) * COST.hostCall);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const items: T[] = [];
    for (let offset = 0; offset < bytes.length; offset += size) items.push(read(view, offset));
    return items;
  }

  setRecords<T>(
    handle: number,
    size: number,
    items: readonly T[],
    write: (view: DataView, offset: number, item: T) => void,
  ): void {
    this.#fuel.spend(items.length * COST.hostCall);
    const view = new DataView(new ArrayBuffer(items.length * size));
    for (const [index, item] of items.entries()) write(view, index * size, item);
    this.set(handle, items.length === 0 ? EMPTY : new Uint8Array(view.buffer));
  }
}

const SMALL_INTEGER = 2n ** 256n;

export class BigInts extends Handles<bigint> {
  readonly #gas: Gas;
  readonly #fuel: Fuel;

  constructor(gas: Gas, fuel: Fuel) {
    super("no bigInt under the given handle");
    this.#gas = gas;
    this.#fuel = fuel;
  }

  read(handle: number): bigint {
    const value = this.get(handle);
    this.#gas.bigInt(value);
    return value;
  }

  override get(handle: number): bigint {
    const value = super.get(handle);
    if (value > SMALL_INTEGER || value < -SMALL_INTEGER) this.chargeOperands(bitLength(value));
    return value;
  }

  /** Some host functions initialize an unused handle to zero. */
  getOrCreate(handle: number): bigint {
    if (!this.values.has(handle)) this.values.set(handle, 0n);
    return this.get(handle);
  }

  /** Charges fuel quadratically in the operands' size, to match multiplication and division. */
  chargeOperands(bits: number): void {
    const bytes = bits / 8;
    this.#fuel.spend(bytes * COST.byte + (bytes * bytes) / 32);
  }
}
