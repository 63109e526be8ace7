import type { ContractInfo } from "../../interactors/chains.ts";
import {
  contractAt,
  findRelease,
  type Location,
  linkedView,
  type Release,
} from "../../interactors/contracts.ts";
import type { SavedContract } from "../storage/address-book.ts";
import type { Session } from "./index.ts";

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
  return { address, view, deployTx: saved.deployTx, saved, info, release };
}
