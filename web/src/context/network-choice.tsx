import type { ReactNode } from "react";
import { findNetwork } from "../../../interactors/chains.ts";
import { CHAIN_KINDS, CHAIN_TITLES } from "../../../interactors/values.ts";
import { sandboxKind, useSite } from "./site.ts";

export function NetworkChoice(): ReactNode {
  const site = useSite();
  const { network } = site;
  const go = (kindToTry: string): void => {
    const area = /^#\/\w+/.exec(location.hash)?.[0] ?? "";
    location.assign(`${location.pathname}${kindToTry && `?try=${kindToTry}`}${area}`);
  };
  return (
    <select aria-label="Network" value={sandboxKind(site) ?? ""} onChange={(event) => go(event.target.value)}>
      {network && (
        <option value="">
          {CHAIN_TITLES[network.chain]}: {findNetwork(network.name, network.chain).name}
        </option>
      )}
      {site.folderSandbox && <option value="">This folder's sandbox</option>}
      {CHAIN_KINDS.map((kind) => (
        <option key={kind} value={kind}>
          {CHAIN_TITLES[kind]}
          {network && " sandbox"}
        </option>
      ))}
    </select>
  );
}
