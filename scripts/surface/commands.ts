import type { Argument, Command, Option } from "commander";
import { type Fact, phrase } from "./record.ts";

/** Describes a command with its arguments, flags and subcommands. */
export function commandFacts(command: Command, above = ""): Fact[] {
  const name = phrase(above, command.name());
  return [
    { line: name },
    ...command.aliases().map((alias) => ({ line: `${name}: alias ${alias}` })),
    ...command.registeredArguments.flatMap((argument, index) => {
      const word = `${argument.name()}${argument.variadic ? "..." : ""}`;
      const subject = `argument ${index + 1} ${argument.required ? `<${word}>` : `[${word}]`}`;
      return inputFacts(name, subject, argument, argument.required);
    }),
    ...command.options.flatMap((option) => inputFacts(name, option.flags, option, option.mandatory)),
    ...command.commands.flatMap((below) => commandFacts(below, name)),
  ];
}

function inputFacts(command: string, subject: string, input: Argument | Option, required: boolean): Fact[] {
  const path = `${command}: ${subject}`;
  const fallback = defaultOf(input);
  return [
    {
      // Restricting a free-form value to a list of choices is a breaking change. Adding a choice is not.
      line: phrase(path, required && "required", input.argChoices && "from a list"),
      requiredBy: required ? command : undefined,
    },
    ...(input.argChoices ?? []).map((choice) => ({ line: `${path} takes ${choice}` })),
    ...(fallback === undefined ? [] : [{ line: `${path} defaults to ${fallback}` }]),
  ];
}

/** Most defaults are applied after parsing, and only the help states them. */
function defaultOf({ defaultValue, description }: Argument | Option): string | undefined {
  if (defaultValue !== undefined) return JSON.stringify(defaultValue);
  return (/\(default: ([^)]+)\)/.exec(description) ?? /(\S+) \(the default\)/.exec(description))?.[1];
}
