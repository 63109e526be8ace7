import { useSuspenseInfiniteQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Key } from "../context/read.ts";
import { Empty } from "./layout.tsx";
import { Failure, Section } from "./section.tsx";

interface Props<Item> {
  /** Names the list, as for `useRead`. It must hold all that `items` depends on. */
  readonly of: Key;
  items(): AsyncIterable<Item>;
  readonly empty: ReactNode;
  /** A line to show in place of an error, for a list that the page can do without. */
  readonly failure?: string;
  children(items: readonly Item[]): ReactNode;
}

interface Batch<Item> {
  readonly items: readonly Item[];
  readonly rest: AsyncIterator<Item> | undefined;
}

const BATCH_SIZE = 24;

/** A list with its loading, empty and error states. It reads no further than it shows. */
export function List<Item>(props: Props<Item>): ReactNode {
  return (
    <Section key={props.of.join()} failure={props.failure}>
      <Batches {...props} />
    </Section>
  );
}

function Batches<Item>({ of, items, empty, children }: Props<Item>): ReactNode {
  const list = useSuspenseInfiniteQuery({
    queryKey: ["chain", "list", ...of],
    initialPageParam: "start" as AsyncIterator<Item> | "start",
    queryFn: ({ pageParam }) => take(pageParam === "start" ? items()[Symbol.asyncIterator]() : pageParam),
    getNextPageParam: (last: Batch<Item>) => last.rest,
  });
  const all = list.data.pages.flatMap((batch) => batch.items);
  if (all.length === 0) return <Empty>{empty}</Empty>;
  return (
    <>
      {children(all)}
      {list.isError && <Failure error={list.error} retry={list.refetch} />}
      {list.hasNextPage && !list.isError && (
        <button
          type="button"
          className="more"
          aria-disabled={list.isFetching}
          onClick={() => list.fetchNextPage({ cancelRefetch: false })}
        >
          Show more
        </button>
      )}
    </>
  );
}

async function take<Item>(rest: AsyncIterator<Item>): Promise<Batch<Item>> {
  const items: Item[] = [];
  while (items.length < BATCH_SIZE) {
    const next = await rest.next();
    if (next.done) return { items, rest: undefined };
    items.push(next.value);
  }
  return { items, rest };
}
