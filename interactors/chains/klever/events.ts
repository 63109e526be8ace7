import * as z from "zod";
import type { Log } from "../transaction.ts";
import { addressText, hexBytes, listOrNone } from "./api.ts";

/** A transaction's `logs`, from the node or the indexer. An event of the node's own may have no address. */
export const logsSchema: z.ZodType<Log[]> = z
  .object({
    address: addressText,
    events: listOrNone(
      z.object({
        address: z.union([z.literal(""), addressText]).optional(),
        identifier: z.string(),
        topics: listOrNone(hexBytes),
        data: listOrNone(hexBytes),
      }),
    ),
  })
  .transform(({ address, events }) =>
    events.map((event) => ({ ...event, address: event.address || address })),
  );

const BOOKKEEPING = new Set(["ReturnData", "totalConsumedGas", "completedTxEvent", "SCDeploy", "SCUpgrade"]);

/** Leaves out what the node logs about a transaction once it has run. */
export function withoutBookkeeping(logs: readonly Log[]): Log[] {
  return logs.filter(({ identifier }) => !BOOKKEEPING.has(identifier));
}
