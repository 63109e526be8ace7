import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { Abi, clientName, clientSource } from "../../../interactors/abi.ts";
import { InputError } from "../../../interactors/values.ts";
import type { Host } from "../../host.ts";
import { readInputJson } from "../../input/file.ts";

export interface GeneratedClient {
  readonly name: string;
  readonly source: string;
  readonly abi: Abi;
  readonly viewPath: string | undefined;
}

/** Without `givenView`, it pairs the ABI with a `NAME-view` file beside it, if that is an external view's. */
export function generateClient(host: Host, path: string, givenView?: string): GeneratedClient {
  const read = (file: string): Abi => new Abi(readInputJson(host, file), { source: file, camelCase: true });
  const abi = read(path);
  const sibling = path.replace(/\.(abi|mxsc|kleversc)\.json$/, "-view$&");
  const hasSibling =
    sibling !== path && existsSync(resolve(host.cwd, sibling)) && isExternalView(read(sibling));
  const viewPath = givenView ?? (hasSibling ? sibling : undefined);
  const view = viewPath === undefined ? undefined : read(viewPath);
  if (view && !isExternalView(view))
    throw new InputError(
      `${viewPath} is not an external view: its constructor must take only the main contract's address`,
    );
  return { name: clientName(abi), source: clientSource(abi, view), abi, viewPath };
}

function isExternalView({ document }: Abi): boolean {
  return document.constructor?.inputs.map(({ type }) => type).join() === "Address";
}
