import type { HttpOptions } from "./http.ts";
import type { WaitOptions } from "./transaction-watcher.ts";

/** Where a real network is reached, and with how much patience. */
export interface Server extends HttpOptions, WaitOptions {
  /** The network's name, for messages. */
  readonly name: string;
  readonly url: string;
  /** Its indexer, if it has one at another address. */
  readonly api?: string;
  /** No higher fee is signed. By default there is a limit on Klever alone, whose node names the fee. */
  readonly maxFee?: bigint;
}
