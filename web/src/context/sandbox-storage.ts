// Where a page's sandbox is kept: in the browser, or in the folder of `commonwheel ui --folder-sandbox`.

import { del, get, update } from "idb-keyval";
import {
  openStored,
  type SavedSandbox,
  type StoredFormat,
  savedSandboxSchema,
} from "../../../interactors/formats.ts";
import { type ChainKind, CommonwheelError, isRecord } from "../../../interactors/values.ts";

export interface SandboxStorage {
  /** Names it in errors. */
  readonly format: StoredFormat<typeof savedSandboxSchema>;
  load(): Promise<SavedSandbox | undefined>;
  /** The revision of what is stored now. */
  revision(): Promise<unknown>;
  /** `saved` has the revision that it was based on, and is refused if that is out of date. Returns the new revision. */
  save(saved: SavedSandbox): Promise<string>;
  /** Absent if the page may not erase it. */
  erase?(): Promise<void>;
}

const VERSION = 2;
/** The revision of a sandbox that has never been saved. */
export const UNSAVED = "";

export function browserStorage(kind: ChainKind): SandboxStorage {
  const key = `commonwheel:sandbox:${kind}`;
  const format = {
    name: `this browser's sandbox, ${key},`,
    version: VERSION,
    schema: savedSandboxSchema,
    remedy: "It holds only play money, so you can erase it",
  };
  const revisionOf = (stored: unknown): unknown => (isRecord(stored) ? stored.revision : UNSAVED);
  return {
    format,
    async load(): Promise<SavedSandbox | undefined> {
      const stored: unknown = await get(key);
      return stored === undefined ? undefined : openStored(format, stored);
    },
    revision: async () => revisionOf(await get(key)),
    async save(saved): Promise<string> {
      const revision = String(Math.random());
      await update(key, (present: unknown) => {
        if (revisionOf(present) === saved.revision) return { version: VERSION, ...saved, revision };
        throw new CommonwheelError(
          "another tab has changed this sandbox meanwhile, so this was not kept: try again",
        );
      });
      return revision;
    },
    erase: () => del(key),
  };
}

export const FOLDER_STORAGE: SandboxStorage = {
  format: {
    name: "the folder's sandbox",
    version: VERSION,
    schema: savedSandboxSchema,
    remedy: "You can erase it with `commonwheel sandbox reset`",
  },
  load: async () => savedSandboxSchema.parse(await ask("sandbox")),
  revision: () => ask("sandbox/revision"),
  save: async (saved) => String(await ask("sandbox", { method: "POST", body: JSON.stringify(saved) })),
};

async function ask(path: string, request?: RequestInit): Promise<unknown> {
  const reply = await fetch(`./${path}`, request).catch((cause: unknown) => {
    throw new CommonwheelError("`commonwheel ui` is no longer running", { cause });
  });
  const { data, error } = await reply.json();
  if (!reply.ok) throw new CommonwheelError(String(error));
  return data;
}
