// Writes a contract whose endpoints call random host functions, and return everything that those give back.

import { p256 } from "@noble/curves/nist.js";
import { fromHex, fromName, fromSigned, fromUnsigned, toHex } from "../../sandbox/bytes.ts";
import { assemble, contract } from "../../sandbox/testing/wat.ts";
import { HOOK_SIGNATURES } from "../../sandbox/wasm/hook-signatures.ts";
import { CALL_HOOKS, PLAIN_HOOKS } from "./hook-arguments.ts";
import { CONTRACTS, FAR_USER, NONCED_TOKEN, TOKEN, USER } from "./random-world.ts";

export type Pick = <T>(choices: readonly T[]) => T;

export const ENDPOINTS: readonly string[] = ["e0", "e1", "e2", "e3", "e4", "e5", "e6", "e7"];
const CALLBACKS = ["callBack", "done"];
const OUT = 30_000;
const SMALL_CONTRACT = assemble(
  '(module (memory (export "memory") 1) (func (export "init")) (func (export "upgrade")))',
);
const bytesOf = (text: string): Uint8Array => fromName(text);

const BYTES = [
  "",
  "a",
  "key",
  "\x80\x01",
  "\0\0\0\0\0\0\0\0\x07",
  "k".repeat(33),
  "long ".repeat(30),
  "x".repeat(300),
].map(bytesOf);
const KEYS = [
  "key",
  "a",
  "k".repeat(40),
  `ELRONDesdt${TOKEN}`,
  `ELRONDroleesdt${TOKEN}`,
  `ELRONDnonce${NONCED_TOKEN}`,
].map(bytesOf);
const INTEGERS = [0n, 1n, 7n, -3n, 10n ** 18n, -(2n ** 63n), 2n ** 53n + 1n, -20n];
const BIG_INTEGERS = [...INTEGERS, 2n ** 263n, 2n ** 263n - 1n, -(3n ** 700n), 5n ** 400n];
const FLOATS = [
  "010800000035",
  "010a000000350000003ad8a142b3f115a000",
  "010b00000035fffffff0ded4316c407a6b64",
  "010a0000003500",
];
const POINT = p256.Point.BASE.multiply(77n);
const OPCODES = `(local.set $n (i64.const 77))
  (loop $again
    (local.set $n (i64.div_u (i64.rotl (i64.mul (local.get $n) (i64.const 3)) (i64.popcnt (i64.const 0))) (i64.const 7)))
    (i64.store16 (i32.const ${OUT}) (i64.extend8_s (i64.extend_i32_u (i32.clz (i32.wrap_i64 (local.get $n))))))
    (block $a (block $b (br_table $a $b (i32.rem_s (i32.load8_u (i32.const ${OUT})) (memory.size)))) (nop))
    (if (i64.eqz (local.get $n)) (then (drop (select (i32.const 1) (i32.const 2) (i32.const 0)))) (else (br $again))))`;

/** The calls of built-in functions that a contract makes on itself. */
const BUILT_INS: readonly (readonly [string, ...Uint8Array[]])[] = (
  [
    ["ESDTLocalMint", TOKEN, "\x05"],
    ["ESDTLocalBurn", TOKEN, "\x05"],
    ["ESDTNFTCreate", NONCED_TOKEN, "\x09", "name", "\x01", "hash", "attributes", "uri"],
    ["ESDTNFTAddQuantity", NONCED_TOKEN, "\x01", "\x05"],
    ["ESDTNFTBurn", NONCED_TOKEN, "\x01", "\x05"],
    ["ESDTNFTAddURI", NONCED_TOKEN, "\x02", "u", "second"],
    ["ESDTNFTUpdateAttributes", NONCED_TOKEN, "\x02", "green"],
  ] as const
).map(([func, ...args]) => [func, ...args.map(bytesOf)]);

/** Builds one call of a host function. Its arguments are made in place, and its results are returned afterwards. */
class CallWriter {
  readonly after: string[] = [];
  readonly #pick: Pick;
  readonly #data: DataSegment;
  readonly #to: string;
  readonly #func: string;
  readonly #args: readonly Uint8Array[];
  #handle = -1;

  constructor(pick: Pick, data: DataSegment, position: number, mayUseBuiltIn: boolean) {
    this.#pick = pick;
    this.#data = data;
    const later = CONTRACTS.slice(position + 1);
    const to = pick([...later, ...later, ...later, USER, FAR_USER]);
    const func = pick([...ENDPOINTS, ...ENDPOINTS, "", "", "", "", "missing", "init"]);
    const self = CONTRACTS[position] ?? "";
    const target = (receiver: string, [name, ...args]: readonly [string, ...Uint8Array[]]) =>
      [receiver, name, args] as const;
    const [token, nonced, call] = [bytesOf(TOKEN), bytesOf(NONCED_TOKEN), func ? [bytesOf(func)] : []];
    const [none, one, amount] = [new Uint8Array(), Uint8Array.of(1), Uint8Array.of(pick([1, 2]))];
    const plain = target(to, [func, ...pick([[], [pick(BYTES)], [pick(BYTES), pick(BYTES)]])]);
    const builtIn = pick([
      target(self, pick(BUILT_INS)),
      target(self, pick(BUILT_INS)),
      target(to, ["ESDTTransfer", token, amount, ...call]),
      target(self, ["ESDTNFTTransfer", nonced, one, amount, fromHex(to), ...call]),
      target(self, [
        "MultiESDTNFTTransfer",
        fromHex(to),
        Uint8Array.of(2),
        token,
        none,
        amount,
        nonced,
        one,
        amount,
        ...call,
      ]),
      target(
        later[0] ?? self,
        pick<[string, ...Uint8Array[]]>([["ChangeOwnerAddress", fromHex(self)], ["ClaimDeveloperRewards"]]),
      ),
    ]);
    [this.#to, this.#func, this.#args] = mayUseBuiltIn ? pick([plain, plain, builtIn]) : plain;
  }

  argument(kind: string): string {
    const pick = this.#pick;
    const span = (bytes: Uint8Array): string => this.#data.span(bytes);
    const pointer = (bytes: Uint8Array): string => span(bytes).split(" ")[0] ?? "";
    const amount = (): bigint =>
      BUILT_IN.test(this.#func) ? 0n : pick([0n, 0n, 0n, 1n, 3n, 3n, 3n, 2_000_000n]);
    const token = (): Uint8Array => bytesOf(pick([TOKEN, TOKEN, NONCED_TOKEN, "NONE-123456"]));
    const encodedPoint = (): Uint8Array => pick([POINT.toBytes(true), POINT.toBytes(false), pick(BYTES)]);
    const writers: Record<string, () => string> = {
      b: () => this.#buffer(pick([...BYTES, ...KEYS.slice(0, 4)])),
      a: () => this.#buffer(fromHex(this.#to)),
      t: () => this.#buffer(token()),
      f: () => this.#buffer(bytesOf(this.#func)),
      c: () => this.#buffer(SMALL_CONTRACT),
      d: () => this.#buffer(Uint8Array.of(5, 6)),
      s: () => this.#buffer(pick([...BYTES.slice(0, 6), bytesOf("p521")])),
      z: () => this.#buffer(encodedPoint()),
      y: () => this.#buffer(fromHex(pick(FLOATS))),
      l: () => this.#records(this.#args.map((arg) => [this.#buffer(arg)])),
      p: () =>
        this.#records(
          this.#payments().map(([id, nonce, value]) => [this.#buffer(id), "#0", `#${nonce}`, `%${value}`]),
        ),
      n: () => this.#bigInt(pick(BIG_INTEGERS)),
      v: () => `%${amount()}`,
      w: () => `%${pick([0, 1, 2, 9, -1])}`,
      x: () =>
        pick([
          `(bigFloatNewFromFrac #${pick(INTEGERS)}L #${pick(INTEGERS.slice(1))}L)`,
          `(bigFloatNewFromSci #${pick(INTEGERS)}L #${pick([0, -5, -40, -320])}L)`,
        ]),
      e: () => `(createEC ${span(bytesOf(pick(["p256", "p256", "p256", "p224", "p384", "p521"])))})`,
      m: () => "#0",
      P: () =>
        [POINT.x, pick([POINT.y, POINT.y, POINT.y, p256.Point.Fp.neg(POINT.y), 1n])]
          .map((value) => this.#bigInt(value))
          .join(" "),
      B: () =>
        this.#result(
          (handle) => `(drop (mBufferSetBytes ${handle} ${span(pick(BYTES))}))`,
          (handle) => `(drop (mBufferFinish ${handle}))`,
        ),
      R: () =>
        this.#result(
          (handle) => `(drop (mBufferSetBytes ${handle} #0 #0))`,
          (handle) => `(smallIntFinishSigned (i64.extend_i32_s (mBufferGetLength ${handle})))`,
        ),
      N: () =>
        this.#result(
          (handle) => `(bigIntSetSignedBytes ${handle} ${span(fromSigned(pick(BIG_INTEGERS)))})`,
          (handle) => `(bigIntFinishSigned ${handle})`,
        ),
      X: () =>
        this.#result(
          () => "",
          (handle) => `(drop (mBufferFromBigFloat #-99 ${handle})) (drop (mBufferFinish #-99))`,
        ),
      Q: () => `${this.argument("N")} ${this.argument("N")}`,
      O: () => {
        this.after.push(`(finish #${OUT} #70)`);
        return `#${OUT}`;
      },
      A: () => pointer(fromHex(this.#to)),
      V: () => pointer(fromHex(amount().toString(16).padStart(64, "0"))),
      D: () => pointer(Uint8Array.of(5, 6)),
      M: () => span(pick(BYTES)),
      K: () => span(pick(KEYS)),
      T: () => span(token()),
      F: () => span(bytesOf(this.#func)),
      W: () => span(bytesOf([this.#func, ...this.#args.map(toHex)].join("@"))),
      C: () => span(bytesOf(pick(["done", "done", "done", ""]))),
      E: () => span(bytesOf(pick(["p224", "p521", "p999", "p2"]))),
      S: () => span(pick(BYTES.slice(0, 6))),
      Z: () => span(encodedPoint()),
      L: () => this.#list(this.#args, this.#args.length),
      U: () => {
        const payments = this.#payments();
        return this.#list(
          payments.flatMap(([id, ...numbers]) => [id, ...numbers.map(fromUnsigned)]),
          payments.length,
        );
      },
      J: () => `${pointer(SMALL_CONTRACT)} ${pointer(Uint8Array.of(5, 6))} #${SMALL_CONTRACT.length}`,
      i: () => `#${pick([0, 0, 0, 1, 1, 2, 5, 70, -1])}`,
      j: () => `#${pick([0, -1, -3, -33, -400, 12])}`,
      I: () => `#${pick(INTEGERS)}L`,
      k: () => `#${pick([0, 0, 1, 1, 2])}L`,
      g: () =>
        pick([
          "#0L",
          "#150000L",
          "#1800000L",
          "#9000000L",
          "#40000000L",
          "#40000000L",
          "#40000000L",
          "(getGasLeft)",
        ]),
      G: () => pick(["#0L", "#3000000L"]),
    };
    return writers[kind]?.() ?? "";
  }

  #payments(): [token: Uint8Array, nonce: bigint, amount: bigint][] {
    const pick = this.#pick;
    const one = (): [Uint8Array, bigint, bigint] => {
      const [token, nonce] = pick([
        [TOKEN, 0n],
        [NONCED_TOKEN, 1n],
        [NONCED_TOKEN, 2n],
        ["EGLD-000000", 0n],
      ] as const);
      return [bytesOf(token), nonce, pick([1n, 1n, 2n, 2n, 2_000_000n])];
    };
    return pick([[one()], [one()], [one(), one()]]);
  }

  #buffer(bytes: Uint8Array): string {
    return `(mBufferNewFromBytes ${this.#data.span(bytes)})`;
  }

  #bigInt(value: bigint): string {
    const handle = `#${this.#handle--}`;
    return `(block (result i32) (bigIntSetSignedBytes ${handle} ${this.#data.span(fromSigned(value))}) ${handle})`;
  }

  #result(prepare: (handle: string) => string, show: (handle: string) => string): string {
    const handle = `#${this.#handle--}`;
    this.after.push(show(handle));
    return `(block (result i32) ${prepare(handle)} ${handle})`;
  }

  /** A buffer of big-endian words, each of which is small. */
  #records(records: readonly string[][]): string {
    const words = records.flat();
    const stores = words.map((word, index) => `(call $storeWord #${OUT + 1000 + 4 * index} ${word})`);
    return `(block (result i32) ${stores.join(" ")} (mBufferNewFromBytes #${OUT + 1000} #${4 * words.length}))`;
  }

  #list(items: readonly Uint8Array[], count: number): string {
    const lengths = new Uint8Array(Int32Array.from(items, ({ length }) => length).buffer);
    const pointers = [lengths, Uint8Array.from(items.flatMap((item) => [...item]))];
    return `#${count} ${pointers.map((bytes) => this.#data.span(bytes).split(" ")[0]).join(" ")}`;
  }
}

const BUILT_IN = /^[A-Z]/;

class DataSegment {
  readonly #offsets = new Map<string, number>();
  #hex = "";

  /** The offset and the length of these bytes in memory. */
  span(bytes: Uint8Array): string {
    const hex = toHex(bytes);
    if (!this.#offsets.has(hex)) {
      this.#offsets.set(hex, 1024 + this.#hex.length / 2);
      this.#hex += hex;
    }
    return `#${this.#offsets.get(hex)} #${bytes.length}`;
  }

  toString(): string {
    return `(data (i32.const 1024) "${this.#hex.replace(/../g, "\\$&")}")`;
  }
}

/** Returns the code, and the host functions that each endpoint was written to try. */
export function randomContract(
  pick: Pick,
  position: number,
): { code: Uint8Array; hooks: Record<string, string[]> } {
  const data = new DataSegment();
  const statement = (name: string): string => {
    const writer = new CallWriter(
      pick,
      data,
      position,
      /ExecuteOnDest|executeOnDest|[aA]syncCall/.test(name),
    );
    const kinds = PLAIN_HOOKS.get(name) ?? CALL_HOOKS.get(name) ?? "";
    const call = `(${name} ${[...kinds].map((kind) => writer.argument(kind)).join(" ")})`;
    const result = HOOK_SIGNATURES.multiversx.get(name)?.split(":")[1];
    const value = result === "i" ? `(i64.extend_i32_s ${call})` : call;
    return [result ? `(smallIntFinishSigned ${value})` : call, ...writer.after].join(" ");
  };
  const [plain, calls] = [[...PLAIN_HOOKS.keys()], [...CALL_HOOKS.keys()]];
  const storage = plain.filter((name) => /storage|log/i.test(name));
  const hooks: Record<string, string[]> = {};
  const bodies = [...ENDPOINTS, ...CALLBACKS].map((endpoint) => {
    const names = Array.from({ length: pick([1, 1, 2, 3]) }, () =>
      pick(pick([plain, plain, plain, storage, calls, calls])),
    );
    hooks[endpoint] = names;
    const extra = pick(["", "", "", OPCODES, "(call $flood)", "(drop (memory.grow #1))"]);
    return [endpoint, `(local $n i64) (drop (managedMapNew)) ${extra} ${names.map(statement).join(" ")}`];
  });
  const helpers = `(func $storeWord (param $at i32) (param $word i32)
      (i32.store (local.get $at) (i32.shl (local.get $word) #24)))
    (func $flood (local $left i32) (local.set $left #70)
      (loop $again (finish #0 #1) (writeLog #0 #0 #0 #0)
        (br_if $again (local.tee $left (i32.sub (local.get $left) #1)))))`;
  return {
    code: contract("multiversx", { upgrade: "", ...Object.fromEntries(bodies) }, `${helpers} ${data}`),
    hooks,
  };
}
