import { type ReactNode, useState } from "react";
import { useSources } from "./hooks.ts";

/** A stranger's image. Without one that loads, it shows the first letter of `name`, or nothing if it is `optional`. */
export function Picture({
  url = "",
  name,
  alt = "",
  optional,
}: {
  readonly url?: string;
  readonly name: string;
  readonly alt?: string;
  readonly optional?: boolean;
}): ReactNode {
  const [broken, setBroken] = useState<string>();
  const source = useSources()(url);
  if (source && broken !== source)
    return (
      <img
        className="picture"
        src={source}
        alt={alt}
        loading="lazy"
        referrerPolicy="no-referrer"
        onError={() => setBroken(source)}
      />
    );
  if (optional) return null;
  const letter = /[\p{L}\p{N}]/u.exec(name.replace(/^(an?|the) /i, ""))?.[0] ?? "?";
  return (
    <span className="picture blank" data-hue={(letter.codePointAt(0) ?? 0) % 5} aria-hidden>
      {letter.toUpperCase()}
    </span>
  );
}
