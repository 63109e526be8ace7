/** The storage keys that a transaction has touched. They are cheaper to read again. */
export class StorageCache {
  readonly #keysByAddress = new Map<string, Set<string>>();
  readonly #added: (readonly [keys: Set<string>, key: string])[] = [];

  get length(): number {
    return this.#added.length;
  }

  /** Forgets the newest keys, as the VM does when a call fails. */
  set length(length: number) {
    for (const [keys, key] of this.#added.splice(length)) keys.delete(key);
  }

  /** Returns whether the key, which is in hex, was already there. */
  touch(address: string, key: string): boolean {
    const keys = this.#keysByAddress.get(address) ?? new Set();
    if (keys.has(key)) return true;
    this.#keysByAddress.set(address, keys.add(key));
    this.#added.push([keys, key]);
    return false;
  }
}
