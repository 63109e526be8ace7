// Both VMs draw their random bytes from Go's `math/rand`: an additive lagged Fibonacci generator.

import { sha256 } from "@noble/hashes/sha2.js";
import { base64 } from "@scure/base";
import { SEED_MASK } from "./random-mask.ts";

const [LENGTH, LAG] = [607, 273];
const MODULUS = 2 ** 31 - 1;

function initialState(seed: bigint): BigUint64Array {
  const mask = new DataView(base64.decode(SEED_MASK.replace(/\s/g, "")).buffer);
  let x = (Number(seed % BigInt(MODULUS)) + MODULUS) % MODULUS || 89_482_311;
  const next = (): bigint => {
    x = (x * 48_271) % MODULUS;
    return BigInt(x);
  };
  for (let i = 0; i < 20; i++) next();
  return BigUint64Array.from(
    { length: LENGTH },
    (_, i) => (next() << 40n) ^ (next() << 20n) ^ next() ^ mask.getBigUint64(i * 8),
  );
}

export class RandomBytes {
  readonly #state: BigUint64Array;
  #tap = 0;
  #word = 0n;
  #bytesInWord = 0;

  constructor(seed: Uint8Array) {
    this.#state = initialState(new DataView(sha256(seed).buffer).getBigInt64(0));
  }

  read(length: number): Uint8Array {
    return Uint8Array.from({ length }, () => {
      if (this.#bytesInWord === 0) this.#step();
      const byte = Number(this.#word & 0xffn);
      this.#word >>= 8n;
      this.#bytesInWord--;
      return byte;
    });
  }

  #step(): void {
    this.#tap = (this.#tap + LENGTH - 1) % LENGTH;
    const feed = (this.#tap + LENGTH - LAG) % LENGTH;
    this.#word = (this.#state[feed] ?? 0n) + (this.#state[this.#tap] ?? 0n);
    this.#state[feed] = this.#word;
    this.#bytesInWord = 7;
  }
}
