import type { Abi } from "../../../interactors/abi.ts";
import type { ContractInfo } from "../../../interactors/chains.ts";
import {
  contractAt,
  findRelease,
  type Location,
  linkedView,
  type Release,
} from "../../../interactors/contracts.ts";
import { InputError } from "../../../interactors/values.ts";
import type { Session } from "../../session/index.ts";
import type { SavedContract } from "../../storage/address-book.ts";
import { readAbi } from "./files.ts";

/** A deployed contract, with all that the chain and the address book know of it. */
export interface Target extends Location {
  readonly saved: Partial<SavedContract>;
  readonly info: ContractInfo;
  /** Set for one of Commonwheel's own contracts. */
  readonly release: Release | undefined;
}

/** What `--contract` names. */
export async function findTarget({ chain, book }: Session, contract: string | undefined): Promise<Target> {
  const saved = book.find(undefined, contract);
  const { address, kind, abi } = saved;
  const info = await contractAt(chain, address);
  const release = await findRelease(chain.kind, info.codeHash, abi === undefined ? kind : undefined);
  const view = saved.view ?? (release && (await linkedView(chain, release, address)));
  return { address, view, saved, info, release };
}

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
