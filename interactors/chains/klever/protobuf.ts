import protobuf from "protobufjs/minimal.js";
import { toUtf8 } from "../../values/bytes.ts";

/** A field's number, and a whole number from 0 to 2^64 - 1, text, or bytes such as a nested message's. */
export type Field = readonly [number: number, value: bigint | string | Uint8Array];

const VARINT = 0;
const BYTES = 2;

/** Leaves out whatever is zero or empty, as the node does. */
export function encodeMessage(fields: readonly Field[]): Uint8Array {
  const writer = protobuf.Writer.create();
  for (const [number, value] of fields) {
    if (typeof value === "bigint") {
      const halves = { low: Number(value & 0xffff_ffffn), high: Number(value >> 32n), unsigned: true };
      if (value !== 0n) writer.uint32((number << 3) | VARINT).uint64(halves);
    } else if (value.length > 0) {
      writer.uint32((number << 3) | BYTES).bytes(typeof value === "string" ? toUtf8(value) : value);
    }
  }
  return Uint8Array.from(writer.finish());
}

/** A decoded message. A field that is absent reads as zero or empty, and of several the last counts. */
export class Message {
  readonly #integers = new Map<number, bigint>();
  readonly #lists = new Map<number, Uint8Array[]>();

  /** Throws if the bytes are no message. */
  constructor(encoded: Uint8Array) {
    const reader = protobuf.Reader.create(encoded);
    while (reader.pos < reader.len) {
      const tag = reader.uint32();
      const [number, type] = [tag >>> 3, tag & 7];
      if (type === VARINT) this.#integers.set(number, BigInt(String(reader.uint64())));
      else if (type === BYTES) this.#append(number, reader.bytes());
      else reader.skipType(type);
    }
  }

  integer(number: number): bigint {
    return this.#integers.get(number) ?? 0n;
  }

  bytes(number: number): Uint8Array {
    return this.list(number).at(-1) ?? new Uint8Array();
  }

  list(number: number): readonly Uint8Array[] {
    return this.#lists.get(number) ?? [];
  }

  #append(number: number, item: Uint8Array): void {
    const items = this.#lists.get(number) ?? [];
    items.push(item);
    this.#lists.set(number, items);
  }
}
