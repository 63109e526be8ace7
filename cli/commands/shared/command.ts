// A command that works on a chain: its help, its arguments and options, and its handler, declared in one place.

import { type Command, Option } from "commander";
import { examples, type Perform, type Report } from "../../context.ts";
import { CONTRACT_OPTION } from "../../input/options.ts";
import { onChain, type Session } from "../../session/index.ts";

/** An argument (`<amount>`, or `[amount]` if it is optional) or an option (`--token <id>`), with its help text. */
type Parameter = readonly [
  syntax: string,
  description: string,
  optionRules?: { readonly required?: true; readonly conflicts?: string },
];

type Mandatory = readonly [`<${string}>`, string] | readonly [string, string, { readonly required: true }];

type NameOf<Syntax> = Syntax extends `--${infer Name} <${string}>`
  ? CamelCase<Name>
  : Syntax extends `--${infer Name}` | `<${infer Name}>` | `[${infer Name}]`
    ? CamelCase<Name>
    : never;

type CamelCase<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${First}${Capitalize<CamelCase<Rest>>}`
  : Name;

/** What the user typed, by name: `<amount>` is `amount`, and `--hard-cap <amount>` is `hardCap`. */
export type Input<Parameters extends readonly Parameter[]> = Values<Parameters[number]>;

type Values<Declared extends Parameter> = {
  readonly [Each in Extract<Declared, Mandatory> as NameOf<Each[0]>]: string;
} & {
  readonly [Each in Exclude<Declared, Mandatory> as NameOf<Each[0]>]?: Each[0] extends `${string}${">" | "]"}`
    ? string
    : boolean;
};

interface Declaration<Declared extends Parameter, Implied extends Parameter = never> {
  readonly name: string;
  readonly summary: string;
  /** In the order of the help. An argument and an option must not have the same name. */
  readonly parameters?: readonly Declared[];
  /** Each is what follows `commonwheel`. */
  readonly examples: readonly string[];
  run(session: Session, input: NoInfer<Values<Declared | Implied>>): Promise<Report>;
}

/** Adds a command to its group. */
export type Subcommand = (group: Command, perform: Perform) => void;

export function command<const Declared extends Parameter = never>(
  declared: Declaration<Declared>,
): Subcommand {
  return (group, perform) => {
    const added = group.command(declared.name).description(declared.summary);
    for (const parameter of declared.parameters ?? []) addParameter(added, parameter);
    added.addHelpText("after", examples(...declared.examples)).action(() => {
      const args = added.registeredArguments.map((argument, index) => [argument.name(), added.args[index]]);
      const input = { ...added.opts(), ...Object.fromEntries(args) };
      return perform(onChain((session) => declared.run(session, input)));
    });
  };
}

/** A command on a contract that is already deployed. It also takes `--contract`. */
export function contractCommand<const Declared extends Parameter = never>(
  declared: Declaration<Declared, typeof CONTRACT_OPTION>,
): Subcommand {
  return command({ ...declared, parameters: [CONTRACT_OPTION, ...(declared.parameters ?? [])] });
}

function addParameter(to: Command, [syntax, description, { required, conflicts } = {}]: Parameter): void {
  if (!syntax.startsWith("--")) to.argument(syntax, description);
  else
    to.addOption(
      new Option(syntax, description).makeOptionMandatory(required === true).conflicts(conflicts ?? []),
    );
}
