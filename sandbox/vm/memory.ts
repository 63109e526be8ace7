import { EMPTY, toHex, toName } from "../bytes.ts";
import { fail } from "../errors.ts";
import type { Gas } from "../gas/gas.ts";
import { COST, type Fuel } from "./fuel.ts";

/** A contract's memory as host functions see it. */
export class Memory {
  readonly #memory: WebAssembly.Memory;
  readonly #gas: Gas;
  readonly #fuel: Fuel;
  #view: Uint8Array = EMPTY;

  constructor(memory: WebAssembly.Memory, gas: Gas, fuel: Fuel) {
    this.#memory = memory;
    this.#gas = gas;
    this.#fuel = fuel;
  }

  read(offset: number, length: number): Uint8Array {
    if (length > 0) this.#gas.copy(length);
    return this.load(offset, length);
  }

  write(offset: number, data: Uint8Array): number {
    this.#gas.copy(data.length);
    return this.store(offset, data);
  }

  /** Returns a copy. As on the chains, a range that runs past the end of memory is truncated. */
  load(offset: number, length: number): Uint8Array {
    if (length === 0) return EMPTY;
    const bytes = this.#bytes();
    if (offset < 0 || offset > bytes.length) fail("mem load: bad bounds");
    if (length < 0) fail("mem load: negative length");
    const loaded = bytes.slice(offset, offset + length);
    this.#fuel.spend(loaded.length * COST.byte);
    return loaded;
  }

  address(offset: number): string {
    const bytes = this.load(offset, 32);
    return bytes.length === 32 ? toHex(bytes) : fail("length of buffer is not correct");
  }

  name(offset: number, length: number): string {
    return toName(this.load(offset, length));
  }

  /** Returns how many bytes it wrote, as many host functions do. */
  store(offset: number, data: Uint8Array): number {
    if (data.length === 0) return 0;
    const bytes = this.#bytes();
    if (offset < 0) fail("bad bounds (lower)");
    if (offset + data.length > bytes.length) fail("bad bounds (upper)");
    this.#fuel.spend(data.length * COST.byte);
    bytes.set(data, offset);
    return data.length;
  }

  #bytes(): Uint8Array {
    // Growing the memory detaches every existing view of it.
    if (this.#view.length === 0) this.#view = new Uint8Array(this.#memory.buffer);
    return this.#view;
  }
}
