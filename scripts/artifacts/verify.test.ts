import { appendFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { build, buildsOf, builtCheckout, variant } from "../../tests/helpers/builds.ts";
import { writeFiles } from "../support/files.ts";
import { ROOT } from "../support/paths.ts";
import { withBuild } from "./assemble.ts";
import { publish } from "./publish.ts";
import { compareBuilds, readArtifacts, verifyArtifacts } from "./verify.ts";

const ALL = "safe for MultiversX, till for MultiversX, safe for Klever, till for Klever";
const otherCompiler = { ...build().toolchain, rustc: "rustc 1.96.0" };

test("the committed artifacts are those of the committed sources", () => {
  expect(() => verifyArtifacts(ROOT)).not.toThrow();
});

describe("artifacts are stale", () => {
  test.each([
    ["contracts/till/src/lib.rs", "till for MultiversX, till for Klever", "till"],
    ["contracts/till/src/new.rs", "till for MultiversX, till for Klever", "till"],
    ["contracts/till/Cargo.toml", "till for MultiversX", "till"],
    ["contracts/till/meta/Cargo.toml", "till for MultiversX", "till"],
    ["contracts/till/wasm-main/Cargo.lock", "till for MultiversX", "till"],
    ["contracts/klever/safe/Cargo.toml", "safe for Klever", "safe"],
    ["contracts/klever/chain/Cargo.toml", "safe for Klever, till for Klever", "safe till"],
    ["contracts/chain/src/lib.rs", ALL, "safe till"],
    ["multicontract.toml", ALL, "safe till"],
    ["scripts/rust/bin/wasm-opt", ALL, "safe till"],
    ["scripts/rust/rustc-wrapper.sh", ALL, "safe till"],
  ])("once %s changes, and the error says which, and what to run", (path, stale, names) => {
    const root = builtCheckout();
    appendFileSync(join(root, path), " ");
    expect(() => verifyArtifacts(root)).toThrow(
      `the sources of ${stale} have changed. Run \`npm run build:contracts -- ${names}\`.`,
    );
  });

  test("once a source is renamed", () => {
    const root = builtCheckout();
    renameSync(join(root, "contracts/chain/src/lib.rs"), join(root, "contracts/chain/src/mod.rs"));
    expect(() => verifyArtifacts(root)).toThrow(ALL);
  });

  test("while a contract has never been built", () => {
    const root = builtCheckout();
    publish(root, buildsOf(root).slice(1), { complete: true });
    expect(() => verifyArtifacts(root)).toThrow("safe has not been built for MultiversX");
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

  test("with a file that the manifest does not list, which the next full build removes", () => {
    const root = builtCheckout();
    writeFileSync(join(root, "artifacts/klever/old.wasm"), "");
    expect(() => verifyArtifacts(root)).toThrow("klever/old.wasm is not in the manifest");
    publish(root, buildsOf(root), { complete: true });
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

test("tests, notes, backups, build output and the checkout's path leave the artifacts fresh", () => {
  const root = builtCheckout();
  const others = ["tests/claim.rs", "src/README.md", "src/.#lib.rs", "src/lib.rs~", "output/proxy.rs"];
  writeFiles(join(root, "contracts/till"), new Map(others.map((path) => [path, Buffer.from("new")])));
  expect(() => verifyArtifacts(root)).not.toThrow();
  expect(readArtifacts(root)).toEqual(readArtifacts(builtCheckout()));
});

describe("publishing", () => {
  const changedCode = { variants: [variant("till", "(unreachable)"), variant("till-view")] };
  const tillOf = (root, changes) => buildsOf(root, changes)[1];

  test("one contract leaves the others as they are, stale or not", () => {
    const root = builtCheckout();
    appendFileSync(join(root, "contracts/till/src/lib.rs"), " ");
    publish(root, [tillOf(root, changedCode)]);
    expect(readArtifacts(root).get("multiversx/till.wasm")).toEqual(changedCode.variants[0].code);
    expect(() => verifyArtifacts(root)).toThrow("the sources of till for Klever have");
  });

  test("another compiler's build of the same sources changes nothing, unless it is forced", () => {
    const root = builtCheckout();
    const before = readArtifacts(root);
    const rebuilt = tillOf(root, { ...changedCode, toolchain: otherCompiler });
    expect(publish(root, [rebuilt])).toEqual([expect.stringContaining("--force till")]);
    expect(readArtifacts(root)).toEqual(before);
    publish(root, [rebuilt], { force: true });
    expect(readArtifacts(root).get("multiversx/till.wasm")).toEqual(changedCode.variants[0].code);
  });

  test("writes nothing if one build is unfit", () => {
    const root = builtCheckout();
    const before = readArtifacts(root);
    const unfit = build({ chain: "klever", variants: [variant("till", "(drop (f32.const 1))")] });
    expect(() => publish(root, [tillOf(root, changedCode), unfit])).toThrow("artifacts/ is unchanged");
    expect(readArtifacts(root)).toEqual(before);
  });
});

describe("a fresh build", () => {
  const assemble = (changes) => withBuild(new Map(), build(changes));
  const committed = assemble();
  const variants = [variant("till"), variant("till-view", "(unreachable)")];

  test("by the same compiler must have the same bytes", () => {
    expect(compareBuilds(committed, assemble())).toEqual([]);
    expect(() => compareBuilds(committed, assemble({ variants }))).toThrow(
      "multiversx/till-view.wasm differs",
    );
  });

  test("by another compiler may have other bytes, and says that it compared none", () => {
    const fresh = assemble({ variants, toolchain: otherCompiler });
    expect(compareBuilds(committed, fresh)).toEqual(["multiversx/till"]);
  });

  test("by another compiler must still have the same sources", () => {
    const fresh = assemble({ sourceHash: "6b", toolchain: otherCompiler });
    expect(() => compareBuilds(committed, fresh)).toThrow("sources have changed");
  });

  test("by another wasm-opt fails", () => {
    const fresh = assemble({ toolchain: { ...otherCompiler, wasmOpt: "133" } });
    expect(() => compareBuilds(committed, fresh)).toThrow("wasm-opt was version 132, and is 133");
  });
});
