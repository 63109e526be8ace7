import {
  API,
  type Checker,
  type Symbol as Declared,
  type JSDocTagInfo,
  ModuleKind,
  type Program,
  ScriptTarget,
  SymbolFlags,
} from "typescript/sync";
import { Failure } from "../support/failure.ts";
import { isOptionalParameter, isPublicMember } from "./declarations.ts";
import type { Fact } from "./record.ts";
import { type Export, TypeFacts } from "./type-facts.ts";

export interface Documented {
  readonly name: string;
  /** The parameters of a function or method, such as `(signer, amount?)`. */
  readonly parameters?: string;
  readonly comment: string;
  readonly tags: readonly JSDocTagInfo[];
}

export interface Library {
  readonly facts: readonly Fact[];
  readonly exports: readonly (Documented & {
    readonly entry: string;
    readonly members: readonly Documented[];
  })[];
  /** Named types that an export reaches, but that users cannot import. */
  readonly unexported: readonly string[];
}

/** Asks the compiler what the entry points export. `entries` gives each one's source file by the name that users import. */
export function readLibrary(
  entries: Readonly<Record<string, string>>,
  handedOut: readonly string[] = [],
): Library {
  const api = new API();
  try {
    const program = api.createProgram(Object.values(entries), {
      target: ScriptTarget.ES2023,
      module: ModuleKind.NodeNext,
      strict: true,
      noEmit: true,
      allowImportingTsExtensions: true,
    });
    const { checker } = program.getProject();
    const exported = Object.entries(entries).flatMap(([entry, file]) =>
      exportsOf(checker, file).map((each) => ({ entry, ...each })),
    );
    const types = new TypeFacts(program, exported, handedOut);
    return {
      facts: [
        ...exported.map(({ entry, name, isValue }) => ({
          line: `${name} is exported by ${entry}${isValue ? "" : " as a type"}`,
        })),
        ...types.facts,
      ],
      exports: exported.map(({ entry, name, symbol }) => ({
        ...documented(program, name, symbol),
        entry,
        members: membersOf(program, symbol),
      })),
      unexported: [...types.unexported].sort(),
    };
  } finally {
    api.close();
  }
}

function exportsOf(checker: Checker, file: string): Export[] {
  const module = checker.getSymbolOfSourceFile(file);
  if (!module) throw new Failure(`${file} is not a module.`);
  const values = checker.getTypeOfSymbol(module);
  return checker.getExportsOfModule(module).map((symbol) => ({
    name: symbol.name,
    isValue: checker.getPropertyOfType(values, symbol.name) !== undefined,
    symbol: symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
  }));
}

function documented(program: Program, name: string, symbol: Declared): Documented {
  const { checker } = program.getProject();
  const callable = symbol.flags & (SymbolFlags.Function | SymbolFlags.Method);
  const signature = callable
    ? checker.getTypeOfSymbol(symbol).getNonNullableType().getCallSignatures().at(-1)
    : undefined;
  const parameters = signature?.getParameters().map((each) => {
    // A destructured parameter has no name.
    return `${each.name.startsWith("__") ? "{…}" : each.name}${isOptionalParameter(program, each) ? "?" : ""}`;
  });
  const comment = symbol.getDocumentationComment(checker);
  return {
    name,
    parameters: parameters && `(${parameters.join(", ")})`,
    comment,
    tags: symbol.getJsDocTags(checker),
  };
}

/** The public members of a class or an interface, static ones first. */
function membersOf(program: Program, symbol: Declared): Documented[] {
  if (!(symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface))) return [];
  const { checker } = program.getProject();
  const statics = symbol.flags & SymbolFlags.Class ? checker.getTypeOfSymbol(symbol).getProperties() : [];
  return [...statics, ...checker.getDeclaredTypeOfSymbol(symbol).getProperties()]
    .filter((member) => isPublicMember(program, member))
    .map((member) =>
      documented(program, `${statics.includes(member) ? `${symbol.name}.` : ""}${member.name}`, member),
    );
}
