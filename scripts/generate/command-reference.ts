import type { Argument, Command, Option } from "commander";
import { code, page, table } from "./markdown.ts";
import { descendants } from "./program.ts";

/** An argument or an option. */
interface Input {
  readonly term: string;
  /** Without its value, and the same whether it is required or not. */
  readonly name: string;
  readonly meaning: string;
}

/** An input that so many commands describe in the same words is described once. */
const SHARED_FROM = 3;

export function commandReference(program: Command): string {
  const shared = sharedInputs(program);
  const describe = (inputs: readonly Input[]): string =>
    table(
      ["", "meaning"],
      inputs.map(({ name, term, meaning }) => [code(name.startsWith("-") ? term : name), meaning]),
    );
  return page([
    "# Commands",
    "Each follows `commonwheel`, and its `--help` has an example. [The command](../command.md) says how to write amounts and times, and what is printed.",
    program.commands.map((group) => `[${group.name()}](#${group.name()})`).join(" · "),
    "## Options of every command",
    describe(inputsOf(program)),
    "## Shared arguments and options",
    "These mean the same wherever a command below names them and says no more.",
    describe(shared),
    ...program.commands.flatMap((group) => groupSection(group, shared)),
  ]);
}

function groupSection(group: Command, shared: readonly Input[]): string[] {
  const heading = `## ${group.name()}`;
  if (group.commands.length === 0) return [heading, entry(group, shared)];
  const roles = [...new Set(group.commands.map((command) => command.helpGroup()))];
  return [
    heading,
    inputsOf(group).length > 0 ? entry(group, shared) : sentence(group.description()),
    ...roles.flatMap((role) => [
      role,
      group.commands
        .filter((command) => command.helpGroup() === role)
        .flatMap((command) => [command, ...descendants(command)])
        .map((command) => entry(command, shared))
        .join("\n"),
    ]),
  ];
}

function entry(command: Command, shared: readonly Input[]): string {
  const isShared = (input: Input): boolean => shared.some((each) => keyOf(each) === keyOf(input));
  const usage = [
    pathOf(command),
    ...command.registeredArguments.map(argumentTerm),
    ...command.options.filter((option) => option.mandatory).map((option) => option.flags),
    ...command.options
      .filter((option) => !option.mandatory && isShared(optionInput(option)))
      .map((option) => `[${option.long}]`),
  ];
  const aliases = command.aliases().map((alias) => `; also called ${code(alias)}`);
  return [
    `- ${code(usage.join(" "))}: ${command.description()}${aliases.join("")}`,
    ...inputsOf(command)
      .filter((input) => !isShared(input))
      .map(({ term, meaning }) => `  - ${code(term)}: ${meaning}`),
  ].join("\n");
}

/** Where one name has several common meanings, the commonest is the shared one. */
function sharedInputs(program: Command): Input[] {
  const counts = new Map<string, { input: Input; count: number }>();
  for (const input of descendants(program).flatMap(inputsOf)) {
    counts.set(keyOf(input), { input, count: (counts.get(keyOf(input))?.count ?? 0) + 1 });
  }
  const common = [...counts.values()].filter(({ count }) => count >= SHARED_FROM);
  const byName = new Map(common.sort((a, b) => a.count - b.count).map(({ input }) => [input.name, input]));
  return [...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

function pathOf(command: Command): string {
  return command.parent?.parent ? `${pathOf(command.parent)} ${command.name()}` : command.name();
}

function inputsOf(command: Command): Input[] {
  return [...command.registeredArguments.map(argumentInput), ...command.options.map(optionInput)];
}

function argumentInput(argument: Argument): Input {
  return { term: argumentTerm(argument), name: `<${argument.name()}>`, meaning: meaningOf(argument) };
}

function optionInput(option: Option): Input {
  return { term: option.flags, name: option.long ?? option.flags, meaning: meaningOf(option) };
}

function argumentTerm(argument: Argument): string {
  const name = `${argument.name()}${argument.variadic ? "..." : ""}`;
  return argument.required ? `<${name}>` : `[${name}]`;
}

function meaningOf({ description, argChoices, defaultValue }: Argument | Option): string {
  const notes = [
    ...(argChoices ? [`one of ${argChoices.map(code).join(", ")}`] : []),
    ...(typeof defaultValue === "string" ? [`default: ${code(defaultValue)}`] : []),
  ];
  return notes.length > 0 ? `${description} (${notes.join("; ")})` : description;
}

function keyOf({ name, meaning }: Input): string {
  return `${name} ${meaning}`;
}

function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}
