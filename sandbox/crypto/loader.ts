// Curves and signatures take longer to import than most scenarios take to run, so they are imported on demand.

/** @internal Its declarations would make users type-check the library of curves. */
type Cryptography = typeof import("./index.ts");

let loaded: Cryptography | undefined;

export const CURVE_NAMES = ["p224", "p256", "p384", "p521"] as const;
export type CurveName = (typeof CURVE_NAMES)[number];

class NotLoadedError extends Error {
  override readonly name = "NotLoadedError";
}

/** @internal */
export function cryptography(): Cryptography {
  if (loaded) return loaded;
  throw new NotLoadedError("a contract uses curves or signatures: run it inside withCryptography");
}

/** For a caller whose actions cannot be run twice. */
export async function loadCryptography(): Promise<void> {
  loaded = await import("./index.ts");
}

/** Runs an action. If a contract in it needs cryptography, this loads that and runs the action again. */
export async function withCryptography<T>(action: () => T): Promise<T> {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof NotLoadedError)) throw error;
    await loadCryptography();
    return action();
  }
}
