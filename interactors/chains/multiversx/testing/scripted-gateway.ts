import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { Transaction } from "@multiversx/sdk-core/out/core/transaction.js";
import { TransactionComputer } from "@multiversx/sdk-core/out/core/transactionComputer.js";
import { stringify } from "lossless-json";
import { onTestFinished } from "vitest";
import { type Address, addressFromBytes } from "../../../values/address.ts";
import { keySigner } from "../../../wallets/key-signer.ts";
import { MultiversXChain } from "../multiversx-chain.ts";

export const alice = keySigner(new Uint8Array(32).fill(1), "multiversx");
export const bob = keySigner(new Uint8Array(32).fill(2), "multiversx");
export const CONTRACT = addressFromBytes(new Uint8Array(32).fill(5, 8), "multiversx");

type Sent = ReturnType<Transaction["toPlainObject"]>;

/** A string body is sent unchanged. `drop` closes the connection without a response. */
export type Answer = { status: number; body: unknown } | "drop";
export type Route = (request: { body: Sent; url: URL }) => Answer;

export function ok(data: unknown): Answer {
  return { status: 200, body: { data, error: "", code: "successful" } };
}

export function errorResponse(status: number, error: string): Answer {
  return { status, body: { data: null, error, code: "internal_issue" } };
}

export function base64(value: string | Uint8Array): string {
  return Buffer.from(value).toString("base64");
}

export function event(
  address: Address,
  identifier: string,
  topics: (string | Uint8Array)[] = [],
  data = "",
): object {
  return { address, identifier, topics: topics.map(base64), data: base64(data) };
}

export const COMPLETED = event(CONTRACT, "completedTxEvent");

/** A mock gateway. Until `routes` is changed, every account has nonce 7 and every transaction succeeds. */
export class ScriptedGateway {
  readonly sent: Sent[] = [];
  readonly asked: string[] = [];
  /** Fields that override those of every transaction record. */
  record: object = {};
  /** The records of contract results, by hash. */
  readonly messages = new Map<string, object>();
  readonly #byHash = new Map<string, Sent>();

  /** By path, in which `*` stands for one segment. */
  readonly routes: Record<string, Route | undefined> = {
    "/network/config": () =>
      ok({
        config: {
          erd_chain_id: "D",
          erd_min_gas_price: 1_000_000_000,
          erd_gas_price_modifier: "0.01",
          erd_min_gas_limit: 50_000,
          erd_gas_per_data_byte: 1500,
          erd_max_gas_per_transaction: 600_000_000,
        },
      }),
    "/address/*": () => ok({ account: { nonce: 7, balance: `1${"0".repeat(24)}` } }),
    "/address/*/esdt/*": () => ok({ tokenData: { balance: "1000", properties: "" } }),
    "/address/*/nft/*/nonce/*": () => ok({ tokenData: { balance: "1000" } }),
    "/transaction/cost": ({ body }) => {
      const bytes = Buffer.from(body.data ?? "", "base64").length;
      return ok({ txGasUnits: 50_000 + (bytes && 1500 * bytes + 2_000_000), returnMessage: "" });
    },
    "/transaction/simulate": () => ok({ result: { status: "success" } }),
    "/transaction/send": ({ body }) => this.accept(body),
    "/transaction/*/process-status": ({ url }) =>
      this.#byHash.has(hashIn(url))
        ? ok({ status: "success", reason: "" })
        : errorResponse(500, "transaction not found"),
    "/transaction/*": ({ url }) => {
      const sent = this.#byHash.get(hashIn(url));
      const ran = { status: "success", initiallyPaidFee: "900", logs: { events: [COMPLETED] } };
      const transaction = sent ? { ...sent, ...ran, ...this.record } : this.messages.get(hashIn(url));
      return transaction ? ok({ transaction }) : errorResponse(500, "transaction not found");
    },
  };

  accept(sent: Sent): Answer {
    const txHash = new TransactionComputer().computeTransactionHash(Transaction.newFromPlainObject(sent));
    this.sent.push(sent);
    this.#byHash.set(txHash, sent);
    return ok({ txHash });
  }

  /** Serves `answers` at `path`, one per request, and then falls back to the previous route. */
  first(path: string, ...answers: Answer[]): void {
    const usual = this.routes[path];
    this.routes[path] = (request) => answers.shift() ?? usual?.(request) ?? NO_ROUTE;
  }

  answer(url: URL, body: Sent): Answer {
    this.asked.push(url.pathname);
    const fits = (path: string): boolean =>
      new RegExp(`^${path.replaceAll("*", "[^/]+")}$`).test(url.pathname);
    const [, route] = Object.entries(this.routes).find(([path]) => fits(path)) ?? [];
    return route?.({ body, url }) ?? NO_ROUTE;
  }
}

const NO_ROUTE: Answer = { status: 404, body: "404 page not found" };

function hashIn(url: URL): string {
  return url.pathname.split("/")[2] ?? "";
}

/** Connects to a mock gateway that stops when the test ends. */
export async function openScripted(
  gateway = new ScriptedGateway(),
  timeoutMs = 20_000,
): Promise<{ gateway: ScriptedGateway; chain: MultiversXChain }> {
  const server = createServer(async (request, response) => {
    const body = request.method === "POST" ? await json(request) : undefined;
    const answer = gateway.answer(new URL(request.url ?? "", "http://127.0.0.1"), body as Sent);
    if (answer === "drop") request.socket.destroy();
    else
      response
        .writeHead(answer.status)
        .end(typeof answer.body === "string" ? answer.body : stringify(answer.body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const chain = await MultiversXChain.open({
    name: "scripted",
    url,
    retryDelayMs: 1,
    pollMs: 1,
    timeoutMs,
  });
  return { gateway, chain };
}
