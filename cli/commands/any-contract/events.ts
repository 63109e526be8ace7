import { setTimeout as sleep } from "node:timers/promises";
import { allItems, NetworkError, type PastLog } from "../../../interactors/chains.ts";
import {
  type Address,
  formatTime,
  InputError,
  isRecord,
  listOf,
  quote,
} from "../../../interactors/values.ts";
import { type Context, type Define, examples, type Report } from "../../context.ts";
import { ABI_OPTION, CONTRACT_OPTION } from "../../input/options.ts";
import { showEvent } from "../../output/effects.ts";
import {
  type Cells,
  CSV_OPTION,
  LIMIT_OPTION,
  type LimitFlag,
  listReport,
  parseLimit,
} from "../../output/lists.ts";
import { printLines, showProgress, toCsv, toJson } from "../../output/print.ts";
import { onChain, type Session } from "../../session/index.ts";
import { findTarget } from "../../session/target.ts";
import type { EndpointFlags } from "./endpoint.ts";
import { knownAbi } from "./target-abi.ts";

interface Flags extends EndpointFlags, LimitFlag {
  readonly event?: string;
  readonly follow?: boolean;
}

interface Row {
  readonly time: bigint;
  readonly hash: string;
  /** The event's name or, if the ABI does not describe the log, its identifier. */
  readonly event: string;
  readonly decoded: boolean;
  /** The topics and data in hex, if the log could not be decoded. */
  readonly fields: unknown;
}

const TABLE: Cells<Row> = {
  time: ({ time }) => formatTime(time),
  event: ({ event }) => event,
  fields: ({ fields }) => JSON.stringify(fields),
};
const CSV: Cells<Row> = { ...TABLE, hash: ({ hash }) => hash };

const POLL_MS = { sandbox: 500, network: 3000 };
/** How many past events `--follow` starts with. */
const RECENT = 10;

export const define: Define = (command, perform) => {
  command
    .option(...CONTRACT_OPTION)
    .option(...ABI_OPTION)
    .option("--event <name>", "only events with this name")
    .option("--follow", "print the latest events and then new ones, oldest first, until Ctrl-C")
    .option(...LIMIT_OPTION)
    .option(...CSV_OPTION)
    .addHelpText(
      "after",
      examples("events --limit 20", "events --contract campaign-hub --event pledged --follow"),
    )
    .action((flags: Flags) =>
      perform(
        flags.follow ? (context) => follow(context, flags) : onChain((session) => list(session, flags)),
      ),
    );
};

async function list(session: Session, flags: Flags): Promise<Report> {
  const limit = parseLimit(flags);
  const { address, rows } = await readRows(session, flags, { limit });
  const empty = `${session.book.label(address)} has no ${flags.event === undefined ? "" : `${flags.event} `}events.`;
  return listReport(rows, { limit, empty, table: TABLE, csv: CSV, about: { address } });
}

/** Newest first. */
async function readRows(
  session: Session,
  flags: Flags,
  { limit, since = 0n }: { readonly limit?: number; readonly since?: bigint },
): Promise<{ address: Address; rows: Row[] }> {
  const { chain } = session;
  const target = await findTarget(session, flags.contract);
  const abi = knownAbi(session, target, flags.abi);
  const names = abi?.events.map(({ name }) => name) ?? [];
  const rows: Row[] = [];
  for await (const log of allItems((page) => chain.logs(target.address, page))) {
    if (log.time < since) break;
    const row = toRow(log, showEvent(log, chain.kind, { abi }).json);
    if (row.event === (flags.event ?? row.event)) rows.push(row);
    if (rows.length === limit) break;
  }
  if (rows.length === 0 && flags.event !== undefined && names.length > 0 && !names.includes(flags.event))
    throw new InputError(`the contract has no event ${quote(flags.event)}; it has ${listOf(names, "and")}`);
  return { address: target.address, rows };
}

function toRow({ time, hash, identifier }: PastLog, shown: unknown): Row {
  const { event, fields, topics, data } = isRecord(shown) ? shown : {};
  return typeof event === "string"
    ? { time, hash, event, decoded: true, fields }
    : { time, hash, event: identifier, decoded: false, fields: { topics, data } };
}

/** Each poll has a session of its own, so that other commands can use a sandbox in between. */
async function follow(context: Context, given: Flags): Promise<never> {
  const { host, options } = context;
  let flags = given;
  let pause = POLL_MS.network;
  const poll = async (range: Parameters<typeof readRows>[2]): Promise<Row[]> => {
    let found: Row[] = [];
    const report = await onChain(async (session) => {
      const { address, rows } = await readRows(session, flags, range);
      // A contract that is deployed meanwhile must not become the one that is followed.
      flags = { ...flags, contract: address };
      if (session.network.url === undefined) pause = POLL_MS.sandbox;
      found = rows.reverse();
      return { text: [], json: null };
    })(context);
    await report.afterPrinting?.(true);
    return found;
  };

  const recent = await poll({ limit: parseLimit(flags) ?? RECENT });
  // Several events can share a time, so all of those with the latest time are remembered.
  let since = recent.at(-1)?.time ?? 0n;
  let seen = await poll({ since });
  if (options.csv) host.stdout.write(await toCsv([Object.keys(CSV)]));
  const last = seen.findLastIndex((row) => toJson(row) === toJson(recent.at(-1)));
  await printRows(context, [...recent, ...seen.slice(last + 1)]);
  showProgress(host, "Waiting for more events. Ctrl-C stops.");
  for (;;) {
    await sleep(pause);
    try {
      const rows = await poll({ since });
      await printRows(context, without(rows, seen));
      if (rows.length === 0) continue;
      since = rows.at(-1)?.time ?? since;
      seen = rows.filter(({ time }) => time === since);
    } catch (error) {
      if (!(error instanceof NetworkError)) throw error;
      printLines(host.stderr, [`Warning: ${error.message}. Trying again.`]);
    }
  }
}

/** One transaction can log the same event twice, so each row of `seen` removes only one of `rows`. */
function without(rows: readonly Row[], seen: readonly Row[]): Row[] {
  const counts = new Map<string, number>();
  for (const key of seen.map((row) => toJson(row))) counts.set(key, (counts.get(key) ?? 0) + 1);
  return rows.filter((row) => {
    const left = counts.get(toJson(row)) ?? 0;
    counts.set(toJson(row), left - 1);
    return left <= 0;
  });
}

async function printRows({ host, options }: Context, rows: readonly Row[]): Promise<void> {
  const cells = (columns: Cells<Row>): string[][] =>
    rows.map((row) => Object.values(columns).map((cell) => cell(row)));
  if (options.json) host.stdout.write(rows.map((row) => `${toJson(row, 0)}\n`).join(""));
  else if (options.csv) host.stdout.write(await toCsv(cells(CSV)));
  else
    printLines(
      host.stdout,
      cells(TABLE).map((row) => row.join("  ")),
    );
  await host.stdout.flush?.();
}
