// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are shell scripts.

import { Argument, type Command } from "commander";
import { NETWORK_NAMES } from "../../../interactors/chains.ts";
import { type Define, examples } from "../../context.ts";

/** What may follow one command. `path` is its words, joined by spaces. */
interface Level {
  readonly path: string;
  readonly words: readonly string[];
  readonly flags: readonly string[];
}

/** What a script needs to know. A flag that takes a value has its choices, or none if a file's name will do. */
interface Grammar {
  readonly levels: readonly Level[];
  readonly values: ReadonlyMap<string, readonly string[]>;
}

const SCRIPTS: Readonly<Record<string, (grammar: Grammar) => string[]>> = { bash, zsh, fish };

export const define: Define = (command, perform, program) => {
  command
    .addArgument(new Argument("<shell>", "your shell").choices(Object.keys(SCRIPTS)))
    .addHelpText("after", examples("completion bash"))
    .action((shell: string) =>
      perform(async () => {
        const text = SCRIPTS[shell]?.(grammarOf(await program.describe())) ?? [];
        return { text, json: { shell, script: text.join("\n") } };
      }),
    );
};

function grammarOf(program: Command): Grammar {
  const values = new Map<string, readonly string[]>([["--network", NETWORK_NAMES]]);
  const levelsOf = (command: Command, path: string, inherited: readonly string[]): Level[] => {
    const flags = [...inherited];
    for (const { long, required, argChoices = [] } of command.options) {
      if (long === undefined) continue;
      flags.push(long);
      if (required && !values.has(long)) values.set(long, argChoices);
    }
    const words = [
      ...command.commands.map((each) => each.name()),
      ...(command.registeredArguments[0]?.argChoices ?? []),
    ];
    const below = command.commands.flatMap((each) => levelsOf(each, `${path} ${each.name()}`.trim(), flags));
    return [{ path, words, flags }, ...below];
  };
  return { levels: levelsOf(program, "", ["--help"]), values };
}

/** Sets `choices` from `typed`, the words before the cursor, and `current`. It is valid in both bash and zsh. */
function posixChoices({ levels, values }: Grammar): string[] {
  const paths = levels.flatMap(({ path }) => (path ? [`"${path}"`] : []));
  return [
    '  local level="" flag="" word next choices=""',
    '  for word in "${typed[@]}"; do',
    '    if [[ -n $flag ]]; then flag=""; continue; fi',
    `    case $word in ${[...values.keys()].join("|")}) flag=$word; continue ;; esac`,
    '    next="${level:+$level }$word"',
    `    case $next in ${paths.join("|")}) level=$next ;; esac`,
    "  done",
    '  case "$flag:$level:$current" in',
    ...[...values].map(([flag, choices]) => `    ${flag}:*) choices="${choices.join(" ")}" ;;`),
    ...levels.flatMap(({ path, words, flags }) => [
      `    ":${path}:"-*) choices="${flags.join(" ")}" ;;`,
      `    ":${path}:"*) choices="${words.join(" ")}" ;;`,
    ]),
    "  esac",
  ];
}

function bash(grammar: Grammar): string[] {
  return [
    "_commonwheel() {",
    '  local typed=("${COMP_WORDS[@]:1:COMP_CWORD-1}") current=${COMP_WORDS[COMP_CWORD]}',
    ...posixChoices(grammar),
    '  COMPREPLY=($(compgen -W "$choices" -- "$current"))',
    "}",
    "complete -o default -F _commonwheel commonwheel",
  ];
}

function zsh(grammar: Grammar): string[] {
  return [
    "_commonwheel() {",
    '  local typed=("${(@)words[2,CURRENT-1]}") current=${words[CURRENT]}',
    ...posixChoices(grammar),
    "  if [[ -n $choices ]]; then compadd -- ${=choices}; else _files; fi",
    "}",
    "compdef _commonwheel commonwheel",
  ];
}

function fish({ levels, values }: Grammar): string[] {
  return [
    "function __commonwheel_at",
    '  set -l level ""',
    '  set -l flag ""',
    "  for word in (commandline -opc)[2..-1]",
    '    if test -n "$flag"; set flag ""; continue; end',
    `    if contains -- $word ${[...values.keys()].join(" ")}; set flag $word; continue; end`,
    '    set -l next (string trim -- "$level $word")',
    `    if contains -- $next ${levels.map(({ path }) => `"${path}"`).join(" ")}; set level $next; end`,
    "  end",
    '  test "$level" = "$argv[1]"',
    "end",
    ...levels.flatMap(({ path, words, flags }) => {
      const start = `complete -c commonwheel -n '__commonwheel_at "${path}"'`;
      const options = flags.map((flag) => {
        const choices = values.get(flag);
        return `${start} -l ${flag.slice(2)}${choices === undefined ? "" : choices.length > 0 ? ` -x -a "${choices.join(" ")}"` : " -r"}`;
      });
      return words.length > 0 ? [`${start} -f -a "${words.join(" ")}"`, ...options] : options;
    }),
  ];
}
