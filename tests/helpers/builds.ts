import binaryen from "binaryen";
import { hashSources } from "../../interactors/contracts/stale-artifacts.ts";
import { CHAIN_KINDS } from "../../interactors/values/chain-kind.ts";
import type { Build, Variant } from "../../scripts/artifacts/assemble.ts";
import { publish } from "../../scripts/artifacts/publish.ts";
import { buildSources } from "../../scripts/artifacts/sources.ts";
import { temporaryFolder } from "./temporary.ts";

/** A contract whose only endpoint runs `body`, after any other `declarations`; both in wasm's text format. */
export function variant(name: string, body = "", declarations = ""): Variant {
  const module = binaryen.parseText(
    `(module ${declarations} (memory (export "memory") 2) (func (export "init") ${body}))`,
  );
  const code = Buffer.from(module.emitBinary());
  module.dispose();
  return {
    name,
    code,
    abi: Buffer.from(`{"name":"${name}"}`),
    bundle: Buffer.from(`{"code":"${code.toString("hex")}"}`),
  };
}

export function build(changes: Partial<Build> = {}): Build {
  return {
    chain: "multiversx",
    contract: "till",
    sources: [],
    sourceHash: "5a",
    toolchain: { rustc: "rustc 1.95.0", host: "x86_64-unknown-linux-gnu", wasmOpt: "132" },
    variants: [variant("till"), variant("till-view")],
    localFolders: ["/home/someone"],
    ...changes,
  };
}

function contractFiles(name: string) {
  const dependencies = '[dependencies]\nchain = { path = "../chain" }\n';
  return {
    [`contracts/${name}/multiversx.json`]: "",
    [`contracts/${name}/Cargo.toml`]: `${dependencies}[dev-dependencies]\ntill = { path = "../till" }\n`,
    [`contracts/${name}/src/lib.rs`]: "",
    [`contracts/${name}/meta/Cargo.toml`]: "",
    [`contracts/${name}/wasm-main/Cargo.lock`]: "",
    [`contracts/klever/${name}/Cargo.toml`]: `[lib]\npath = "../../${name}/src/lib.rs"\n${dependencies}`,
    [`contracts/klever/${name}/meta/Cargo.toml`]: "",
    [`contracts/klever/${name}/wasm/Cargo.lock`]: "",
  };
}

/** What building the contracts `safe` and `till` in `root` would give, for both chains. */
export function buildsOf(root: string, changes: Partial<Build> = {}): Build[] {
  return CHAIN_KINDS.flatMap((chain) =>
    ["safe", "till"].map((contract) => {
      const sources = buildSources(root, { chain, contract });
      const variants = [variant(contract), variant(`${contract}-view`)];
      return build({
        chain,
        contract,
        sources,
        sourceHash: hashSources(root, sources),
        variants,
        ...changes,
      });
    }),
  );
}

/** A checkout with the contracts `safe` and `till`, and their artifacts. */
export function builtCheckout(): string {
  const root = temporaryFolder({
    ...contractFiles("safe"),
    ...contractFiles("till"),
    "contracts/chain/Cargo.toml": "",
    "contracts/chain/src/lib.rs": "",
    "contracts/klever/chain/Cargo.toml": '[lib]\npath = "../../chain/src/lib.rs"\n',
    "contracts/meta-support/Cargo.toml": "",
    "multicontract.toml": "",
    "scripts/rust/bin/wasm-opt": "",
    "scripts/rust/rustc-wrapper.sh": "",
  });
  publish(root, buildsOf(root));
  return root;
}
