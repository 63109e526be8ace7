import { useState } from "react";
import { useApp } from "./app-context.ts";

export type Texts<Name extends string = string> = Readonly<Record<Name, string>>;

/** Fields that last as long as the tab, so that Back and a reload lose nothing. Each network has its own. */
export function useSessionState<Name extends string>(
  name: string,
  initial: Texts<Name>,
): [Texts<Name>, (texts: Texts<Name>) => void] {
  const key = `commonwheel:draft:${useApp().chain.chainId}:${name}`;
  const [texts, setTexts] = useState(() => ({
    ...initial,
    ...Object.fromEntries(new URLSearchParams(sessionStorage.getItem(key) ?? "")),
  }));
  const keep = (changed: Texts<Name>): void => {
    sessionStorage.setItem(key, String(new URLSearchParams(changed)));
    setTexts(changed);
  };
  return [texts, keep];
}
