// Lets the web app read and change the folder's sandbox, under the same lock as the commands.

import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Network } from "../../../interactors/chains.ts";
import {
  parseWithSchema,
  type SavedSandbox,
  sandboxContractsSchema,
  savedSandboxSchema,
} from "../../../interactors/formats.ts";
import { SandboxChain } from "../../../interactors/sandbox.ts";
import { CommonwheelError, InputError } from "../../../interactors/values.ts";
import type { Context } from "../../context.ts";
import { AddressBook } from "../../storage/address-book.ts";
import { type FolderSandbox, openFolderSandbox } from "../../storage/folder-sandbox.ts";
import { withLock } from "../../storage/lock.ts";
import { networkFolder } from "../../storage/network-folder.ts";
import type { Api } from "./server.ts";
import { siteContracts } from "./site.ts";

export function sharedSandbox({ host, root }: Context, network: Network): Api {
  const folder = networkFolder(root, network);
  const revision = (): string => {
    const hash = createHash("sha256");
    for (const file of ["state.json", "contracts.json"].map((name) => join(folder, name)))
      if (existsSync(file)) hash.update(readFileSync(file));
    return hash.digest("hex");
  };
  const locked = <Value>(work: (sandbox: FolderSandbox, book: AddressBook) => Value): Promise<Value> =>
    withLock(host, folder, async () => {
      const book = new AddressBook(folder, network.name, network.kind);
      return work(await openFolderSandbox(folder, network, book), book);
    });

  return {
    "GET sandbox/revision": async () => revision(),
    "GET sandbox": () =>
      locked(({ chain, store }, book): SavedSandbox => {
        const history = chain.history.lines();
        store.save(chain);
        const contracts = sandboxContractsSchema.parse(siteContracts(book.contracts));
        return { revision: revision(), contracts, snapshot: chain.snapshot(), history };
      }),
    // The body has the revision that the page started from.
    "POST sandbox": (body) =>
      locked(({ chain, store }) => {
        const {
          history,
          snapshot,
          revision: base,
        } = parseWithSchema(savedSandboxSchema, body, "this is not a sandbox");
        if (base !== revision())
          throw new CommonwheelError(
            "a command has changed this sandbox meanwhile, so this was not kept: try again",
          );
        const added = history.slice(chain.history.length);
        const changed = SandboxChain.restore(snapshot, { length: added.length, read: () => added });
        if (changed.kind !== chain.kind || added.some((line) => line.includes("\n")))
          throw new InputError(`this is not a state of ${network.name}`);
        // Reading an entry checks it.
        store.append(added, chain.history.length + [...changed.history].length, snapshot);
        return revision();
      }),
  };
}
