// Provides `localStorage` and `sessionStorage` in Node, for the web app's code to use.

import "fake-indexeddb/auto";
import { clear, entries, setMany } from "idb-keyval";

export interface BrowserState {
  readonly indexedDB: Readonly<Record<string, unknown>>;
  readonly localStorage: Readonly<Record<string, string>>;
}

const items = new Map<string, string>();

Object.defineProperty(globalThis, "localStorage", {
  configurable: true,
  value: {
    getItem: (key: string): string | null => items.get(key) ?? null,
    setItem: (key: string, value: string): void => void items.set(key, value),
    removeItem: (key: string): void => void items.delete(key),
  },
});

export async function browserState(): Promise<BrowserState> {
  return { indexedDB: Object.fromEntries(await entries()), localStorage: Object.fromEntries(items) };
}

export async function setBrowserState({
  indexedDB = {},
  localStorage = {},
}: Partial<BrowserState>): Promise<void> {
  await clear();
  await setMany(Object.entries(indexedDB));
  items.clear();
  for (const [key, value] of Object.entries(localStorage)) items.set(key, value);
}
