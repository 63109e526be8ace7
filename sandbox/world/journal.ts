/** Remembers how to undo each change, so that a rollback costs only what the transaction changed. */
export class Journal {
  readonly #undo: (() => void)[] = [];
  #depth = 0;

  /** Sets an entry, or deletes it for `undefined`. */
  set<K, V>(map: Map<K, V>, key: K, value: V | undefined): void {
    const before = map.get(key);
    if (this.#depth > 0) this.#undo.push(() => put(map, key, before));
    put(map, key, value);
  }

  assign<T, K extends keyof T>(target: T, key: K, value: T[K]): void {
    const before = target[key];
    if (this.#depth > 0) {
      this.#undo.push(() => {
        target[key] = before;
      });
    }
    target[key] = value;
  }

  /** Runs an action and undoes its changes if it throws, or if they are not to be kept. It can be nested. */
  run<T>(action: () => T, keep: boolean): T {
    const mark = this.#undo.length;
    let succeeded = false;
    this.#depth++;
    try {
      const result = action();
      succeeded = true;
      return result;
    } finally {
      this.#depth--;
      if (!succeeded || !keep) this.#rollBack(mark);
      if (this.#depth === 0) this.#undo.length = 0;
    }
  }

  #rollBack(mark: number): void {
    // An undo step is removed only after it has run, because it can throw if a contract has exhausted the stack.
    for (; this.#undo.length > mark; this.#undo.pop()) this.#undo.at(-1)?.();
  }
}

function put<K, V>(map: Map<K, V>, key: K, value: V | undefined): void {
  if (value === undefined) map.delete(key);
  else map.set(key, value);
}
