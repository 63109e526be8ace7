import type { ReactNode } from "react";
import { messageOf } from "../../../interactors/values.ts";

export type Tone = "good" | "warn" | "bad" | "info";

export function Notice({ tone, children }: { readonly tone: Tone; readonly children: ReactNode }): ReactNode {
  return (
    <div className={`notice ${tone}`} role={tone === "bad" ? "alert" : undefined}>
      {children}
    </div>
  );
}

/** An error's message with a capital and a full stop. One that starts with an address keeps its case. */
export function sentence(error: unknown): string {
  return messageOf(error)
    .replace(/^(?!erd1|klv1|http)[a-z]/, (letter) => letter.toUpperCase())
    .replace(/\.?$/, ".");
}
