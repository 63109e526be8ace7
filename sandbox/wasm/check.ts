import type { ChainKind } from "../types.ts";
import { HOOK_SIGNATURES } from "./hook-signatures.ts";
import { KIND, parseModule, SECTION, type WasmModule } from "./parse.ts";
import { isCallableName, isLogIdentifier, isReservedName } from "./reserved-names.ts";

const MAX_PAGES = 20;
const MAX_TABLE_ELEMENTS: Record<ChainKind, number> = { multiversx: 10_000, klever: 1_000 };
const CHAIN_NAMES: Record<ChainKind, string> = { multiversx: "MultiversX", klever: "Klever" };

export interface Inspection {
  /** Absent if the code cannot run at all. */
  readonly runnable: WasmModule | undefined;
  /** If `module` is present, these are violations of rules that only a deploy or an upgrade checks. */
  readonly problems: string[];
}

/** Lists every reason why the chain's VM would reject this code at deployment. Empty if the code is valid. */
export function checkModule(code: Uint8Array, chain: ChainKind): string[] {
  return inspectModule(code, chain).problems;
}

export function inspectModule(code: Uint8Array, chain: ChainKind): Inspection {
  let module: WasmModule;
  try {
    const copy = new Uint8Array(code);
    // Compiling is slower than validating, but only compiling gives an error message.
    if (!WebAssembly.validate(copy)) new WebAssembly.Module(copy);
    module = parseModule(copy);
  } catch (error) {
    if (!(error instanceof WebAssembly.CompileError || error instanceof RangeError)) throw error;
    return { runnable: undefined, problems: [`the code is no valid contract module: ${error.message}`] };
  }
  const fatal = [...codeProblems(module), ...importProblems(module, chain), ...layoutProblems(module, chain)];
  return {
    runnable: fatal.length === 0 ? module : undefined,
    problems: [...new Set([...fatal, ...endpointProblems(module, chain)])],
  };
}

function* codeProblems({ bodies, signatures, globals }: WasmModule): Generator<string> {
  for (const { opcode, forbidden } of bodies.flatMap((body) => body.instructions)) {
    if (forbidden) yield `it uses a ${forbidden} instruction (opcode 0x${opcode.toString(16)})`;
  }
  const types = [...signatures, ...globals.map(({ type }) => type), ...bodies.map((body) => body.localTypes)];
  if (types.some((letters) => letters.includes("?"))) yield "it declares a value that is neither i32 nor i64";
  if (signatures.some((signature) => /:../.test(signature))) yield "it has a function with several results";
}

function* importProblems({ imports }: WasmModule, chain: ChainKind): Generator<string> {
  for (const { module, name, signature } of imports) {
    const expected = HOOK_SIGNATURES[chain].get(name);
    if (signature === undefined) yield `it imports ${name}, which is not a function`;
    else if (module !== "env") yield `it imports ${name} from "${module}"; host functions are in "env"`;
    else if (expected === undefined)
      yield `it imports ${name}, which ${CHAIN_NAMES[chain]}'s VM does not have`;
    else if (signature !== expected)
      yield `it imports ${name} as ${spell(signature)}, not ${spell(expected)}`;
  }
}

function* layoutProblems(module: WasmModule, chain: ChainKind): Generator<string> {
  if (module.memories.length !== 1 || !module.exports.some(({ kind }) => kind === KIND.memory)) {
    yield "it must declare and export exactly one memory";
  }
  for (const { initial, maximum } of module.memories) {
    const pages = maximum ?? initial;
    if (pages > MAX_PAGES) yield `its memory has ${pages} pages; at most ${MAX_PAGES} are allowed`;
  }
  for (const { initial, maximum } of module.tables) {
    if (maximum === undefined && chain === "multiversx") yield "its table has no maximum size";
    const size = maximum ?? initial;
    if (size > MAX_TABLE_ELEMENTS[chain])
      yield `its table has ${size} elements; at most ${MAX_TABLE_ELEMENTS[chain]} are allowed`;
  }
  if (module.sections.some(({ id }) => id === SECTION.start)) yield "it has a start function";
}

function* endpointProblems({ exports, functions }: WasmModule, chain: ChainKind): Generator<string> {
  const endpoints = exports.filter(({ kind }) => kind === KIND.function);
  if (endpoints.length === 0) yield "it exports no function";
  for (const { name, index } of endpoints) {
    if (isReservedName(name, chain) || isLogIdentifier(name, chain)) {
      yield `it exports ${name}, a name that ${CHAIN_NAMES[chain]} reserves`;
    }
    if (!isCallableName(name)) {
      yield `it exports "${name}"; a name is 1 to 255 letters, digits or underscores, and starts with no digit`;
    }
    if (functions[index] !== ":") yield `its endpoint ${name} has parameters or a result`;
  }
}

function spell(signature: string): string {
  const types = (letters: string): string =>
    [...letters].map((letter) => ({ i: "i32", I: "i64" })[letter] ?? letter).join(", ");
  return `(${signature.split(":").map(types).join(") -> (")})`;
}
