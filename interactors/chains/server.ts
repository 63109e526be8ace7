import type { HttpOptions } from "./http.ts";
import type { SenderOptions } from "./transaction-sender.ts";

/** Where a real network is, and how to send to it. */
export interface Server extends HttpOptions, SenderOptions {
  /** The network's name, for messages. */
  readonly name: string;
  readonly url: string;
  /** Its indexer, if it has one at another address. */
  readonly api?: string;
}
