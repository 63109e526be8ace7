// A contract's "code metadata", whose bits are the same on both chains.
import type { CodeFlags } from "./types.ts";

export function encodeFlags({ upgradeable, readable, payable, payableByContracts }: CodeFlags): Uint8Array {
  return Uint8Array.of(
    (upgradeable ? 1 : 0) | (readable ? 4 : 0),
    (payable ? 2 : 0) | (payableByContracts ? 4 : 0),
  );
}

/** A node treats code metadata that is not exactly two bytes long as having no flags set. */
export function decodeFlags(metadata: Uint8Array): CodeFlags {
  const [first = 0, second = 0] = metadata.length === 2 ? metadata : [];
  return {
    upgradeable: (first & 1) !== 0,
    readable: (first & 4) !== 0,
    payable: (second & 2) !== 0,
    payableByContracts: (second & 4) !== 0,
  };
}
