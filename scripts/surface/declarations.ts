// Reads properties of a symbol that are in its declarations but not in the compiler's types.
import { getJSDocTags, isParameterDeclaration, type Node, SyntaxKind } from "typescript/ast";
import type { Symbol as Declared, Program, Signature } from "typescript/sync";

const HIDING = [SyntaxKind.PrivateKeyword, SyntaxKind.ProtectedKeyword];

/** The name of something that the language or a library declares, such as `Promise`. */
export function foreignName(program: Program, symbol: Declared | undefined): string | undefined {
  const node = symbol?.declarations[0]?.resolve();
  return node && isForeign(program, node) ? symbol?.name : undefined;
}

/** Members inherited from built-ins such as `Error` are not part of the package's API. */
export function isPublicMember(program: Program, member: Declared): boolean {
  if (member.name === "prototype" || /^(__)?#/.test(member.name) || foreignName(program, member))
    return false;
  return !member.declarations.some((each) => isHidden(each.resolve()));
}

export function isPublicConstructor(program: Program, { declaration }: Signature): boolean {
  const node = declaration?.resolve();
  return !node || !(isHidden(node) || isForeign(program, node));
}

export function isOptionalParameter(program: Program, parameter: Declared): boolean {
  const node = parameter.valueDeclaration?.resolve();
  return !!node && isParameterDeclaration(node) && program.getProject().checker.isOptionalParameter(node);
}

export function isDeprecated(symbol: Declared): boolean {
  return hasTag(symbol.declarations[0]?.resolve(), "deprecated");
}

function hasTag(node: Node | undefined, name: string): boolean {
  return !!node && getJSDocTags(node).some(({ tagName }) => tagName.text === name);
}

function isForeign(program: Program, node: Node): boolean {
  const file = node.getSourceFile();
  return program.isSourceFileDefaultLibrary(file) || program.isSourceFileFromExternalLibrary(file);
}

/** The build leaves what is tagged as internal out of the package's types. */
function isHidden(node: Node | undefined): boolean {
  return hasTag(node, "internal") || (node?.getModifiers() ?? []).some(({ kind }) => HIDING.includes(kind));
}
