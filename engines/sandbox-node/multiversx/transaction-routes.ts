import { Transaction } from "@multiversx/sdk-core/out/core/transaction.js";
import { plainSchema } from "../../../interactors/chains/multiversx/signing.ts";
import { toHex } from "../../../interactors/values/bytes.ts";
import { InputError, messageOf } from "../../../interactors/values/errors.ts";
import { parseWithSchema } from "../../../interactors/values/schema.ts";
import { MAX_GAS_LIMIT } from "../../../sandbox/index.ts";
import { failure, ok, type Reply, type Routes } from "../http.ts";
import { MIN_GAS_PRICE } from "./fees.ts";
import { addressOf } from "./json.ts";
import type { Mined, MultiversXNode } from "./node.ts";
import {
  costOf,
  messageHash,
  messageRecordOf,
  recordOf,
  simulationOf,
  statusOf,
  verdictOf,
} from "./records.ts";

/** An API returns no event that comes later than this in a search. */
const EVENT_WINDOW = 10_000;

export function transactionRoutes(node: MultiversXNode): Routes {
  /** Each result's record, by its hash. */
  const results = new Map<string, object>();
  const lookUp = (hash: string, answer: (mined: Mined) => unknown): Reply => {
    const mined = node.mined.get(hash.toLowerCase());
    if (!mined) return failure(500, "transaction not found");
    for (const [index, message] of mined.messages.entries())
      results.set(messageHash(mined, index), messageRecordOf(mined, message, index));
    return ok(answer(mined));
  };
  return {
    "POST /transaction/send": ({ body }) => orRejection(() => ({ txHash: node.send(readTransaction(body)) })),
    "POST /transaction/send-multiple": ({ body }) => ok(sendMultiple(node, body)),
    "POST /transaction/simulate": ({ body, query }) =>
      orRejection(() => ({
        result: simulationOf(node.simulate(readTransaction(body), query.get("checkSignature") !== "false")),
      })),
    "POST /transaction/cost": ({ body }) =>
      orRejection(() => {
        const transaction = readTransaction(body);
        transaction.gasPrice ||= MIN_GAS_PRICE;
        transaction.gasLimit ||= MAX_GAS_LIMIT;
        return costOf(node.simulate(transaction, false));
      }),
    "GET /transaction/*/status": ({ part }) => lookUp(part, (mined) => ({ status: statusOf(mined) })),
    "GET /transaction/*/process-status": ({ part }) => lookUp(part, verdictOf),
    "GET /transaction/*": ({ part, query }) =>
      results.has(part)
        ? ok({ transaction: results.get(part) })
        : lookUp(part, (mined) => ({ transaction: recordOf(mined, query.get("withResults") === "true") })),
    "GET /events": ({ query }) => ({ status: 200, body: searchEvents(node, query) }),
  };
}

function readTransaction(body: unknown): Transaction {
  const transaction = parseWithSchema(plainSchema, body, "the request is not a transaction");
  // sdk-core would replace a gas price of zero with its default.
  return Object.assign(Transaction.newFromPlainObject(transaction), {
    gasPrice: BigInt(transaction.gasPrice),
  });
}

function orRejection(answer: () => unknown): Reply {
  try {
    return ok(answer());
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return failure(400, `transaction generation failed: ${messageOf(error)}`, "internal_issue");
  }
}

/** Like a gateway, it skips the transactions that it rejects. */
function sendMultiple(node: MultiversXNode, body: object): object {
  if (!Array.isArray(body)) throw new InputError("the request must be a list of transactions");
  const sent = body.flatMap((plain, index) => {
    try {
      return [[index, node.send(readTransaction(plain))]];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  return { numOfSentTxs: sent.length, txsHashes: Object.fromEntries(sent) };
}

/** The API's search, newest first. Times are in seconds, and bytes in hex. */
function searchEvents(node: MultiversXNode, query: URLSearchParams): object[] {
  const number = (name: string, fallback: number): number => {
    const text = query.get(name);
    if (text !== null && !/^\d+$/.test(text)) throw new InputError(`${name} must be a whole number`);
    return Number(text) || fallback;
  };
  const [from, size, after, before] = [
    number("from", 0),
    number("size", 25),
    number("after", 0),
    number("before", Infinity),
  ];
  if (from + size > EVENT_WINDOW) throw new InputError(`from + size must be at most ${EVENT_WINDOW}`);
  const matches = (name: string, value: string): boolean => (query.get(name) ?? value) === value;
  const found: object[] = [];
  for (const { hash, block, logs, transaction } of [...node.mined.values()].reverse()) {
    const timestamp = block.timestampMs / 1000n;
    if (found.length >= from + size) break;
    if (timestamp < after || timestamp > before || !matches("txHash", hash)) continue;
    for (const [order, { address: key, identifier, topics, data }] of logs.entries()) {
      const [address, logAddress] = [addressOf(key), transaction.receiver.toBech32()];
      if (
        !matches("address", address) ||
        !matches("identifier", identifier) ||
        !matches("logAddress", logAddress)
      )
        continue;
      const bytes = {
        data: toHex(data[0] ?? new Uint8Array()),
        topics: topics.map(toHex),
        additionalData: data.map(toHex),
      };
      found.push({
        txHash: `${hash}-0-${order}`,
        logAddress,
        identifier,
        address,
        ...bytes,
        shardID: 0,
        txOrder: 0,
        order,
        timestamp,
      });
    }
  }
  return found.slice(from, from + size);
}
