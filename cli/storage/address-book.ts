import { rmSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import type { Location } from "../../interactors/contracts.ts";
import {
  type Address,
  type ChainKind,
  InputError,
  labelled,
  listOf,
  looksLikeAddress,
  parseAddress,
  quote,
} from "../../interactors/values.ts";
import { StoredFile } from "./stored-file.ts";

const address = z.custom<Address>((value) => typeof value === "string" && looksLikeAddress(value));
export const savedContractSchema = z.strictObject({
  name: z.string(),
  kind: z.string(),
  address,
  view: address.optional(),
  abi: z.string().optional(),
  deployTx: z.string().optional(),
});
const bookSchema = z.strictObject({ contracts: z.array(savedContractSchema) });

/** The `kind` of a contract that was deployed from a file, and is not one of Commonwheel's. */
export const FROM_FILE = "contract";

/** `kind` is the contract's own name, such as `crowdfunding`; `name` is this deployment's. Other people's contracts have the path of an `abi`. */
export type SavedContract = z.output<typeof savedContractSchema>;

function bookFile(folder: string): StoredFile<typeof bookSchema> {
  return new StoredFile(join(folder, "contracts.json"), {
    version: 2,
    schema: bookSchema,
    remedy: "Restore it from a backup, or move it away and give each contract's address with --contract",
  });
}

function unusedName(stem: string, contracts: readonly SavedContract[]): string {
  const taken = new Set(contracts.map((saved) => saved.name));
  let name = stem;
  for (let serial = 2; taken.has(name); serial++) name = `${stem}-${serial}`;
  return name;
}

function merge(contracts: SavedContract[], contract: SavedContract): SavedContract {
  const index = contracts.findIndex((saved) => saved.address === contract.address);
  const { kind, address, view, abi, deployTx = contracts[index]?.deployTx } = contract;
  const name = contracts[index]?.name ?? unusedName(contract.name, contracts);
  const entry = { name, kind, address, view, abi, deployTx };
  contracts[index < 0 ? contracts.length : index] = entry;
  return entry;
}

function moveToEnd(contracts: SavedContract[], address: Address): void {
  contracts.sort((one, other) => Number(one.address === address) - Number(other.address === address));
}

/** The contracts that were deployed on one network from this folder. Of each kind, the last is the current one. */
export class AddressBook {
  readonly #file: StoredFile<typeof bookSchema>;
  readonly #network: string;
  readonly #chain: ChainKind;
  readonly #contracts: SavedContract[];
  readonly #unsaved: SavedContract[] = [];
  #chosen: Address | undefined;

  constructor(folder: string, network: string, chain: ChainKind) {
    this.#file = bookFile(folder);
    this.#network = network;
    this.#chain = chain;
    this.#contracts = this.#file.read()?.contracts ?? [];
  }

  static erase(folder: string): void {
    rmSync(bookFile(folder).path, { force: true });
  }

  get contracts(): readonly SavedContract[] {
    return this.#contracts;
  }

  get changed(): boolean {
    return this.#unsaved.length > 0;
  }

  get unsaved(): readonly SavedContract[] {
    return this.#unsaved;
  }

  /** `name (address)` for a saved contract, and otherwise the address. */
  label(address: Address): string {
    const saved = this.#contracts.find((contract) => contract.address === address);
    return saved ? `${saved.name} (${address})` : address;
  }

  /** Adds a contract if it is new, and makes it the current one of its kind. */
  choose(contract: SavedContract): void {
    this.add(contract);
    this.#chosen = contract.address;
    moveToEnd(this.#contracts, contract.address);
  }

  /** What `--contract` names or, without it, the current contract of its kind. With no kind, any will do. */
  find(kind: string | undefined, nameOrAddress: string | undefined): Location & Partial<SavedContract> {
    if (nameOrAddress !== undefined && looksLikeAddress(nameOrAddress)) {
      const given = labelled("--contract", () => parseAddress(nameOrAddress, this.#chain));
      return this.#contracts.find((saved) => saved.address === given) ?? { address: given };
    }
    const ofKind = this.#contracts.filter((saved) => saved.kind === (kind ?? saved.kind));
    const noun = kind === undefined ? "contract" : `${kind} contract`;
    const found = ofKind.findLast((saved) => saved.name === (nameOrAddress ?? saved.name));
    if (found) return found;
    if (nameOrAddress === undefined) {
      throw new InputError(
        `no ${noun} has been deployed on ${this.#network} from this folder: deploy one, or give its address with --contract`,
      );
    }
    const other = this.#contracts.find((saved) => saved.name === nameOrAddress);
    if (other?.abi !== undefined) {
      throw new InputError(
        `--contract ${quote(nameOrAddress)} was deployed from a file, and not as a ${noun}: if it is one, give its address, ${other.address}`,
      );
    }
    const choices = listOf([...ofKind.map((saved) => saved.name), "an address"], "or");
    throw new InputError(
      `--contract ${quote(nameOrAddress)} is no ${noun} on ${this.#network}: give ${choices}`,
    );
  }

  /** A name for a contract that is about to be deployed. No name is reused, so no address is ever lost. */
  freeName(kind: string, wanted: string | undefined): string {
    if (wanted === undefined) return unusedName(kind, this.#contracts);
    if (!/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,63}$/u.test(wanted) || looksLikeAddress(wanted)) {
      throw new InputError(
        `--name ${quote(wanted)} is not a name: use up to 64 letters, digits, dots and dashes`,
      );
    }
    const taken = this.#contracts.find((saved) => saved.name === wanted);
    if (taken) throw new InputError(`--name ${wanted} already stands for ${taken.address}: choose another`);
    return wanted;
  }

  /** An address that is saved already keeps its name. */
  add(contract: SavedContract): void {
    merge(this.#contracts, contract);
    this.#unsaved.push(contract);
  }

  /**
   * Adds the new contracts to what the file holds by now. Returns those that had to take another name, because
   * another command took theirs in the meantime.
   */
  save(): SavedContract[] {
    if (!this.changed) return [];
    const contracts = this.#file.read()?.contracts ?? [];
    const renamed = this.#unsaved.splice(0).flatMap((contract) => {
      const entry = merge(contracts, contract);
      return entry.name === contract.name ? [] : [entry];
    });
    if (this.#chosen) moveToEnd(contracts, this.#chosen);
    this.#file.write({ contracts }, 2);
    return renamed;
  }
}
