import { sleep } from "./sleep.ts";

/**
 * The requests a second that MultiversX documents for one IP address. It documents none for the testnet's API, which
 * gets the devnet's. Klever documents none.
 */
const DOCUMENTED_RATES: readonly (readonly [origin: RegExp, perSecond: number])[] = [
  [/^https:\/\/api\.multiversx\.com$/, 2],
  [/^https:\/\/(dev|test)net-api\.multiversx\.com$/, 5],
  [/^https:\/\/((dev|test)net-)?gateway\.multiversx\.com$/, 50],
];
/** A second and a tenth, since requests do not arrive as evenly as they leave. */
const SAFE_SECOND_MS = 1100;
const SLOW_FOR_MS = 60_000;

const PUBLIC_PACERS = new Map<string, Pacer>();

/** Spaces out the requests to one server. */
export class Pacer {
  readonly #gapMs: number;
  #nextAt = 0;
  #slow = { gapMs: 0, until: 0 };

  private constructor(gapMs: number) {
    this.#gapMs = gapMs;
  }

  /** All connections to a public service share one pacer, since its limit is for the whole IP address. */
  static for(origin: string): Pacer {
    const [, rate] = DOCUMENTED_RATES.find(([pattern]) => pattern.test(origin)) ?? [];
    if (rate === undefined) return new Pacer(0);
    const pacer = PUBLIC_PACERS.get(origin) ?? new Pacer(SAFE_SECOND_MS / rate);
    PUBLIC_PACERS.set(origin, pacer);
    return pacer;
  }

  /** Resolves when the next request may leave. */
  async turn(): Promise<void> {
    const now = Date.now();
    const at = Math.max(now, this.#nextAt);
    this.#nextAt = at + Math.max(this.#gapMs, now < this.#slow.until ? this.#slow.gapMs : 0);
    if (at > now) await sleep(at - now);
  }

  /** For a server that has rejected a request as too fast. It holds for a minute. */
  slowDown(gapMs: number): void {
    this.#slow = { gapMs: (gapMs * SAFE_SECOND_MS) / 1000, until: Date.now() + SLOW_FOR_MS };
    this.#nextAt = Math.max(this.#nextAt, Date.now() + this.#slow.gapMs);
  }
}
