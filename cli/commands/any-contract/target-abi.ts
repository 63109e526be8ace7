import { isAbsolute, relative, resolve } from "node:path";
import type { Abi } from "../../../interactors/abi.ts";
import { readAbi } from "../../input/contract-files.ts";
import type { Session } from "../../session/session.ts";
import type { Target } from "../../session/target.ts";

/** The ABI that `--abi` names, or else this release's, or else the one that the contract was deployed with. */
export function knownAbi({ host, root }: Session, target: Target, path: string | undefined): Abi | undefined {
  if (path !== undefined) return readAbi(host, path);
  return (
    target.release?.main.abi ??
    (target.saved.abi === undefined
      ? undefined
      : readAbi(host, relative(host.cwd, resolve(root, target.saved.abi))))
  );
}

/** A path is saved relative to the project, so that it works from any of its folders. */
export function pathToSave({ host, root }: Session, path: string | undefined): string | undefined {
  return path === undefined || isAbsolute(path) ? path : relative(root, resolve(host.cwd, path));
}
