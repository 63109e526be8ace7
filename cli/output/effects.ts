import { type Abi, type JsonValue, showBytes, toJsonValue } from "../../interactors/abi.ts";
import type { Effects, Log } from "../../interactors/chains.ts";
import { type Address, type ChainKind, InputError, toHex } from "../../interactors/values.ts";

/** What is known of the contract that ran. */
export interface Reading {
  readonly abi?: Abi;
  readonly endpoint?: string;
  /** Other contracts' events are not read with the ABI, whatever they are called. */
  readonly contract?: Address;
}

export interface ShownEffects {
  readonly rows: string[][];
  readonly json: { readonly results: JsonValue[]; readonly decoded: boolean; readonly events: JsonValue[] };
}

/** The same fields, where the results and events are not known. */
export const NO_EFFECTS = { results: null, decoded: false, events: null } as const;

/** Results and events, decoded as far as the ABI fits. It never fails: the transaction has happened whatever the ABI says. */
export function showEffects({ results, logs }: Effects, chain: ChainKind, reading: Reading): ShownEffects {
  const { abi, endpoint } = reading;
  const values =
    endpoint === undefined ? undefined : ifItFits(() => abi?.decodeResults(endpoint, results, chain));
  const shown = values?.map(toJsonValue) ?? results.map(hex);
  const events = logs.map((log) => showEvent(log, chain, reading));
  const misfit = abi && endpoint !== undefined && !values ? " (as bytes, since the ABI does not fit)" : "";
  return {
    rows: [
      ...(shown.length > 0 || misfit ? [["Results", JSON.stringify(shown) + misfit]] : []),
      ...events.map(({ text }) => ["Event", text]),
    ],
    json: { results: shown, decoded: values !== undefined, events: events.map(({ json }) => json) },
  };
}

export function showEvent(
  log: Log,
  chain: ChainKind,
  { abi, contract }: Reading,
): { text: string; json: JsonValue } {
  const { address, identifier, topics, data } = log;
  const event = address === (contract ?? address) ? ifItFits(() => abi?.decodeEvent(log, chain)) : undefined;
  if (event) {
    const fields = toJsonValue(event.fields);
    return { text: `${event.name} ${JSON.stringify(fields)}`, json: { address, event: event.name, fields } };
  }
  return {
    text: `${identifier} ${JSON.stringify([...topics, ...data].map(showBytes))}`,
    json: { address, identifier, topics: topics.map(hex), data: data.map(hex) },
  };
}

function ifItFits<T>(decode: () => T): T | undefined {
  try {
    return decode();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function hex(bytes: Uint8Array): string {
  return `0x${toHex(bytes)}`;
}
