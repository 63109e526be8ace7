import * as z from "zod";
import type { Address } from "../../values/address.ts";
import { InputError } from "../../values/errors.ts";
import type { TokenId } from "../../values/token.ts";
import { quote } from "../../values/words.ts";
import type { PastLog } from "../chain.ts";
import { NetworkError } from "../errors.ts";
import { hashField, listField } from "../fields.ts";
import { PAGE_SIZE, type Page, type PageRequest } from "../page.ts";
import type { Server } from "../server.ts";
import { Api } from "./api.ts";
import { logsSchema, withoutBookkeeping } from "./events.ts";
import { whole } from "./fields.ts";

/** Each call's logs take a request of their own. */
const MOST_CALLS_A_PAGE = 20;
const MOST_TOKEN_PAGES = 20;
/** As seconds this is the year 5138, and as milliseconds 1973. Either unit is read. */
const LEAST_MILLISECONDS = 10n ** 11n;

const callSchema = z.object({
  hash: hashField,
  status: z.string(),
  timestamp: whole.transform((time) => (time < LEAST_MILLISECONDS ? time * 1000n : time)),
});

type Call = z.output<typeof callSchema>;

/** The indexer pages by number, so new calls push old ones onto the next page. `after` is the last that was seen. */
interface Position {
  readonly page: number;
  readonly size: number;
  readonly after?: Pick<Call, "hash" | "timestamp">;
}

/** The lists that a node does not keep. */
export class Indexer {
  readonly #api: Api;
  readonly #server: Server;

  constructor(server: Server) {
    this.#api = new Api(server.api ?? server.url, server);
    this.#server = server;
  }

  tokensWithTicker(ticker: string): Promise<TokenId[]> {
    return this.#explaining("finding a token by its ticker", async () => {
      const schema = z.object({ assets: listField(z.object({ assetId: z.string() })) });
      const found = new Set<TokenId>();
      for (let page = 1; page <= MOST_TOKEN_PAGES; page++) {
        const query = `asset=${encodeURIComponent(ticker)}&page=${page}&limit=50`;
        const { data, more } = await this.#list(`/v1.0/assets/list?${query}`, page, schema);
        // The search also matches parts of names.
        for (const { assetId } of data.assets) if (assetId.startsWith(`${ticker}-`)) found.add(assetId);
        if (!more) return [...found];
      }
      throw new InputError(`too many tokens are named like ${ticker}: give the full identifier`);
    });
  }

  /** Each is a token's identifier, followed by `/NONCE` where it has one. */
  assetsOf(address: Address): Promise<string[]> {
    return this.#explaining("listing an account's tokens", async () => {
      const answer = await this.#api.read(`/v1.0/address/${address}`);
      if (answer.error.includes("cannot find account")) return [];
      const account = z.object({ assets: z.record(z.string(), z.unknown()).nullish() });
      return Object.keys(answer.data(z.object({ account })).account.assets ?? {});
    });
  }

  deployHash(contract: Address): Promise<string> {
    return this.#explaining("finding a contract's deployment", async () => {
      const answer = await this.#api.read(`/v1.0/sc/${contract}`);
      return answer.data(z.object({ sc: z.object({ deployTxHash: hashField }) })).sc.deployTxHash;
    });
  }

  /** Only what was logged in calls made to the contract itself: the indexer has no list of a contract's events. */
  logs(contract: Address, { cursor, limit = PAGE_SIZE }: PageRequest = {}): Promise<Page<PastLog>> {
    return this.#explaining("listing past events", async () => {
      const first = { page: 1, size: Math.min(Math.max(limit, 1), MOST_CALLS_A_PAGE) };
      const { page, size, after }: Position = cursor === undefined ? first : this.#positionAt(cursor);
      const path = `/v1.0/sc/invokes/${contract}?page=${page}&limit=${size}`;
      const { data, more } = await this.#list(path, page, z.object({ invokes: listField(callSchema) }));
      const calls = data.invokes
        .slice(data.invokes.findIndex(({ hash }) => hash === after?.hash) + 1)
        .filter(({ timestamp }) => !after || timestamp <= after.timestamp);
      const items: PastLog[] = [];
      for (const call of calls)
        if (call.status === "success") items.push(...(await this.#logsOf(call, contract)));
      const last = calls.at(-1) ?? after;
      return more && last
        ? { items, next: [page + 1, size, last.timestamp, last.hash].join(":") }
        : { items };
    });
  }

  async #logsOf({ hash, timestamp: time }: Call, contract: Address): Promise<PastLog[]> {
    const answer = await this.#api.read(`/v1.0/transaction/${hash}?withResults=true`);
    const { logs } = answer.data(z.object({ transaction: z.object({ logs: logsSchema }) })).transaction;
    const own = withoutBookkeeping(logs).filter(({ address }) => address === contract);
    return own.reverse().map((log) => ({ ...log, hash, time }));
  }

  async #list<Data>(
    path: string,
    page: number,
    schema: z.ZodType<Data>,
  ): Promise<{ data: Data; more: boolean }> {
    const answer = await this.#api.read(path);
    const data = answer.data(schema);
    const { pagination } = answer.parse(z.object({ pagination: z.object({ totalPages: whole }) }));
    return { data, more: page < pagination.totalPages };
  }

  #positionAt(cursor: string): Position {
    const [, page, size, time, hash] = /^(\d{1,9}):(\d{1,2}):(\d+):([0-9a-f]{64})$/.exec(cursor) ?? [];
    if (!time || !hash)
      throw new InputError(`${quote(cursor)} is not a cursor that ${this.#server.name} gave`);
    return { page: Number(page), size: Number(size), after: { hash, timestamp: BigInt(time) } };
  }

  async #explaining<Result>(purpose: string, read: () => Promise<Result>): Promise<Result> {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof NetworkError) || this.#server.api !== undefined) throw error;
      throw new NetworkError(
        `${purpose} needs an indexer, which a Klever node is not: give the address of one (${error.message})`,
      );
    }
  }
}
