import { QueryClient, useSuspenseQuery } from "@tanstack/react-query";

/** Names what is read. Two reads with one key share their answer. */
export type Key = readonly (string | number | bigint | boolean | undefined)[];

const REFRESH_MS = 30_000;

// The library retries by itself, and a sandbox needs no connection.
export const queries = new QueryClient({
  defaultOptions: {
    queries: {
      retry: false,
      networkMode: "always",
      staleTime: REFRESH_MS / 2,
      refetchInterval: REFRESH_MS,
      queryKeyHashFn: (key) => JSON.stringify(key.map(String)),
    },
  },
});

/** Reads the chain, and again after every action. The nearest `Section` shows the wait and any error. */
export function useRead<Value>(key: Key, read: () => Promise<Value>): Value {
  return useSuspenseQuery({ queryKey: ["chain", ...key], queryFn: async () => ({ value: await read() }) })
    .data.value;
}

/** Loads something that lasts as long as the page. */
export function useOnce<Value>(key: Key, load: () => Promise<Value>): Value {
  return useSuspenseQuery(onceOptions(key, load)).data.value;
}

/** The same, outside a component. */
export async function once<Value>(key: Key, load: () => Promise<Value>): Promise<Value> {
  return (await queries.fetchQuery(onceOptions(key, load))).value;
}

function onceOptions<Value>(key: Key, load: () => Promise<Value>) {
  const forever = Number.POSITIVE_INFINITY;
  return {
    queryKey: ["once", ...key],
    queryFn: async (): Promise<{ value: Value }> => ({ value: await load() }),
    staleTime: forever,
    gcTime: forever,
    refetchInterval: false,
    structuralSharing: false,
  } as const;
}

/** What is on the page is read again, and what is not is forgotten, so that it cannot be shown stale. */
export async function readAgain(): Promise<void> {
  queries.removeQueries({ queryKey: ["chain"], type: "inactive" });
  await queries.invalidateQueries({ queryKey: ["chain"] });
}
