import type { Abi } from "../../../interactors/abi.ts";
import { InputError } from "../../../interactors/values.ts";
import { readAbi } from "../../input/contract-files.ts";
import type { Session } from "../../session/session.ts";
import type { Target } from "../../session/target.ts";

/** The ABI that `--abi` names, or else this release's, or else the one that the contract was deployed with. */
export function knownAbi({ host }: Session, target: Target, path: string | undefined): Abi | undefined {
  if (path !== undefined) return readAbi(host, path);
  return (
    target.release?.main.abi ?? (target.saved.abi === undefined ? undefined : readAbi(host, target.saved.abi))
  );
}

export function abiOf(session: Session, target: Target, path: string | undefined): Abi {
  const abi = knownAbi(session, target, path);
  if (abi) return abi;
  throw new InputError(`the ABI of ${target.address} is not known here: give it with --abi`);
}
