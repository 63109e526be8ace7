import binaryen from "binaryen";
import type { ChainKind } from "../../sandbox/types.ts";
import type { Build, Variant } from "../artifacts/assemble.ts";

/** A contract whose only endpoint runs `body`, after any other `declarations`; both in wasm's text format. */
export function variant(chain: ChainKind, name: string, body = "", declarations = ""): Variant {
  const module = binaryen.parseText(
    `(module ${declarations} (memory (export "memory") 2) (func (export "init") ${body}))`,
  );
  const code = Buffer.from(module.emitBinary());
  module.dispose();
  return { chain, name, code, abi: Buffer.from(`{"name":"${name}"}`), bundle: Buffer.from("{}") };
}

export function build(changes: Partial<Build> = {}): Build {
  return {
    sourceHash: "5a",
    toolchain: { rustc: "rustc 1.95.0", host: "x86_64-unknown-linux-gnu", wasmOpt: "132" },
    variants: [variant("multiversx", "till"), variant("klever", "till")],
    localFolders: ["/home/someone"],
    ...changes,
  };
}
