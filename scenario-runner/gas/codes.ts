import { createHash } from "node:crypto";
import { dirname, join, relative } from "node:path";
import type { Action, TxStep } from "../model.ts";
import type { Code } from "../result.ts";
import type { Field } from "../source.ts";

/** Follows which code a scenario's own steps put at each address. It cannot see what a contract deploys. */
export class Codes {
  readonly #byAddress = new Map<string, Code>();
  readonly #cwd: string;

  constructor(cwd: string) {
    this.#cwd = cwd;
  }

  noteState(action: Action): void {
    if (action.kind !== "setState") return;
    for (const { at, address, code, update } of action.accounts) {
      if (code) this.#byAddress.set(address, this.#code(code, at.get("code")));
      else if (!update) this.#byAddress.delete(address);
    }
  }

  /** Returns the code that a transaction ran. A successful deploy or upgrade also records it at `address`. */
  run(tx: TxStep, address: string, succeeded: boolean): Code | undefined {
    const brought = this.#broughtBy(tx);
    if (brought && succeeded) this.#byAddress.set(address, brought);
    return brought ?? this.#byAddress.get(address);
  }

  #broughtBy({ kind, func, at, code, args }: TxStep): Code | undefined {
    if (kind === "scDeploy") return this.#code(code, at.get("contractCode"));
    if (func !== "upgradeContract" || !args[0]) return undefined;
    return this.#code(args[0], at.get("arguments")?.items()[0]);
  }

  #code(hex: string, field: Field | undefined): Code {
    const path = typeof field?.json === "string" && /^(?:mxsc|file):([^|]+)$/.exec(field.json)?.[1];
    const name =
      field && path
        ? relative(this.#cwd, join(dirname(field.file), path))
        : `code with SHA-256 ${createHash("sha256").update(hex, "hex").digest("hex").slice(0, 12)}`;
    return { name, bytes: hex.length / 2 };
  }
}
