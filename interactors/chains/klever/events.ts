import * as z from "zod";
import { listField } from "../fields.ts";
import type { Log } from "../transaction.ts";
import { addressText, hexBytes } from "./fields.ts";

/** A transaction's `logs`, from the node or the indexer. An event of the node's own may have no address. */
export const logsSchema: z.ZodType<Log[]> = z
  .object({
    address: addressText,
    events: listField(
      z.object({
        address: z.union([z.literal(""), addressText]).optional(),
        identifier: z.string(),
        topics: listField(hexBytes),
        data: listField(hexBytes),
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
