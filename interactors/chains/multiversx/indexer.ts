import * as z from "zod";
import { type Address, parseAddress } from "../../values/address.ts";
import { InputError } from "../../values/errors.ts";
import type { TokenId } from "../../values/token.ts";
import { quote } from "../../values/words.ts";
import type { PastLog } from "../chain.ts";
import { NetworkError } from "../errors.ts";
import { listField } from "../fields.ts";
import type { Http } from "../http.ts";
import { PAGE_SIZE, type Page, type PageRequest } from "../page.ts";
import { addressField, hexField, textField, wholeField } from "./fields.ts";
import { GatewayError, isUnknownRoute, readReply } from "./gateway.ts";
import { isBookkeeping } from "./trace.ts";

/** The most that the API gives for one search. */
const WINDOW = 10_000;

const eventsSchema = z.array(
  z.object({
    /** The hash, then the shard and the event's number, joined by dashes. */
    txHash: z.string().regex(/^[0-9a-f]{64}/, "expected a hash"),
    address: addressField,
    identifier: textField,
    topics: listField(hexField),
    data: hexField,
    additionalData: listField(hexField),
    /** -1 where the indexer could not tell. */
    txOrder: z.bigint().min(-1n).default(0n),
    order: wholeField.default(0n),
    timestamp: wholeField,
    timestampMs: wholeField.nullish(),
  }),
);

const identifiersSchema = z.array(z.object({ identifier: z.string() }));
const collectionsSchema = z.array(z.object({ collection: z.string() }));

interface Entry {
  readonly log: PastLog;
  readonly second: bigint;
  /** Sorts as text in the order of writing. A page's last one is its cursor. */
  readonly place: string;
}

/** A MultiversX API, for what a gateway cannot search. */
export class Indexer {
  readonly #network: string;
  readonly #http: Http;

  constructor(network: string, http: Http) {
    this.#network = network;
    this.#http = http;
  }

  /** The tokens and collections whose name or identifier contains `text`, or `undefined` with no indexer. */
  async searchTokens(text: string): Promise<TokenId[] | undefined> {
    const search = `search=${encodeURIComponent(text)}&size=${WINDOW}`;
    try {
      const tokens = await this.#ask(identifiersSchema, `/tokens?${search}&fields=identifier`);
      const collections = await this.#ask(collectionsSchema, `/collections?${search}&fields=collection`);
      return [...tokens.map((token) => token.identifier), ...collections.map((entry) => entry.collection)];
    } catch (error) {
      if (isUnknownRoute(error)) return undefined;
      throw error;
    }
  }

  /** The oldest event is taken, because a contract can log any identifier once it exists. */
  async deployHash(contract: Address): Promise<string | undefined> {
    const events = await this.#events(
      parseAddress(contract, "multiversx"),
      PAGE_SIZE,
      "&identifier=SCDeploy",
    );
    return events.at(-1)?.log.hash;
  }

  /** The cursor is a place in time rather than an offset, so events that arrive meanwhile move nothing. */
  async logs(contract: Address, { cursor, limit = PAGE_SIZE }: PageRequest): Promise<Page<PastLog>> {
    const address = parseAddress(contract, "multiversx");
    if (cursor !== undefined && !/^\d{12}(\.\d{3})?-\d{6}-[0-9a-f]{64}-\d{6}$/.test(cursor)) {
      throw new InputError(`${quote(cursor)} is not a cursor that ${this.#network} gave`);
    }
    const size = Math.min(Math.max(Math.floor(limit) || 1, 1), WINDOW - 1);
    const wanted = ({ log, place }: Entry): boolean =>
      log.address === address && !isBookkeeping(log) && (cursor === undefined || place < cursor);
    const found: Entry[] = [];
    let before = cursor === undefined ? undefined : BigInt(cursor.slice(0, 12));
    do {
      const batch = await this.#wholeSeconds(address, before, size + 1);
      found.push(...batch.entries.filter(wanted));
      before = batch.rest;
    } while (before !== undefined && found.length <= size);
    const page = found.sort((a, b) => (a.place < b.place ? 1 : -1)).slice(0, size);
    const items = page.map(({ log }) => log);
    return found.length > size ? { items, next: page.at(-1)?.place } : { items };
  }

  /** The API sorts by the second alone, so the second in which a search was cut short is fetched again in full. */
  async #wholeSeconds(
    address: Address,
    before: bigint | undefined,
    size: number,
  ): Promise<{ entries: Entry[]; rest?: bigint }> {
    const newest = await this.#events(address, size, before === undefined ? "" : `&before=${before}`);
    const cut = newest[size - 1]?.second;
    if (cut === undefined) return { entries: newest };
    const last = await this.#events(address, WINDOW, `&before=${cut}&after=${cut}`);
    if ((before !== undefined && cut > before) || last.some(({ second }) => second !== cut)) {
      throw new NetworkError(`the indexer of ${this.#network} does not search events by time`);
    }
    const entries = [...newest.filter(({ second }) => second > cut), ...last];
    // To the API, `before=0` means no bound.
    return { entries, rest: cut > 1n ? cut - 1n : undefined };
  }

  async #events(address: Address, size: number, filter: string): Promise<Entry[]> {
    const path = `/events?address=${address}&size=${size}${filter}`;
    const events = await this.#ask(eventsSchema, path).catch((error: unknown) => {
      if (!isUnknownRoute(error)) throw error;
      throw new NetworkError(
        `${this.#network} has no indexer, which past events need: give the address of a MultiversX API`,
      );
    });
    return events.map(
      ({ txHash, address, identifier, topics, timestamp, timestampMs, txOrder, order, ...event }) => {
        const hash = txHash.slice(0, 64);
        const data = event.additionalData.length > 0 ? event.additionalData : [event.data];
        const time = timestampMs || timestamp * 1000n;
        // Several blocks can share a second, and `txOrder` starts again in each.
        const block = padded(timestamp, 12) + (time % 1000n > 0n ? `.${padded(time % 1000n, 3)}` : "");
        return {
          log: { address, identifier, topics, data, hash, time },
          second: timestamp,
          place: [block, padded(txOrder + 1n, 6), hash, padded(order, 6)].join("-"),
        };
      },
    );
  }

  async #ask<Schema extends z.ZodType>(schema: Schema, path: string): Promise<z.output<Schema>> {
    const reply = await this.#http.read(path);
    if (reply.status >= 300) throw new GatewayError(`the indexer of ${this.#network}`, reply);
    return readReply(`the indexer of ${this.#network}`, schema, reply.body);
  }
}

function padded(value: bigint, digits: number): string {
  return value.toString().padStart(digits, "0");
}
