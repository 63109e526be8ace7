import { Reader } from "./binary.ts";
import { I32, I64, type Instruction, readExpression } from "./instructions.ts";

export const SECTION = {
  custom: 0,
  type: 1,
  import: 2,
  function: 3,
  table: 4,
  memory: 5,
  global: 6,
  export: 7,
  start: 8,
  code: 10,
  last: 12,
} as const;

export const KIND = { function: 0, table: 1, memory: 2, global: 3 } as const;

export interface Limits {
  readonly initial: number;
  readonly maximum: number | undefined;
}

export interface FunctionBody {
  readonly bytes: Uint8Array;
  readonly localTypes: string;
  readonly localCount: number;
  readonly instructions: readonly Instruction[];
}

/** Types are letters: i for i32, I for i64, f for a float and ? for any other. A signature is "parameters:results". */
export interface WasmModule {
  readonly sections: readonly { id: number; content: Uint8Array }[];
  readonly signatures: readonly string[];
  /** Only an imported function has a signature. */
  readonly imports: readonly { module: string; name: string; signature: string | undefined }[];
  /** The signature of each function by index, imported ones first. */
  readonly functions: readonly (string | undefined)[];
  readonly tables: readonly (Limits & { readonly holdsFunctions: boolean })[];
  readonly memories: readonly Limits[];
  readonly globals: readonly { type: string; mutable: boolean; bytes: Uint8Array }[];
  readonly exports: readonly { name: string; kind: number; index: number }[];
  readonly bodies: readonly FunctionBody[];
}

/** Reads a module without validating it. Throws a `RangeError` if it is cut short, or has syntax newer than this knows. */
export function parseModule(code: Uint8Array): WasmModule {
  const file = new Reader(code.subarray(8));
  const sections: { id: number; content: Uint8Array }[] = [];
  while (!file.done) sections.push({ id: file.byte(), content: file.sized() });

  function section<T>(id: number, readItem: (reader: Reader) => T): T[] {
    const content = sections.find((candidate) => candidate.id === id)?.content;
    if (content === undefined) return [];
    const reader = new Reader(content);
    return reader.list(() => readItem(reader));
  }

  const signatures = section(SECTION.type, readSignature);
  const imports = section(SECTION.import, (reader) => readImport(reader, signatures));
  return {
    sections,
    signatures,
    imports,
    functions: [
      ...imports.flatMap(({ signature }) => signature ?? []),
      ...section(SECTION.function, (reader) => signatures[reader.number()]),
    ],
    tables: section(SECTION.table, readTable),
    memories: section(SECTION.memory, readLimits),
    globals: section(SECTION.global, readGlobal),
    exports: section(SECTION.export, (reader) => ({
      name: reader.name(),
      kind: reader.byte(),
      index: reader.number(),
    })),
    bodies: section(SECTION.code, (reader) => readBody(new Reader(reader.sized()))),
  };
}

function readType(reader: Reader): string {
  const type = reader.byte();
  if (type === I32) return "i";
  if (type === I64) return "I";
  return type === 0x7c || type === 0x7d ? "f" : "?";
}

function readSignature(reader: Reader): string {
  if (reader.byte() !== 0x60) throw new RangeError("it declares a type that is no function's");
  const types = (): string => reader.list(() => readType(reader)).join("");
  return `${types()}:${types()}`;
}

function readImport(reader: Reader, signatures: readonly string[]): WasmModule["imports"][number] {
  const [module, name, kind] = [reader.name(), reader.name(), reader.byte()];
  if (kind === KIND.function) return { module, name, signature: signatures[reader.number()] };
  if (kind === KIND.table) readTable(reader);
  else if (kind === KIND.memory) readLimits(reader);
  else reader.take(2);
  return { module, name, signature: undefined };
}

function readLimits(reader: Reader): Limits {
  const flags = reader.byte();
  if (flags > 1) throw new RangeError("it declares a shared or 64-bit memory or table");
  return { initial: reader.number(), maximum: flags === 1 ? reader.number() : undefined };
}

function readTable(reader: Reader): WasmModule["tables"][number] {
  return { holdsFunctions: reader.byte() === 0x70, ...readLimits(reader) };
}

function readGlobal(reader: Reader): WasmModule["globals"][number] {
  const start = reader.position;
  const [type, mutable] = [readType(reader), reader.byte() === 1];
  if (readExpression(reader).at(-1)?.forbidden) throw new RangeError("it has a global that is no integer");
  return { type, mutable, bytes: reader.bytes.subarray(start, reader.position) };
}

function readBody(reader: Reader): FunctionBody {
  let localCount = 0;
  const localTypes = reader.list(() => {
    localCount += reader.number();
    return readType(reader);
  });
  return {
    bytes: reader.bytes,
    localTypes: localTypes.join(""),
    localCount,
    instructions: readExpression(reader),
  };
}
