import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useDeferredValue } from "react";
import { likelySlug } from "../../../../interactors/contracts.ts";
import type { Texts } from "../../context/session-state.ts";
import { Picture } from "../../listings/picture.tsx";
import { Markdown } from "../../ui/markdown.tsx";
import { KIND_NAMES } from "./wording.ts";

/** How a new campaign's page and link will look. */
export function Preview({ draft }: { readonly draft: Texts }): ReactNode {
  const {
    title = "",
    slug = "",
    logoUrl = "",
    description = "",
    kind,
    target,
    token,
  } = useDeferredValue(draft);
  const made = useQuery({
    queryKey: ["slug", title],
    queryFn: () => likelySlug(title),
    placeholderData: keepPreviousData,
  }).data;
  const name = slug.trim() || (title.trim() && made);
  return (
    <section className="card stack" aria-label="Preview">
      <Picture url={logoUrl.trim()} name={title || "Your campaign"} />
      <h2 className="prose">{title.trim() || "Your campaign"}</h2>
      <p className="muted small">
        {KIND_NAMES[kind === "KeepWhatYouRaise" ? kind : "AllOrNothing"]}
        {target && ` · Target: ${target} ${token}`}
      </p>
      <Markdown text={description} />
      {name && (
        <p className="muted small">
          Its link will be <code>{`${location.href.split("#")[0]}#/campaigns/c/${name}`}</code>
          {!slug.trim() && ", with a number added if that is taken"}.
        </p>
      )}
    </section>
  );
}
