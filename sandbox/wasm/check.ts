import { fromName, toHex, toName } from "../bytes.ts";
import type { ChainKind } from "../types.ts";
import { HOOK_SIGNATURES } from "./hook-signatures.ts";
import { OP, opensBlock } from "./instructions.ts";
import { KIND, parseModule, SECTION, type WasmModule } from "./parse.ts";
import { isCallableName, isLogIdentifier, isReservedName } from "./reserved-names.ts";

const MAX_PAGES = 20;
const MAX_TABLE_ELEMENTS: Record<ChainKind, number> = { multiversx: 10_000, klever: 1_000 };
const CHAIN_NAMES: Record<ChainKind, string> = { multiversx: "MultiversX", klever: "Klever" };

/** Limits of MultiversX's compiler. */
const MAX_LOCALS = 4_000;
const MAX_NESTING = 1_024;
const MAX_GROW_INSTRUCTIONS = 100;

export const INVALID_CODE = "invalid contract code";

export interface Problem {
  /** What MultiversX's VM tells a contract that tried to deploy the code. A user is only told that it is invalid. */
  readonly message: string;
  readonly detail: string;
}

export interface Inspection {
  /** Absent if the code cannot run at all. */
  readonly runnable: WasmModule | undefined;
  /** If `runnable` is present, these are violations of rules that only a deploy or an upgrade checks. */
  readonly problems: Problem[];
}

/** Lists every reason why the chain's VM would reject this code at deployment. Empty if the code is valid. */
export function checkModule(code: Uint8Array, chain: ChainKind): string[] {
  return [...new Set(inspectModule(code, chain).problems.map(({ detail }) => detail))];
}

export function inspectModule(code: Uint8Array, chain: ChainKind): Inspection {
  const copy = new Uint8Array(code);
  const module = read(copy);
  if ("message" in module) return { runnable: undefined, problems: [module] };
  const fatal = [...importProblems(module, chain), ...codeProblems(module), ...layoutProblems(module, chain)];
  if (chain === "multiversx") fatal.push(...sizeProblems(module));
  if (fatal.length === 0) fatal.push(...validationProblems(copy));
  return {
    runnable: fatal.length === 0 ? module : undefined,
    problems: [...fatal, ...endpointProblems(module, chain)],
  };
}

function rejected(reason: string, detail: string): Problem {
  return { message: `could not create wasmer instance: ${reason}`, detail };
}

function malformed(reason: string, cause: string): Problem {
  return rejected(reason, `the code is no valid contract module: ${cause}`);
}

function read(code: Uint8Array): WasmModule | Problem {
  if (code.length === 0) return { ...malformed("", "it is empty"), message: INVALID_CODE };
  if (toName(code.subarray(0, 4)) !== "\0asm") return malformed("not a wasm binary", "it is not WebAssembly");
  try {
    const module = parseModule(code);
    const unknown = module.sections.find(({ id }) => id > SECTION.last);
    return unknown ? malformed("unknown section", `it has a section of kind ${unknown.id}`) : module;
  } catch (error) {
    if (error instanceof RangeError) return malformed("malformed code", error.message);
    throw error;
  }
}

function* validationProblems(code: Uint8Array<ArrayBuffer>): Generator<Problem> {
  try {
    // Compiling is slower than validating, but only compiling gives an error message.
    if (!WebAssembly.validate(code)) new WebAssembly.Module(code);
  } catch (error) {
    if (!(error instanceof WebAssembly.CompileError)) throw error;
    yield malformed("compilation failed", error.message);
  }
}

function* codeProblems({ bodies, signatures, globals }: WasmModule): Generator<Problem> {
  const badType = (kind: string, detail: string): Problem =>
    rejected(`value type not allowed (${kind})`, detail);
  for (const { instructions } of bodies) {
    for (const { opcode, forbidden } of instructions) {
      if (!forbidden) continue;
      const detail = `it uses a ${forbidden} instruction (opcode 0x${opcode.toString(16)})`;
      yield forbidden === "multi-value"
        ? badType("multi-value block", detail)
        : rejected("opcode not allowed", detail);
    }
  }
  const types = [
    ...signatures,
    ...globals.map(({ type }) => type),
    ...bodies.map((body) => body.localTypes),
  ].join();
  if (/[f?]/.test(types))
    yield badType(
      types.includes("f") ? "float" : "reference",
      "it declares a value that is neither i32 nor i64",
    );
  if (signatures.some((signature) => /:../.test(signature)))
    yield badType("multi-value", "it has a function with several results");
}

function* sizeProblems({ bodies }: WasmModule): Generator<Problem> {
  const overLimit = (detail: string): Problem => rejected("function over stack limits", detail);
  let grows = 0;
  for (const { instructions, localCount } of bodies) {
    if (localCount > MAX_LOCALS)
      yield overLimit(`a function has ${localCount} locals; at most ${MAX_LOCALS} are allowed`);
    let depth = 0;
    for (const { opcode } of instructions) {
      if (opcode === OP.memoryGrow) grows++;
      if (opcode === OP.end) depth--;
      if (opensBlock(opcode) && ++depth === MAX_NESTING + 1)
        yield overLimit(`its blocks nest more than ${MAX_NESTING} deep`);
    }
  }
  if (grows > MAX_GROW_INSTRUCTIONS) {
    const detail = `it has ${grows} memory.grow instructions; at most ${MAX_GROW_INSTRUCTIONS} are allowed`;
    yield rejected("too many memory grow instructions", detail);
  }
}

function* importProblems({ imports }: WasmModule, chain: ChainKind): Generator<Problem> {
  for (const { module, name, signature } of imports) {
    const expected = HOOK_SIGNATURES[chain].get(name);
    if (signature === undefined)
      yield rejected("non-function import not allowed", `it imports ${name}, which is not a function`);
    else if (module !== "env")
      yield rejected("unknown import", `it imports ${name} from "${module}"; host functions are in "env"`);
    else if (expected === undefined)
      yield rejected("unknown import", `it imports ${name}, which ${CHAIN_NAMES[chain]}'s VM does not have`);
    else if (signature !== expected)
      yield rejected(
        "import signature mismatch",
        `it imports ${name} as ${spell(signature)}, not ${spell(expected)}`,
      );
  }
}

function* layoutProblems(module: WasmModule, chain: ChainKind): Generator<Problem> {
  const { memories, tables } = module;
  if (memories.length !== 1 || !module.exports.some(({ kind }) => kind === KIND.memory))
    yield rejected(
      memories.length > 1 ? "multiple memories" : "no memory",
      "it must declare and export exactly one memory",
    );
  for (const { initial, maximum: pages = initial } of memories) {
    if (initial > pages) yield rejected("memory minimum over maximum", "its memory starts above its maximum");
    if (pages > MAX_PAGES)
      yield rejected("memory too large", `its memory has ${pages} pages; at most ${MAX_PAGES} are allowed`);
  }
  for (const { initial, maximum, holdsFunctions } of tables) {
    const [size, most] = [maximum ?? initial, MAX_TABLE_ELEMENTS[chain]];
    if (!holdsFunctions) yield rejected("invalid table element type", "its table does not hold functions");
    if (maximum === undefined && chain === "multiversx")
      yield rejected("table maximum missing", "its table has no maximum size");
    if (initial > size) yield rejected("table minimum over maximum", "its table starts above its maximum");
    if (size > most)
      yield rejected(
        "table maximum over limit",
        `its table has ${size} elements; at most ${most} are allowed`,
      );
  }
  if (module.sections.some(({ id }) => id === SECTION.start))
    yield rejected("start function not allowed", "it has a start function");
}

function* endpointProblems({ exports, functions }: WasmModule, chain: ChainKind): Generator<Problem> {
  const endpoints = exports.filter(({ kind }) => kind === KIND.function);
  if (endpoints.length === 0) yield { message: INVALID_CODE, detail: "it exports no function" };
  for (const { name, index } of endpoints) {
    const detail = `it exports ${name}, a name that ${CHAIN_NAMES[chain]} reserves`;
    if (isReservedName(name, chain))
      yield { message: `invalid function (invalid name): ${toHex(fromName(name))}`, detail };
    if (isLogIdentifier(name, chain)) yield { message: INVALID_CODE, detail };
    if (!isCallableName(name)) {
      const rule = "a name is 1 to 255 letters, digits or underscores, and starts with no digit";
      yield rejected("invalid export name", `it exports "${name}"; ${rule}`);
    }
    if (functions[index] !== ":")
      yield {
        message: "invalid function (nonvoid signature)",
        detail: `its endpoint ${name} has parameters or a result`,
      };
  }
}

function spell(signature: string): string {
  const types = (letters: string): string =>
    [...letters].map((letter) => ({ i: "i32", I: "i64", f: "float" })[letter] ?? letter).join(", ");
  return `(${signature.split(":").map(types).join(") -> (")})`;
}
