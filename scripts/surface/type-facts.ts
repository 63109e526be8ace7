import {
  type Checker,
  type Symbol as Declared,
  type Program,
  type Signature,
  SymbolFlags,
  type Type,
  type UnionType,
} from "typescript/sync";
import {
  foreignName,
  isDeprecated,
  isOptionalParameter,
  isPublicConstructor,
  isPublicMember,
} from "./declarations.ts";
import { type Fact, phrase } from "./record.ts";

export interface Export {
  readonly name: string;
  readonly symbol: Declared;
  /** False for a type, and for a class that is exported only as one. */
  readonly isValue: boolean;
}

interface Place {
  /** How the type is reached from an export, such as `Rental#book(3 time).start`. */
  readonly path: string;
  /** Whether users construct the value, and so must supply all of its required members. */
  readonly supplied: boolean;
}

/** The members of a type. A fact marked `demand` is required by the line that shows the type. */
type Parts = { line: string; demand: boolean }[];

/**
 * Takes exported types apart, a line for each member, parameter and alternative. An exported type is shown by its name.
 * Any other is shown as `{…}`, and taken apart under the path that leads to it.
 */
export class TypeFacts {
  readonly facts: Fact[] = [];
  readonly unexported = new Set<string>();
  readonly #program: Program;
  readonly #checker: Checker;
  readonly #handedOut: readonly string[];
  readonly #named = new Map<number, { name: string; type: Type; symbol: Declared }>();
  readonly #described = new Set<string>();
  #open: number[] = [];

  /** `handedOut` names the types that users pass on but never construct. Like classes, they can gain members. */
  constructor(program: Program, exported: readonly Export[], handedOut: readonly string[]) {
    this.#program = program;
    this.#checker = program.getProject().checker;
    this.#handedOut = handedOut;
    const types = exported
      .filter(({ symbol }) => symbol.flags & SymbolFlags.Type)
      .map((each) => ({ ...each, type: this.#checker.getDeclaredTypeOfSymbol(each.symbol) }));
    types.sort((one, other) => (one.name < other.name ? -1 : 1));
    // The last name of a type wins. A renamed type must keep its old name, which is the one in the record.
    types.sort((one, other) => Number(isDeprecated(one.symbol)) - Number(isDeprecated(other.symbol)));
    for (const each of types) if (!each.type.isIntrinsicType()) this.#named.set(each.type.id, each);
    for (const { name, type, symbol } of types) this.#declare(name, type, symbol, false);
    for (const { name, symbol } of exported.filter(({ isValue }) => isValue)) {
      const type = this.#checker.getTypeOfSymbol(symbol);
      const parts: Parts = [];
      const place = { path: name, supplied: false };
      if (symbol.flags & SymbolFlags.Variable) this.#add(`${name}: ${this.#show(type, place, parts)}`, parts);
      else this.#add(undefined, this.#members(type, place, "."));
    }
  }

  #declare(name: string, type: Type, symbol: Declared, wanted: boolean): void {
    const isClass = (symbol.flags & SymbolFlags.Class) !== 0;
    const place = { path: name, supplied: wanted && !isClass && !this.#handedOut.includes(name) };
    if (this.#described.has(JSON.stringify(place))) return;
    this.#described.add(JSON.stringify(place));
    const outer = this.#open;
    this.#open = [];
    if (isClass) {
      for (const base of this.#ancestors(type)) this.#add(`${name} extends ${base}`, []);
      this.#add(`${name} is a class`, this.#members(type, place, "#"));
    } else if (type.isUnionType()) {
      for (const alternative of type.getTypes()) {
        const parts: Parts = [];
        this.#add(`${name} can be ${this.#alternative(alternative, place, parts)}`, parts);
      }
    } else {
      const parts: Parts = [];
      this.#add(`${name} is ${this.#structure(type, place, parts)}`, parts);
    }
    this.#open = outer;
  }

  #add(line: string | undefined, parts: Parts): void {
    if (line !== undefined) this.facts.push({ line });
    for (const part of parts)
      this.facts.push({ line: part.line, requiredBy: part.demand ? line : undefined });
  }

  #ancestors(type: Type): string[] {
    return (type.getBaseTypes() ?? []).flatMap((base) => {
      const name = this.#named.get(base.id)?.name ?? foreignName(this.#program, base.getSymbol());
      return [...(name ? [name] : []), ...this.#ancestors(base)];
    });
  }

  #show(type: Type, place: Place, parts: Parts): string {
    const alias = type.getAliasSymbol();
    const generic = alias
      ? this.#checker.getDeclaredTypeOfSymbol(alias)
      : type.isTypeReference() && type.getTarget();
    const own = this.#named.get(type.id);
    const known = own ?? (generic ? this.#named.get(generic.id) : undefined);
    if (known) this.#declare(known.name, known.type, known.symbol, place.supplied);
    const foreign =
      type.isObjectType() && !type.isMappedType() && foreignName(this.#program, type.getSymbol());
    const name = known?.name ?? foreign;
    if (name) {
      const given = alias && known ? type.getAliasTypeArguments() : this.#typeArguments(type, name);
      const shown = given.map((each) => this.#show(each, place, parts));
      return shown.length > 0 ? `${name}<${shown.join(", ")}>` : name;
    }
    const declared = alias ?? type.getSymbol();
    const nameable = SymbolFlags.TypeAlias | SymbolFlags.Interface | SymbolFlags.Class;
    if (
      declared &&
      declared.flags & nameable &&
      !type.isTypeParameter() &&
      !foreignName(this.#program, declared)
    ) {
      this.unexported.add(`${declared.name} at ${place.path}`);
    }
    if (this.#open.includes(type.id)) return "itself";
    this.#open.push(type.id);
    const text = this.#structure(type, place, parts);
    this.#open.pop();
    return text;
  }

  /** Only the first type argument of a built-in iterator or buffer matters. The others vary by compiler version. */
  #typeArguments(type: Type, name: string): readonly Type[] {
    if (!type.isTypeReference() || name === "Uint8Array") return [];
    const count = name.endsWith("Generator") ? 1 : type.getTarget().getTypeParameters().length;
    return this.#checker.getTypeArguments(type).slice(0, count);
  }

  #structure(type: Type, place: Place, parts: Parts): string {
    if (type.isUnionType()) return this.#union(type, place, parts);
    if (type.isTupleType()) {
      const items = this.#checker.getTypeArguments(type);
      const at = (index: number): Place => ({ ...place, path: `${place.path}[${index}]` });
      return `[${items.map((item, index) => this.#show(item, at(index), parts)).join(", ")}]`;
    }
    if (!type.isObjectType() && !type.isIntersectionType()) return this.#checker.typeToString(type);
    parts.push(...this.#members(type, place, "."));
    if (!type.isIntersectionType()) return type.getCallSignatures().length > 0 ? "a function" : "{…}";
    const others = type.getTypes().filter((each) => !each.isObjectType());
    return [...others.map((each) => this.#checker.typeToString(each)), "{…}"].join(" & ");
  }

  /** The compiler flattens `Address | undefined`, so the exported unions are looked for among the alternatives. */
  #union(union: UnionType, place: Place, parts: Parts): string {
    let alternatives = union.getTypes();
    for (const { type } of this.#named.values()) {
      const ids = type.isUnionType() ? type.getTypes().map(({ id }) => id) : [];
      const others = alternatives.filter(({ id }) => !ids.includes(id));
      if (ids.length > 0 && others.length === alternatives.length - ids.length)
        alternatives = [type, ...others];
    }
    const shown = alternatives.map((each) => this.#alternative(each, place, parts)).sort();
    const last = (text: string): number => Number(text === "undefined");
    return shown
      .sort((one, other) => last(one) - last(other))
      .filter((text) => !(text === "true" && shown.includes("false")))
      .map((text) => (text === "false" && shown.includes("true") ? "boolean" : text))
      .join(" | ");
  }

  /** The objects of a union are told apart by their first member that is fixed text, such as an event's name. */
  #alternative(type: Type, place: Place, parts: Parts): string {
    const isObject = (type.isObjectType() || type.isIntersectionType()) && !this.#named.has(type.id);
    const members = isObject && !foreignName(this.#program, type.getSymbol()) ? type.getProperties() : [];
    const tags = members.flatMap((member) => {
      const value = this.#checker.getTypeOfSymbol(member);
      const options = value.isUnionType() ? value.getTypes() : [value];
      const words = options.flatMap((each) => (each.isStringLiteralType() ? [each.value] : []));
      return words.length === options.length && !this.#named.has(value.id) ? [words.sort().join("|")] : [];
    });
    if (tags[0] === undefined) return this.#show(type, place, parts);
    return `${this.#show(type, { ...place, path: `${place.path}[${tags[0]}]` }, parts)}[${tags[0]}]`;
  }

  #members(type: Type, { path, supplied }: Place, joint: string): Parts {
    const members: Parts = [];
    const describe = (subject: string, at: string, value: Type, demand: boolean): void => {
      const parts: Parts = [];
      const line = typed(subject, this.#show(value, { path: at, supplied }, parts));
      this.#add(line, parts);
      members.push({ line, demand });
    };
    for (const member of type.getProperties().filter((each) => isPublicMember(this.#program, each))) {
      const at = `${path}${joint}${member.name}`;
      const optional = (member.flags & SymbolFlags.Optional) !== 0;
      const value = this.#checker.getTypeOfSymbol(member);
      if (member.flags & SymbolFlags.Method) {
        const lines = this.#signatures(value.getNonNullableType().getCallSignatures(), {
          path: optional ? `${at}?` : at,
          supplied,
        });
        members.push(...lines.map((line) => ({ line, demand: supplied && !optional })));
      } else describe(optional ? `${at}?` : at, at, value, supplied && !optional);
    }
    for (const { keyType, valueType } of type.getIndexInfos()) {
      const at = `${path}[${this.#checker.typeToString(keyType)}]`;
      describe(at, at, valueType, false);
    }
    const constructors = type
      .getConstructSignatures()
      .filter((each) => isPublicConstructor(this.#program, each));
    this.#signatures(type.getCallSignatures(), { path, supplied });
    this.#signatures(constructors, { path: `${path}.constructor`, supplied });
    return members;
  }

  /** Parameters reverse the direction: if users supply a function, the library supplies its arguments. */
  #signatures(signatures: readonly Signature[], { path, supplied }: Place): string[] {
    return signatures.map((signature, overload) => {
      const name = overload === 0 ? path : `${path}~${overload + 1}`;
      const parts: Parts = [];
      const result = this.#show(signature.getReturnType(), { path: `${name}()`, supplied }, parts);
      const generics = signature.getTypeParameters().map((each) => {
        const bound = each.getConstraint();
        const place = { path: `${name}<>`, supplied: !supplied };
        return phrase(
          this.#checker.typeToString(each),
          bound && `extends ${this.#show(bound, place, parts)}`,
        );
      });
      const line = `${name}()${generics.length > 0 ? ` for ${generics.join(", ")}` : ""}: ${result}`;
      const parameters = signature.getParameters().map((parameter, index, all) => {
        const rest = signature.hasRestParameter && index === all.length - 1;
        const optional = isOptionalParameter(this.#program, parameter);
        // A destructured parameter has no name.
        const at = `${name}(${phrase(String(index + 1), !parameter.name.startsWith("__") && parameter.name)})`;
        const own: Parts = [];
        const type = this.#show(
          this.#checker.getTypeOfSymbol(parameter),
          { path: at, supplied: !supplied },
          own,
        );
        const line = typed(`${at}${rest ? "..." : optional ? "?" : ""}`, type);
        this.#add(line, own);
        return { line, demand: !supplied && !optional && !rest };
      });
      this.#add(line, [...parts, ...parameters]);
      return line;
    });
  }
}

/** Omits `undefined` from the type of an optional member, where it is implied. */
function typed(subject: string, type: string): string {
  return `${subject}: ${subject.endsWith("?") ? type.replace(/ \| undefined$/, "") : type}`;
}
