import * as z from "zod";
import { type Address, addressToBytes } from "../../values/address.ts";
import { fromHex, fromUtf8, toHex } from "../../values/bytes.ts";
import { base64Field, listField } from "../fields.ts";
import type { Log } from "../transaction.ts";
import { addressField, textField, wholeField } from "./fields.ts";

const eventSchema = z
  .object({
    address: addressField,
    identifier: textField,
    topics: listField(base64Field),
    data: base64Field,
    /** All of the data, its first part included. A simulation leaves it out. */
    additionalData: listField(base64Field),
  })
  .transform(({ data, additionalData, ...event }): Log => {
    return { ...event, data: additionalData.length > 0 ? additionalData : [data] };
  });

export const logsField = z
  .object({ events: listField(eventSchema) })
  .nullish()
  .transform((logs) => logs?.events ?? []);

/** A "smart contract result": a message that follows from a transaction, be it a call, a payment or an answer. */
export const messageSchema = z.object({
  hash: textField,
  prevTxHash: textField,
  receiver: addressField,
  /** An API writes a large value as `1e+21`. That matters only for a refund, which is checked where it is used. */
  value: z.unknown().optional(),
  data: textField,
  returnMessage: textField,
  gasLimit: wholeField.default(0n),
  callType: wholeField.default(0n),
  isRefund: z.boolean().default(false),
  logs: logsField,
});

export type Message = z.output<typeof messageSchema>;

/** The values of `callType`. */
const DIRECT_CALL = 0n;
export const ASYNC_CALL = 1n;
const CALLBACK = 2n;

const ERRORS = ["signalError", "internalVMErrors"];
const TRANSFERS = ["ESDTTransfer", "ESDTNFTTransfer", "MultiESDTNFTTransfer"];

/** `@ok`, then each result. */
const ANSWER = /^@6f6b(@([0-9a-f]{2})*)*$/;
/** What the node writes where an error would be, without there being one. */
const REMARK = /too much gas provided|^gas refund for relayer$/;

/** Whether this is only what a caller says of a callee that failed. */
export function isSecondHand(reason: string): boolean {
  return ["error signalled by smartcontract", "execution failed", ""].includes(reason);
}

/** Whether a log is the node's note on how a transaction went, rather than something that it did. */
export function isBookkeeping({ identifier }: Log): boolean {
  return identifier === "writeLog" || identifier === "completedTxEvent" || ERRORS.includes(identifier);
}

/** All that a transaction did in every shard, in a run or in a simulation. */
export class Trace {
  /** Each comes after the one that caused it. */
  readonly #messages: readonly Message[];
  readonly #ownLogs: readonly Log[];
  readonly #sender: Address;

  constructor(sender: Address, logs: readonly Log[], messages: readonly Message[]) {
    this.#sender = sender;
    this.#ownLogs = logs;
    this.#messages = inCausalOrder(messages);
  }

  /** The message of the first thing to fail, which is the innermost: its callers fail after it. */
  failure(): string | undefined {
    const logs = this.#allLogs();
    const of = (identifier: string): Log[] => logs.filter((log) => log.identifier === identifier);
    const reasons = [
      ...of("signalError").map(({ topics }) => fromUtf8(topics[1] ?? new Uint8Array())),
      ...of("internalVMErrors").map(({ data }) => innermostError(fromUtf8(data[0] ?? new Uint8Array()))),
      ...this.#messages
        .filter(
          ({ data, returnMessage }) => returnMessage && !REMARK.test(returnMessage) && !ANSWER.test(data),
        )
        .map(({ returnMessage }) => returnMessage),
    ];
    if (reasons.length === 0) return undefined;
    return reasons.find((reason) => !isSecondHand(reason)) ?? (reasons.find(Boolean) || "execution failed");
  }

  /** An answer with gas to give back is a message to the sender. One without is only written to the log. */
  results(): Uint8Array[] {
    const sender = toHex(addressToBytes(this.#sender));
    const written = (logs: readonly Log[]): string[] =>
      logs
        .filter(({ identifier, topics: [to] }) => identifier === "writeLog" && (!to || toHex(to) === sender))
        .map(({ data }) => fromUtf8(data[0] ?? new Uint8Array()));
    const answers = [
      ...written(this.#ownLogs),
      ...this.#messages.flatMap(({ receiver, data, logs }) => [
        ...(receiver === this.#sender ? [data] : []),
        ...written(logs),
      ]),
    ];
    // A token transfer that carries a call to another shard gives an empty answer of its own first.
    const answer = answers.find((text) => ANSWER.test(text) && text !== "@6f6b");
    return answer?.split("@").slice(2).map(fromHex) ?? [];
  }

  /** A token transfer between shards is logged in both, and is listed once. */
  logs(): Log[] {
    const logs = [...this.#ownLogs];
    for (const message of this.#messages) {
      const cause = this.#messages.find(({ hash }) => hash === message.prevTxHash)?.logs ?? this.#ownLogs;
      const sent = new Set(cause.filter(({ identifier }) => TRANSFERS.includes(identifier)).map(keyOf));
      logs.push(...message.logs.filter((log) => !sent.has(keyOf(log))));
    }
    return logs.filter((log) => !isBookkeeping(log));
  }

  /** The values that `payer` got back for unused gas, as the server wrote them. */
  refunds(payer: Address): unknown[] {
    return this.#messages
      .filter(({ isRefund, receiver }) => isRefund && receiver === payer)
      .map(({ value }) => value ?? 0n);
  }

  /** Describes the step that failed, if that was not the call to `contract` itself. The call has then taken effect. */
  laterStep(contract: Address): string | undefined {
    const signals = (logs: readonly Log[]): boolean =>
      logs.some(({ identifier }) => identifier === "signalError");
    // A call that carries tokens to another shard runs there as a message of its own.
    const own = this.#messages.filter(
      ({ receiver, callType }) => receiver === contract && callType === DIRECT_CALL,
    );
    if ([this.#ownLogs, ...own.map(({ logs }) => logs)].some(signals)) return undefined;
    const calls = this.#messages.filter(({ callType }) => callType === ASYNC_CALL);
    const failed = calls.find(({ logs }) => signals(logs));
    if (failed)
      return `its asynchronous call of ${failed.data.split("@")[0] || "a transfer"} on ${failed.receiver}`;
    if (this.#messages.some(({ callType, logs }) => callType === CALLBACK && signals(logs)))
      return "its callback";
    const caught =
      this.#allLogs().some(({ identifier }) => identifier === "internalVMErrors") &&
      !signals(this.#allLogs());
    return calls.length > 0 || caught ? "a call that it started" : undefined;
  }

  /** Whether the node has noted that a chain of messages came to its end. */
  hasEnd(): boolean {
    return this.#allLogs().some(
      ({ identifier }) => identifier === "completedTxEvent" || identifier === "SCDeploy",
    );
  }

  /** Whether a message bears a remark, which a gateway takes for an error. */
  hasRemark(): boolean {
    return this.#messages.some(({ returnMessage }) => REMARK.test(returnMessage));
  }

  #allLogs(): Log[] {
    return [...this.#ownLogs, ...this.#messages.flatMap(({ logs }) => logs)];
  }
}

function inCausalOrder(messages: readonly Message[]): Message[] {
  const byHash = new Map(messages.map((message) => [message.hash, message]));
  const ordered = new Set([...byHash.values()].filter(({ prevTxHash }) => !byHash.has(prevTxHash)));
  for (const { hash } of ordered) {
    for (const message of byHash.values()) if (message.prevTxHash === hash) ordered.add(message);
  }
  return [...new Set([...ordered, ...byHash.values()])];
}

function keyOf({ address, identifier, topics }: Log): string {
  return [address, identifier, ...topics.map(toHex)].join();
}

/** The VM lists errors from the outside in, as lines of `file.go:12 [message]`, some followed by `[endpoint]`. */
export function innermostError(stack: string): string {
  const line = stack.split(/\n\t\S+\.go:\d+ /).at(-1) ?? "";
  return /^\[(.*?)\]( \[[^\]]*\])?\s*$/s.exec(line)?.[1] ?? line.trim();
}
