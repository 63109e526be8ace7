import { useQuery } from "@tanstack/react-query";
import { messageOf } from "../../../interactors/values.ts";
import { useApp } from "../context/app-context.ts";
import { useSite } from "../context/site.ts";
import { sourceOf } from "../ui/sources.ts";
import { fetchListing, type Listing } from "./listing.ts";

/** Returns the function that gives the address to load for a stranger's text, if the site allows one. */
export function useSources(): (text: string) => string | undefined {
  const [site, { sandbox }] = [useSite(), useApp()];
  return (text) => sourceOf(text, site, sandbox !== undefined);
}

export interface ListingState {
  /** Absent while it loads, and if there is none. */
  readonly listing?: Listing;
  /** Why it cannot be shown. */
  readonly problem?: string;
}

/** It never suspends or throws, so a slow or broken host cannot hold up a page. */
export function useListing(uri: string): ListingState {
  const source = useSources()(uri);
  const { data, error } = useQuery({
    queryKey: ["listing", source],
    queryFn: () => fetchListing(source ?? ""),
    enabled: source !== undefined,
    staleTime: Number.POSITIVE_INFINITY,
    refetchInterval: false,
    retryOnMount: false,
  });
  if (uri !== "" && source === undefined) return { problem: "this site does not read from its address" };
  return { listing: data, problem: error ? messageOf(error) : undefined };
}
