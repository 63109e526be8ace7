import type { Signer } from "../../../interactors/chains.ts";
import {
  damagedRecord,
  type SavedSandbox,
  type SiteContracts,
  sandboxContractsSchema,
} from "../../../interactors/formats.ts";
import { SandboxChain } from "../../../interactors/sandbox.ts";
import { type Address, type ChainKind, messageOf } from "../../../interactors/values.ts";
import { SANDBOX_ACCOUNT_KEY } from "./has-account.ts";
import { readAgain } from "./read.ts";
import { RecoverableError } from "./recoverable.ts";
import { browserStorage, FOLDER_STORAGE, type SandboxStorage, UNSAVED } from "./sandbox-storage.ts";
import { Store } from "./store.ts";

const FOLLOW_EVERY_MS = 1000;

/** The accounts that a visitor can be, and their part in the samples. */
export const SAMPLE_ACCOUNTS = {
  alice: "backer and shareholder",
  bob: "backer and shareholder",
  carol: "creator and renter",
  owner: "runs the platform",
  dana: "trustee and arbiter",
  car: "the cars' wallet",
} as const;

/** A sandbox in the page. It is kept between visits, and follows what other tabs and commands do to it. */
export class PageSandbox {
  readonly chain: SandboxChain;
  readonly contracts: SiteContracts;
  readonly signer = new Store<Signer | undefined>(undefined);
  readonly #storage: SandboxStorage;
  /** What was last loaded or saved. */
  #saved: Pick<SavedSandbox, "revision" | "history">;

  private constructor(chain: SandboxChain, storage: SandboxStorage, saved: Omit<SavedSandbox, "snapshot">) {
    this.chain = chain;
    this.contracts = saved.contracts;
    this.#storage = storage;
    this.#saved = saved;
    const chosen = localStorage.getItem(SANDBOX_ACCOUNT_KEY) ?? "";
    this.signer.set(chain.account(Object.hasOwn(SAMPLE_ACCOUNTS, chosen) ? chosen : "alice"));
  }

  /** A saved sandbox that cannot be opened is left as it is, until the visitor chooses to start again. */
  static async open(kind: ChainKind, inFolder = false): Promise<PageSandbox> {
    const storage = inFolder ? FOLDER_STORAGE : browserStorage(kind);
    try {
      const saved = await storage.load();
      if (saved) return new PageSandbox(restore(kind, storage, saved), storage, saved);
    } catch (error) {
      throw storage.erase
        ? new RecoverableError(messageOf(error), "Erase it and start again", () => erase(storage))
        : error;
    }
    const { addSamples, PAST } = await import("./samples.ts");
    const chain = await SandboxChain.create(kind, BigInt(Date.now()) - PAST);
    const contracts = sandboxContractsSchema.parse(await addSamples(chain));
    const sandbox = new PageSandbox(chain, storage, { contracts, revision: UNSAVED, history: [] });
    await sandbox.save();
    // From now on, the home page lists what needs this account's attention.
    if (localStorage.getItem(SANDBOX_ACCOUNT_KEY) === null) sandbox.become("alice");
    return sandbox;
  }

  get canReset(): boolean {
    return this.#storage.erase !== undefined;
  }

  nameOf(address: Address): string | undefined {
    return Object.keys(SAMPLE_ACCOUNTS).find((name) => this.chain.account(name).address === address);
  }

  addressOf(name: string): Address | undefined {
    return Object.hasOwn(SAMPLE_ACCOUNTS, name) ? this.chain.account(name).address : undefined;
  }

  become(name: string): void {
    localStorage.setItem(SANDBOX_ACCOUNT_KEY, name);
    this.signer.set(this.chain.account(name));
  }

  async advance(milliseconds: bigint): Promise<void> {
    await this.catchUp();
    await this.chain.advance(milliseconds);
    await this.save();
    await readAgain();
  }

  reset(): Promise<void> {
    return erase(this.#storage);
  }

  /** Keeps catching up for as long as the page is open. A failure shows when the next change is saved. */
  follow(): void {
    setInterval(() => document.hidden || this.catchUp().catch(() => {}), FOLLOW_EVERY_MS);
  }

  /** Takes on what others have saved, unless this page has changes that it is about to save. */
  async catchUp(): Promise<void> {
    const known = this.#saved;
    if ((await this.#storage.revision()) === known.revision) return;
    const saved = await this.#storage.load();
    if (known === this.#saved && this.chain.history.length === known.history.length) await this.#adopt(saved);
  }

  /** If another tab or a command has saved since, this page's changes are dropped, and it throws. */
  async save(): Promise<void> {
    const history = [...this.#saved.history, ...this.chain.history.unsaved()];
    const [{ contracts }, snapshot] = [this, this.chain.snapshot()];
    try {
      const revision = await this.#storage.save({
        revision: this.#saved.revision,
        contracts,
        snapshot,
        history,
      });
      this.#saved = { revision, history };
      this.chain.history.replace(savedHistory(this.#storage, history));
    } catch (error) {
      await this.#adopt(await this.#storage.load());
      throw error;
    }
  }

  async #adopt(saved: SavedSandbox | undefined): Promise<void> {
    if (!saved || JSON.stringify(saved.contracts) !== JSON.stringify(this.contracts))
      return location.reload();
    this.chain.reload(saved.snapshot, savedHistory(this.#storage, saved.history));
    this.#saved = saved;
    await readAgain();
  }
}

function savedHistory(
  { format }: SandboxStorage,
  lines: readonly string[],
): Parameters<SandboxChain["reload"]>[1] {
  return { length: lines.length, read: () => lines, damaged: (reason) => damagedRecord(format, reason) };
}

function restore(
  kind: ChainKind,
  storage: SandboxStorage,
  { snapshot, history }: SavedSandbox,
): SandboxChain {
  try {
    const chain = SandboxChain.restore(snapshot, savedHistory(storage, history));
    if (chain.kind !== kind) throw new Error(`it is a sandbox of ${chain.kind}`);
    return chain;
  } catch (error) {
    throw damagedRecord(storage.format, messageOf(error));
  }
}

async function erase(storage: SandboxStorage): Promise<void> {
  await storage.erase?.();
  location.hash = /^#\/\w+/.exec(location.hash)?.[0] ?? "";
  location.reload();
}
