import { API, type Checker, ModuleKind, ScriptTarget, SymbolFlags } from "typescript/sync";
import { Failure } from "../support/failure.ts";
import type { Fact } from "./record.ts";
import { type Export, TypeFacts } from "./type-facts.ts";

export interface Library {
  readonly facts: readonly Fact[];
  readonly exports: readonly { readonly name: string; readonly comment: string }[];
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
      exports: exported.map(({ name, symbol }) => ({
        name,
        comment: symbol.getDocumentationComment(checker),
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
