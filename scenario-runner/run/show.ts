// The lines of a trace and of `dumpState`.

import type { ChainKind } from "../../interactors/values/chain-kind.ts";
import type { Account, Outcome, Payment, TraceEvent, World } from "../../sandbox/index.ts";
import { showBytes } from "../notation.ts";
import { hexOf } from "../value.ts";
import { showToken } from "./mismatch-messages.ts";

export function traceLines({ trace = [] }: Outcome, chain: ChainKind): string[] {
  return trace.map((event) => "  ".repeat(event.depth + 1) + eventLine(event, chain));
}

export function transferLine(from: string, to: string, payment: Payment, chain: ChainKind): string {
  return `transfer ${amountOf(payment)} from ${showBytes(from, chain)} to ${showBytes(to, chain)}`;
}

export function dumpLines(world: World): string[] {
  return world
    .accounts()
    .flatMap((account) => [
      `  ${showBytes(account.address, world.chain)}`,
      ...accountLines(world, account).map((line) => `    ${line}`),
    ]);
}

function eventLine(event: TraceEvent, chain: ChainKind): string {
  const show = (hex: string): string => showBytes(hex, chain);
  const list = (values: readonly Uint8Array[]): string =>
    values.map((value) => show(hexOf(value))).join(", ");
  switch (event.kind) {
    case "call": {
      const paid = event.payments.length > 0 ? ` with ${event.payments.map(amountOf).join(", ")}` : "";
      return `call ${event.func}(${list(event.args)}) from ${show(event.from)} to ${show(event.to)}${paid}`;
    }
    case "return": {
      const end =
        event.status === 0 ? `return [${list(event.results)}]` : `fail ${event.status}: ${event.message}`;
      return event.gasUsed === undefined ? end : `${end}  (${event.gasUsed.toLocaleString("en-US")} gas)`;
    }
    case "storage":
      return `store ${show(hexOf(event.key))} = ${show(hexOf(event.value))} in ${show(event.address)}`;
    case "transfer":
      return transferLine(event.from, event.to, event.payment, chain);
    case "log":
      return `event ${event.log.identifier} topics [${list(event.log.topics)}] data [${list(event.log.data)}]`;
  }
}

function accountLines(world: World, account: Account): string[] {
  const show = (hex: string): string => showBytes(hex, world.chain);
  const storage = [...account.storage].sort(([a], [b]) => (a < b ? -1 : 1));
  return [
    `nonce ${account.nonce}`,
    ...world.holdings(account.address).map((holding) => `holds ${amountOf(holding)}`),
    ...[...account.tokenPermissions].map(
      ([token, { roles, lastNonce, frozen }]) =>
        `${token}: roles [${roles.join(", ")}], last nonce ${lastNonce}${frozen ? ", frozen" : ""}`,
    ),
    ...(account.code ? [`code of ${account.code.length} bytes with the hash 0x${account.codeHash}`] : []),
    ...(account.owner ? [`owner ${show(account.owner)}`] : []),
    ...storage.map(([key, value]) => `stores ${show(key)} = ${show(value)}`),
  ];
}

function amountOf({ token, nonce, amount }: Payment): string {
  return `${amount} ${showToken(token, nonce)}`;
}
