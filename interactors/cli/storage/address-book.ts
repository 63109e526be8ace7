import { rmSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import type { Location } from "../../contracts/deployment.ts";
import { type Address, looksLikeAddress, parseAddress } from "../../values/address.ts";
import type { ChainKind } from "../../values/chain-kind.ts";
import { InputError, labelled } from "../../values/errors.ts";
import { listOf, quote } from "../../values/words.ts";
import { StoredFile } from "./stored-file.ts";

const address = z.custom<Address>((value) => typeof value === "string" && looksLikeAddress(value));
const entrySchema = z.object({ name: z.string(), kind: z.string(), address, view: address.optional() });
const bookSchema = z.object({ contracts: z.array(entrySchema) });

/** `kind` is the contract's own name, such as `crowdfunding`; `name` is this deployment's. */
export type SavedContract = z.output<typeof entrySchema>;

function bookFile(folder: string): StoredFile<typeof bookSchema> {
  return new StoredFile(join(folder, "contracts.json"), 1, bookSchema);
}

/** The contracts that were deployed on one network from this directory, oldest first. */
export class AddressBook {
  readonly #file: StoredFile<typeof bookSchema>;
  readonly #network: string;
  readonly #chain: ChainKind;
  readonly #contracts: SavedContract[];
  #changed = false;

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

  /** What `--contract` names or, without it, the newest contract of its kind. */
  find(kind: string, nameOrAddress: string | undefined): Location & { readonly name?: string } {
    if (nameOrAddress !== undefined && looksLikeAddress(nameOrAddress)) {
      const given = labelled("--contract", () => parseAddress(nameOrAddress, this.#chain));
      return this.#contracts.find((saved) => saved.address === given) ?? { address: given };
    }
    const ofKind = this.#contracts.filter((saved) => saved.kind === kind);
    const found = ofKind.findLast((saved) => saved.name === (nameOrAddress ?? saved.name));
    if (found) return found;
    if (nameOrAddress === undefined) {
      throw new InputError(
        `no ${kind} contract has been deployed on ${this.#network} from this folder: deploy one, or give its address with --contract`,
      );
    }
    const choices = listOf([...ofKind.map((saved) => saved.name), "an address"], "or");
    throw new InputError(
      `--contract ${quote(nameOrAddress)} is no ${kind} contract on ${this.#network}: give ${choices}`,
    );
  }

  /** A name for a contract that is about to be deployed. No name is reused, so no address is ever lost. */
  freeName(kind: string, wanted: string | undefined): string {
    const holder = (name: string): SavedContract | undefined =>
      this.#contracts.find((saved) => saved.name === name);
    if (wanted === undefined) {
      let name = kind;
      for (let serial = 2; holder(name); serial++) name = `${kind}-${serial}`;
      return name;
    }
    if (!/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,63}$/u.test(wanted) || looksLikeAddress(wanted)) {
      throw new InputError(
        `--name ${quote(wanted)} is not a name: use up to 64 letters, digits, dots and dashes`,
      );
    }
    const taken = holder(wanted);
    if (taken) throw new InputError(`--name ${wanted} already stands for ${taken.address}: choose another`);
    return wanted;
  }

  add(contract: SavedContract): void {
    this.#contracts.push(contract);
    this.#changed = true;
  }

  save(): void {
    if (this.#changed) this.#file.write({ contracts: this.#contracts }, 2);
  }
}
