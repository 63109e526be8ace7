import { appendFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { writeFiles } from "../support/files.ts";
import { ROOT } from "../support/paths.ts";
import { build, variant } from "../testing/builds.ts";
import { temporaryFolder } from "../testing/temporary.ts";
import { assemble } from "./assemble.ts";
import { saveArtifacts } from "./build.ts";
import { hashSources } from "./sources.ts";
import { compareBuilds, verifyArtifacts } from "./verify.ts";

const SOURCES = [
  "Cargo.lock",
  "Cargo.toml",
  "multicontract.toml",
  "contracts/chain/src/lib.rs",
  "contracts/till/Cargo.toml",
  "contracts/till/meta/src/main.rs",
  "contracts/till/wasm-main/Cargo.lock",
  "contracts/klever/Cargo.lock",
  "scripts/rust/bin/wasm-opt",
  "scripts/rust/rustc-wrapper.sh",
];

function builtCheckout() {
  const root = temporaryFolder(Object.fromEntries(SOURCES.map((path) => [path, path])));
  saveArtifacts(join(root, "artifacts"), assemble(build({ sourceHash: hashSources(root) })));
  verifyArtifacts(root);
  return root;
}

test("the committed artifacts are those of the committed sources", () => {
  expect(() => verifyArtifacts(ROOT)).not.toThrow();
});

describe("artifacts are stale", () => {
  test.for(SOURCES)("once %s changes, and the error says what to run", (path) => {
    const root = builtCheckout();
    appendFileSync(join(root, path), " ");
    expect(() => verifyArtifacts(root)).toThrow(/sources have changed.*npm run build:contracts/s);
  });

  test("once a source is renamed", () => {
    const root = builtCheckout();
    renameSync(join(root, "contracts/chain/src/lib.rs"), join(root, "contracts/chain/src/mod.rs"));
    expect(() => verifyArtifacts(root)).toThrow("sources have changed");
  });

  test.for(["multiversx/till.wasm", "multiversx/till.mxsc.json", "klever/till.abi.json"])(
    "once %s is edited or deleted",
    (path) => {
      const root = builtCheckout();
      appendFileSync(join(root, "artifacts", path), " ");
      expect(() => verifyArtifacts(root)).toThrow(`${path} is not what the manifest records`);
      rmSync(join(root, "artifacts", path));
      expect(() => verifyArtifacts(root)).toThrow(`${path} is missing`);
    },
  );

  test("with a file that the manifest does not list, which the next build removes", () => {
    const root = builtCheckout();
    writeFileSync(join(root, "artifacts/klever/old.wasm"), "");
    expect(() => verifyArtifacts(root)).toThrow("klever/old.wasm is not in the manifest");
    saveArtifacts(join(root, "artifacts"), assemble(build({ sourceHash: hashSources(root) })));
    expect(() => verifyArtifacts(root)).not.toThrow();
  });

  test("without a readable manifest", () => {
    const root = builtCheckout();
    writeFileSync(join(root, "artifacts/manifest.json"), "{}");
    expect(() => verifyArtifacts(root)).toThrow(/missing or damaged.*npm run build:contracts/);
    rmSync(join(root, "artifacts"), { recursive: true });
    expect(() => verifyArtifacts(root)).toThrow("missing or damaged");
  });
});

test("tests, notes, build output and the checkout's path leave the source hash alone", () => {
  const root = builtCheckout();
  const others = ["tests/claim.rs", "README.md", "output/proxy.rs", "wasm-main/target/build.rs"];
  writeFiles(join(root, "contracts/till"), new Map(others.map((path) => [path, Buffer.from("new")])));
  expect(hashSources(root)).toBe(hashSources(builtCheckout()));
});

describe("a fresh build", () => {
  const committed = assemble(build());
  const { toolchain } = build();
  const otherCompiler = { ...toolchain, rustc: "rustc 1.96.0" };
  const variants = [variant("multiversx", "till", "(unreachable)"), variant("klever", "till")];

  test("by the same compiler must have the same bytes", () => {
    expect(compareBuilds(committed, assemble(build()))).toBe("bytes");
    expect(() => compareBuilds(committed, assemble(build({ variants })))).toThrow(
      "multiversx/till.wasm differs",
    );
  });

  test("by another compiler may have other bytes, and says that it compared none", () => {
    expect(compareBuilds(committed, assemble(build({ variants, toolchain: otherCompiler })))).toBe(
      "sources only",
    );
  });

  test("by another compiler must still have the same sources", () => {
    const fresh = assemble(build({ sourceHash: "6b", toolchain: otherCompiler }));
    expect(() => compareBuilds(committed, fresh)).toThrow("sources have changed");
  });

  test("by another wasm-opt fails", () => {
    const fresh = assemble(build({ toolchain: { ...otherCompiler, wasmOpt: "133" } }));
    expect(() => compareBuilds(committed, fresh)).toThrow("wasm-opt was version 132, and is 133");
  });
});
