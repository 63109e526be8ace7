// How large and how deep any input may be. docs/command.md states the same figures.

const MEGABYTE = 1024 * 1024;

/** A file that a user hands over, and one value of a scenario. */
export const MAX_FILE_BYTES: number = 16 * MEGABYTE;

/** A scenario or a file of steps. One with 50,000 calls has about 30 MB. */
export const MAX_SCENARIO_BYTES: number = 256 * MEGABYTE;

/** One answer of a gateway, a node or an indexer. */
export const MAX_REPLY_BYTES: number = 32 * MEGABYTE;

/** Levels of anything that nests, which keeps every recursive reader far from the end of its stack. */
export const MAX_DEPTH = 100;

/** Values in one JSON text, or decoded from one result. Each takes far more memory than its few bytes. */
export const MAX_VALUES = 1_000_000;

/** Digits of one number. The time to convert them grows faster than their count. */
export const MAX_DIGITS = 10_000;

/** `the limit of 16 MB`. */
export function sizeLimit(bytes: number): string {
  return `the limit of ${bytes / MEGABYTE} MB`;
}
