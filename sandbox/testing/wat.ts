import binaryen from "binaryen";
import type { ChainKind, Outcome } from "../index.ts";
import { HOOK_SIGNATURES } from "../wasm/hook-signatures.ts";
import { TestChain } from "./fixtures.ts";

export function assemble(wat: string): Uint8Array {
  const { MutableGlobals, SignExt, BulkMemory, BulkMemoryOpt, SIMD128 } = binaryen.Features;
  const module = binaryen.parseText(wat);
  module.setFeatures(MutableGlobals | SignExt | BulkMemory | BulkMemoryOpt | SIMD128);
  const code = module.emitBinary();
  module.dispose();
  return code;
}

/**
 * A contract from the bodies of its endpoints, with an empty `init` unless one is given. The hooks
 * that it calls are imported. Shorthands: `#7` is an i32, `#7L` an i64, `'ab'` the offset and length
 * of that text, `@'ab'` a new buffer that holds it, `%7` a new big integer, and `(hook …)` a call.
 */
export function contract(chain: ChainKind, endpoints: Record<string, string>, declarations = ""): Uint8Array {
  const signatures = HOOK_SIGNATURES[chain];
  const used = new Set<string>();
  const texts: string[] = [];
  const functions = Object.entries({ init: "", ...endpoints })
    .map(([name, body]) => `(func (export "${name}") ${body})`)
    .concat(declarations)
    .join("\n")
    .replace(/@('[^']*')/g, "(mBufferNewFromBytes $1)")
    .replace(
      /'([^']*)'/g,
      (_, text: string) => `#${texts.push(text) * 128} #${text.replace(/\\../g, ".").length}`,
    )
    .replace(/%(-?\d+)/g, "(bigIntNew #$1L)")
    .replace(/#(-?\d+)(L?)/g, (_, value: string, long: string) => `(i${long ? 64 : 32}.const ${value})`)
    .replace(/\((\w+)(?=[\s)])/g, (whole, name: string) => {
      if (!signatures.has(name)) return whole;
      used.add(name);
      return `(call $${name}`;
    });
  const imports = [...used].map(
    (name) => `(import "env" "${name}" (func $${name} ${typeOf(signatures.get(name))}))`,
  );
  const data = texts.map((text, index) => `(data (i32.const ${(index + 1) * 128}) "${text}")`);
  return assemble(`(module ${imports.join("")} (memory (export "memory") 1) ${data.join("")} ${functions})`);
}

function typeOf(signature = ""): string {
  const [params, result] = signature.replace(/i/g, " i32").replace(/I/g, " i64").split(":");
  return `(param${params}) (result${result})`;
}

/** Deploys a contract with one endpoint on a fresh test chain, and calls it. */
export function run(chain: ChainKind, body: string, options: Parameters<TestChain["call"]>[2] = {}): Outcome {
  const testChain = new TestChain(chain);
  return testChain.call(testChain.deploy(contract(chain, { test: body })), "test", options);
}

/** Returns the buffer under a handle. */
export function give(handle: string): string {
  return `(drop (mBufferFinish ${handle}))`;
}

/** Returns an i32. */
export function giveNumber(value: string): string {
  return `(smallIntFinishSigned (i64.extend_i32_s ${value}))`;
}
