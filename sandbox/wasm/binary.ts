/** Reads the primitives of the WebAssembly binary format. */
export class Reader {
  readonly bytes: Uint8Array;
  position = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  get done(): boolean {
    return this.position >= this.bytes.length;
  }

  byte(): number {
    const byte = this.bytes[this.position++];
    if (byte === undefined) throw new RangeError("the module ends too early");
    return byte;
  }

  /** A LEB128 number. It also steps over signed and 64-bit ones, whose values nothing here needs. */
  number(): number {
    let value = 0;
    for (let weight = 1; ; weight *= 128) {
      const byte = this.byte();
      value += (byte & 0x7f) * weight;
      if (byte < 0x80) return value;
    }
  }

  take(length: number): Uint8Array {
    this.position += length;
    if (this.position > this.bytes.length) throw new RangeError("the module ends too early");
    return this.bytes.subarray(this.position - length, this.position);
  }

  sized(): Uint8Array {
    return this.take(this.number());
  }

  name(): string {
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(this.sized());
  }

  list<T>(readItem: () => T): T[] {
    return Array.from({ length: this.number() }, readItem);
  }
}

export function unsignedLeb(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsignedLeb(value >>> 7)];
}

/** Encodes a non-negative value as signed LEB128, the encoding that constants use. */
export function signedLeb(value: number): number[] {
  return value < 0x40 ? [value] : [(value & 0x7f) | 0x80, ...signedLeb(value >>> 7)];
}

export function join(parts: readonly ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

export function sized(content: ArrayLike<number>): Uint8Array {
  return join([unsignedLeb(content.length), content]);
}

export function list(items: readonly ArrayLike<number>[]): Uint8Array {
  return join([unsignedLeb(items.length), ...items]);
}
