import { del, get, update } from "idb-keyval";
import * as z from "zod";
import type { Signer } from "../../../interactors/chains.ts";
import {
  damagedRecord,
  openStored,
  type SiteContracts,
  type StoredFormat,
  sandboxContractsSchema,
} from "../../../interactors/formats.ts";
import { SandboxChain } from "../../../interactors/sandbox.ts";
import {
  type Address,
  type ChainKind,
  CommonwheelError,
  isRecord,
  messageOf,
} from "../../../interactors/values.ts";
import { readAgain } from "./read.ts";
import { RecoverableError } from "./recoverable.ts";
import { Store } from "./store.ts";

const VERSION = 2;

const savedSchema = z.strictObject({
  /** New at each save, so that a tab notices another's. */
  revision: z.string(),
  contracts: sandboxContractsSchema,
  snapshot: z.unknown(),
  history: z.array(z.string()),
});

type Saved = z.output<typeof savedSchema>;

/** The accounts that a visitor can be, and their part in the samples. */
export const SAMPLE_ACCOUNTS = {
  alice: "backer and shareholder",
  bob: "backer and shareholder",
  carol: "creator and renter",
  owner: "runs the platform",
  car: "the cars' wallet",
} as const;

/** A sandbox in the page, which the browser keeps between visits. */
export class PageSandbox {
  readonly chain: SandboxChain;
  readonly contracts: SiteContracts;
  readonly signer: Store<Signer | undefined>;
  readonly #key: string;
  /** The history that `chain` was restored with. */
  readonly #earlier: readonly string[];
  #revision: string | undefined;

  private constructor(chain: SandboxChain, contracts: SiteContracts, saved?: Saved) {
    this.chain = chain;
    this.contracts = contracts;
    this.#key = keyOf(chain.kind);
    this.#earlier = saved?.history ?? [];
    this.#revision = saved?.revision;
    const chosen = localStorage.getItem("commonwheel:account") ?? "";
    this.signer = new Store<Signer | undefined>(
      chain.account(Object.hasOwn(SAMPLE_ACCOUNTS, chosen) ? chosen : "alice"),
    );
  }

  /** A saved sandbox that cannot be opened is left as it is, until the visitor chooses to start again. */
  static async open(kind: ChainKind): Promise<PageSandbox> {
    const stored: unknown = await get(keyOf(kind));
    if (stored === undefined) {
      const { addSamples, PAST } = await import("./samples.ts");
      const chain = await SandboxChain.create(kind, BigInt(Date.now()) - PAST);
      const sandbox = new PageSandbox(chain, sandboxContractsSchema.parse(await addSamples(chain)));
      await sandbox.save();
      return sandbox;
    }
    try {
      const saved = openStored(formatOf(kind), stored);
      return new PageSandbox(restore(kind, saved), saved.contracts, saved);
    } catch (error) {
      throw new RecoverableError(messageOf(error), "Erase it and start again", () => erase(kind));
    }
  }

  nameOf(address: Address): string | undefined {
    return Object.keys(SAMPLE_ACCOUNTS).find((name) => this.chain.account(name).address === address);
  }

  addressOf(name: string): Address | undefined {
    return Object.hasOwn(SAMPLE_ACCOUNTS, name) ? this.chain.account(name).address : undefined;
  }

  become(name: string): void {
    localStorage.setItem("commonwheel:account", name);
    this.signer.set(this.chain.account(name));
  }

  async advance(milliseconds: bigint): Promise<void> {
    await this.chain.advance(milliseconds);
    await this.save();
    await readAgain();
  }

  reset(): Promise<void> {
    return erase(this.chain.kind);
  }

  /** Refuses to write over what another tab has saved since. */
  async save(): Promise<void> {
    const saved: Saved = {
      revision: String(Math.random()),
      contracts: this.contracts,
      snapshot: this.chain.snapshot(),
      history: [...this.#earlier, ...this.chain.history.unsaved()],
    };
    await update(this.#key, (present: unknown) => {
      if ((isRecord(present) ? present.revision : undefined) !== this.#revision) {
        throw new CommonwheelError(
          "another tab has changed this sandbox, so this was not kept: reload the page",
        );
      }
      this.#revision = saved.revision;
      return { version: VERSION, ...saved };
    });
  }
}

function keyOf(kind: ChainKind): string {
  return `commonwheel:sandbox:${kind}`;
}

function formatOf(kind: ChainKind): StoredFormat<typeof savedSchema> {
  const name = `this browser's sandbox, ${keyOf(kind)},`;
  return {
    name,
    version: VERSION,
    schema: savedSchema,
    remedy: "It holds only play money, so you can erase it",
  };
}

function restore(kind: ChainKind, { snapshot, history }: Saved): SandboxChain {
  const refuse = (reason: string): Error => damagedRecord(formatOf(kind), reason);
  try {
    const chain = SandboxChain.restore(snapshot, {
      length: history.length,
      read: () => history,
      damaged: refuse,
    });
    if (chain.kind !== kind) throw new Error(`it is a sandbox of ${chain.kind}`);
    return chain;
  } catch (error) {
    throw refuse(messageOf(error));
  }
}

async function erase(kind: ChainKind): Promise<void> {
  await del(keyOf(kind));
  location.hash = /^#\/\w+/.exec(location.hash)?.[0] ?? "";
  location.reload();
}
