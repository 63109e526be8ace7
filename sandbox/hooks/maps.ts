import { EMPTY, toHex } from "../bytes.ts";
import { fail } from "../errors.ts";
import type { Frame, Hooks } from "../vm/frame.ts";

function entry({ maps, buffers }: Frame, handle: number, key: number): [Map<string, Uint8Array>, string] {
  return [maps[handle] ?? fail("no managed map under the given handle"), toHex(buffers.read(key))];
}

export const mapHooks: Hooks = {
  managedMapNew: ({ maps }): number => maps.push(new Map()) - 1,
  managedMapPut(frame, handle: number, keyHandle: number, value: number): number {
    const [map, key] = entry(frame, handle, keyHandle);
    map.set(key, frame.buffers.read(value));
    return 0;
  },
  managedMapGet(frame, handle: number, keyHandle: number, out: number): number {
    const [map, key] = entry(frame, handle, keyHandle);
    frame.buffers.write(out, map.get(key) ?? EMPTY);
    return 0;
  },
  managedMapRemove(frame, handle: number, keyHandle: number, out: number): number {
    const [map, key] = entry(frame, handle, keyHandle);
    frame.buffers.write(out, map.get(key) ?? EMPTY);
    map.delete(key);
    return 0;
  },
  /** An empty value counts as none. */
  managedMapContains(frame, handle: number, keyHandle: number): number {
    const [map, key] = entry(frame, handle, keyHandle);
    return Number((map.get(key) ?? EMPTY).length > 0);
  },
};
